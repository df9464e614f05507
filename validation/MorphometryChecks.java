import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.roishape.cmrep.internal.analysis.Sources;
import org.roishape.group.internal.GroupOptions;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.morphometry.internal.Morphometry;
import org.roishape.morphometry.internal.MorphometryOptions;
import org.roishape.morphometry.internal.Shape;
import org.roishape.morphometry.internal.SurfaceGrid;
import org.roishape.report.internal.InputLog;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * Measures morphometry's power and error rate on real structures. See docs/validation/structure-checks.md.
 *
 * <p>Arguments: dents, age, sizes, null or null-tfce; the number of random splits; the fits of plant_dents.py's images; and
 * one or more tables with the fits of the same people's own images. Only dents and age read the planted fits.
 */
public final class MorphometryChecks {
    private static final double ALPHA = 0.05;
    /** The radius of a moved patch, where the face's is 1. */
    private static final double PATCH = 0.35;

    private static final Values GROUPS = MorphometryOptions.check(Values.DEFAULTS.with(DesignOptions.EFFECT, "group"));

    /** The faces into which plant_dents.py cuts 1 mm, and the one whose dent deepens with age. */
    private static final Map<String, String> DENTS = new TreeMap<>(Map.of(
            "right hippocampus", "upper face", "left hippocampus", "lower face", "right putamen", "medial face"));

    private static final String AGEING = "left putamen";

    private record Fit(String subject, String site, String age, Shape shape) {}

    private MorphometryChecks() {}

    public static void main(String[] args) {
        int splits = Integer.parseInt(args[1]);
        List<Fit> own =
                Stream.of(args).skip(3).flatMap(file -> read(file).stream()).toList();
        switch (args[0]) {
            case "dents" -> dents(own, read(args[2]), splits);
            case "age" -> age(own, read(args[2]));
            case "sizes" -> sizes(own, splits);
            default -> nulls(own, splits, args[0].equals("null-tfce"));
        }
    }

    private static List<Fit> read(String file) {
        Table table = TableReader.readWritten(Path.of(file));
        return IntStream.range(0, table.size())
                .mapToObj(row -> new Fit(
                        text(table, row, "subject"),
                        text(table, row, "fitted_side") + " " + text(table, row, "structure"),
                        table.find("age") < 0 ? "" : text(table, row, "age"),
                        new Shape(Sources.uncheckedModel(table.path(row, table.require("model")), new InputLog()))))
                .toList();
    }

    private static String text(Table table, int row, String column) {
        return table.text(row, table.require(column));
    }

    private static Table table(List<Fit> fits, Function<Fit, String> group) {
        Table.Builder table = Table.builder(List.of(Column.text("subject"), Column.text("group")));
        fits.forEach(fit -> table.add(List.of(fit.subject, group.apply(fit))));
        return table.build();
    }

    private static Morphometry measure(List<Fit> fits, Values values) {
        return new Morphometry(
                table(fits, fit -> ""),
                fits.stream().map(Fit::shape).toList(),
                row -> fits.get(row).subject,
                values,
                Progress.NONE);
    }

    private static Set<String> half(List<Fit> fits, int seed) {
        List<String> all = new ArrayList<>(
                fits.stream().map(Fit::subject).distinct().sorted().toList());
        Collections.shuffle(all, new Random(new Random(seed).nextLong()));
        return Set.copyOf(all.subList(0, all.size() / 2));
    }

    private static Fit counterpart(Fit fit, List<Fit> others) {
        return others.stream()
                .filter(other -> other.subject.equals(fit.subject) && other.site.equals(fit.site))
                .findFirst()
                .orElseThrow();
    }

    private static void dents(List<Fit> own, List<Fit> dented, int splits) {
        Map<String, Integer> counts = new TreeMap<>();
        for (int split = 0; split < splits; split++) {
            Set<String> half = half(own, split);
            List<Fit> mixed = own.stream()
                    .map(fit ->
                            half.contains(fit.subject) && DENTS.containsKey(fit.site) ? counterpart(fit, dented) : fit)
                    .toList();
            Values values = GROUPS.with(GroupOptions.PERMUTATIONS, 499).with(GroupOptions.SEED, (long) split);
            for (String family : List.of("", "hippocampus", "putamen")) {
                List<Fit> fits =
                        mixed.stream().filter(fit -> fit.site.contains(family)).toList();
                Table peaks = measure(fits, values)
                        .test(table(fits, fit -> half.contains(fit.subject) ? "dent" : "none"), values, Progress.NONE)
                        .peaks();
                String over = family.isEmpty() ? "All that were fitted" : "One structure";
                for (String site : DENTS.keySet()) {
                    for (String kind : findings(peaks, site, DENTS.get(site))) {
                        counts.merge(over + ", " + site + ": " + kind, 1, Integer::sum);
                    }
                }
            }
        }
        counts.forEach((what, count) -> System.out.println(what + " in " + count + " of " + splits));
    }

    /** The kinds of significant finding in one structure. */
    private static List<String> findings(Table peaks, String site, String face) {
        return IntStream.range(0, peaks.size())
                .filter(row -> text(peaks, row, "map").startsWith(site))
                .filter(row -> peaks.number(row, peaks.require("p_cluster")) <= ALPHA)
                .mapToObj(row -> {
                    boolean less = peaks.number(row, peaks.require("effect")) < 0;
                    String found = text(peaks, row, "face");
                    return found.isEmpty()
                            ? (less ? "thinner" : "thicker")
                            : found.equals(face)
                                    ? (less ? "inward on that face" : "outward on that face")
                                    : "on the other face";
                })
                .distinct()
                .toList();
    }

    private static void age(List<Fit> own, List<Fit> dented) {
        for (boolean planted : List.of(true, false)) {
            List<Fit> fits = own.stream()
                    .map(fit -> planted && fit.site.equals(AGEING) ? counterpart(fit, dented) : fit)
                    .toList();
            Table ages = table(fits, fit -> counterpart(new Fit(fit.subject, AGEING, "", fit.shape), dented).age);
            Table peaks =
                    measure(fits, GROUPS).test(ages, GROUPS, Progress.NONE).peaks();
            System.out.println(planted ? "With the trend:" : "The same ages without it:");
            for (int row = 0; row < Math.min(4, peaks.size()); row++) {
                System.out.println("  "
                        + peaks.select(List.of("map", "face", "region", "effect", "t", "p_cluster"))
                                .row(row));
            }
        }
    }

    /** Moves a patch of the first structure by 2 and 4 of each vertex's standard deviations, in 8 people or with age. */
    private static void sizes(List<Fit> own, int splits) {
        Morphometry measured = measure(own, GROUPS);
        double[][] displacement = measured.values().get(1);
        double[][] plain = Stream.of(displacement).map(double[]::clone).toArray(double[][]::new);
        String map = text(
                measured.test(
                                table(own, fit -> "" + half(own, 0).contains(fit.subject)),
                                GROUPS.with(GroupOptions.PERMUTATIONS, 1),
                                Progress.NONE)
                        .maps(),
                1,
                "map");
        List<String> people = own.stream()
                .filter(fit -> map.startsWith(fit.site))
                .map(Fit::subject)
                .toList();
        int[] patch = IntStream.range(0, plain[0].length)
                .filter(v -> SurfaceGrid.coordinates(v).z() > 0
                        && Math.hypot(
                                        SurfaceGrid.coordinates(v).x(),
                                        SurfaceGrid.coordinates(v).y())
                                < PATCH)
                .toArray();
        System.out.println(patch.length + " of " + plain[0].length + " vertices of the " + map);
        Map<String, Integer> counts = new TreeMap<>();
        for (int draw = 0; draw < 4 * splits; draw++) {
            boolean byAge = draw % 2 == 1;
            int size = draw % 4 < 2 ? 2 : 4;
            Random random = new Random(new Random(draw).nextLong());
            List<String> order = new ArrayList<>(people);
            Collections.shuffle(order, random);
            double[] x = people.stream()
                    .mapToDouble(person -> byAge ? Math.exp(random.nextGaussian()) : order.indexOf(person) < 8 ? 1 : 0)
                    .toArray();
            double step = byAge ? size / (2 * Math.sqrt(StatUtils.variance(x))) : size;
            for (int v : patch) {
                double deviation = Math.sqrt(StatUtils.variance(
                        Stream.of(plain).mapToDouble(row -> row[v]).toArray()));
                for (int row = 0; row < x.length; row++) {
                    displacement[row][v] = plain[row][v] + step * deviation * x[row];
                }
            }
            Values values = GROUPS.with(GroupOptions.PERMUTATIONS, 99)
                    .with(GroupOptions.SEED, (long) draw)
                    .with(GroupOptions.TFCE, true);
            Table peaks = measured.test(
                            table(own, fit -> (byAge ? "" : "g") + x[people.indexOf(fit.subject)]),
                            values,
                            Progress.NONE)
                    .peaks();
            for (String p : List.of("p_fwer", "p_cluster", "p_tfce")) {
                boolean found = IntStream.range(0, peaks.size())
                        .anyMatch(row -> text(peaks, row, "map").equals(map)
                                && Arrays.binarySearch(patch, (int) peaks.number(row, peaks.require("vertex"))) >= 0
                                && peaks.number(row, peaks.require(p)) <= ALPHA);
                counts.merge(
                        (byAge ? "Skewed age, " : "8 against the rest, ") + size + " SD, " + p,
                        found ? 1 : 0,
                        Integer::sum);
            }
        }
        counts.forEach((what, count) -> System.out.println(what + ": found in " + count + " of " + splits));
    }

    private static void nulls(List<Fit> own, int splits, boolean tfce) {
        Morphometry measured = measure(own, GROUPS);
        Map<String, Integer> counts = new TreeMap<>();
        for (int split = 0; split < splits; split++) {
            Set<String> half = half(own, 1000 + split);
            Values values = GROUPS.with(GroupOptions.PERMUTATIONS, 99)
                    .with(GroupOptions.SEED, (long) split)
                    .with(GroupOptions.TFCE, tfce);
            Table peaks = measured.test(
                            table(own, fit -> half.contains(fit.subject) ? "a" : "b"), values, Progress.NONE)
                    .peaks();
            for (String p : tfce ? List.of("p_tfce") : List.of("p_fwer", "p_cluster")) {
                boolean any =
                        IntStream.range(0, peaks.size()).anyMatch(row -> peaks.number(row, peaks.require(p)) <= ALPHA);
                counts.merge(p, any ? 1 : 0, Integer::sum);
            }
            int done = split + 1;
            if (done % 50 == 0 || done == splits) {
                counts.forEach((p, count) -> System.out.printf(
                        Locale.ROOT,
                        "%s: a finding in %d of %d splits (%.1f%%)%n",
                        p,
                        count,
                        done,
                        100.0 * count / done));
            }
        }
    }
}
