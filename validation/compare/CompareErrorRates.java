import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.roishape.compare.internal.Aspect;
import org.roishape.compare.internal.Finding;
import org.roishape.compare.internal.Zeros;
import org.roishape.roi.Atlas;
import org.roishape.roi.Roi;
import org.roishape.simulation.internal.SimulatedChanges;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/**
 * The error rates and the power of {@code compare}'s findings over a whole atlas, on studies made of real studies.residuals.
 *
 * <p>Usage: {@code validation/compare/run DATA PART DRAWS [DESIGNS]}, where
 * PART is nulls, verdict, binary, designs, detectable or demo, and DESIGNS is a regular expression.
 * See docs/validation/error-rates.md.
 */
public final class CompareErrorRates {
    private static final int PLANTED = 5;
    private final Studies studies;

    private CompareErrorRates(Studies studies) {
        this.studies = studies;
    }

    private static double share(List<Finding> regions, ToDoubleFunction<Finding> p) {
        return regions.stream()
                .mapToDouble(p)
                .filter(Double::isFinite)
                .map(each -> each <= 0.05 ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    private static double any(List<Finding> regions, Aspect... aspects) {
        return regions.stream().anyMatch(region -> Stream.of(aspects).anyMatch(region.found()::contains)) ? 1 : 0;
    }

    /** Tests at 0.05 under one pattern times two gains. */
    private Map<String, Double> nulls(Designs.Design design, Studies.Null kind, Random random) {
        List<Designs.Row> rows = design.rows().apply(random);
        List<Finding> found = studies.compare(design, rows, studies.under(kind, design, rows, random));
        Map<String, Double> rates = new LinkedHashMap<>();
        for (Aspect aspect : List.of(Aspect.PATTERN, Aspect.POSITION, Aspect.SHAPE)) {
            rates.put(aspect.title(), share(found, region -> region.p(aspect).uncorrected()));
        }
        for (Aspect aspect : List.of(Aspect.POSITION, Aspect.SHAPE)) {
            rates.put(
                    "own " + aspect.title(),
                    share(found, region -> region.answer(aspect).result().p()));
        }
        rates.put("any pattern", any(found, Aspect.PATTERN));
        return rates;
    }

    /** Whether the verdict announces anything where at most the noise differs. */
    private Map<String, Double> verdict(Designs.Design design, Random random) {
        List<Designs.Row> rows = design.rows().apply(random);
        double[][] maps;
        if (design.name().startsWith("real")) {
            List<double[]> dealt = new ArrayList<>(studies.people);
            Collections.shuffle(dealt, random);
            maps = dealt.toArray(double[][]::new);
        } else {
            maps = studies.under(new Studies.Null("", 1, 1, random.nextBoolean() ? 1 : 2), design, rows, random);
        }
        List<Finding> found = studies.compare(design, rows, maps);
        Map<String, Double> rates = new LinkedHashMap<>();
        rates.put("anything", any(found, Aspect.values()));
        rates.put("amplitude", any(found, Aspect.AMPLITUDE));
        rates.put("pattern", any(found, Aspect.PATTERN));
        return rates;
    }

    /** Binary maps of where the noise and the real pattern together pass 1.5. In half the studies, one side's are doubled. */
    private Map<String, Double> binary(Designs.Design design, Random random) {
        List<Designs.Row> rows = design.rows().apply(random);
        double[][] maps = studies.under(new Studies.Null("", 1, 1, 1), design, rows, random);
        int gain = random.nextInt(2);
        for (int n = 0; n < maps.length; n++) {
            double height = 1 + gain * rows.get(n).side();
            maps[n] = Arrays.stream(maps[n])
                    .map(value -> value > 1.5 ? height : 0)
                    .toArray();
        }
        List<Finding> found = studies.compare(design, rows, maps, Zeros.DATA);
        Map<String, Double> rates = new LinkedHashMap<>();
        rates.put("pattern", share(found, region -> region.p(Aspect.PATTERN).uncorrected()));
        rates.put("any pattern", any(found, Aspect.PATTERN));
        return rates;
    }

    /** Five regions are raised by 2 SD, five by 4 SD, and in five a blob moves 6 mm. In all others nothing differs. */
    private Map<String, Double> power(Designs.Design design, Random random) {
        List<Designs.Row> rows = design.rows().apply(random);
        double[][] maps = studies.under(new Studies.Null("", 1, 1, 1), design, rows, random);
        List<Integer> order = studies.shuffledRegions(random);
        for (int n = 0; n < PLANTED; n++) {
            for (int size = 1; size <= 2; size++) {
                Roi roi = studies.rois.get(order.get((size - 1) * PLANTED + n));
                double step = 2
                        * size
                        * Math.sqrt(StatUtils.variance(studies.residuals.stream()
                                .flatMapToDouble(map -> {
                                    double mean = IntStream.of(roi.voxels())
                                            .mapToDouble(v -> map[v])
                                            .average()
                                            .orElseThrow();
                                    return Arrays.stream(new double[] {mean, -mean});
                                })
                                .toArray()));
                Studies.raise(maps, roi, row -> step * rows.get(row).side());
            }
            studies.plantBlobs(
                    maps,
                    studies.rois.get(order.get(2 * PLANTED + n)),
                    row -> 6 * (rows.get(row).side() - 0.5),
                    random);
        }
        List<Finding> found = studies.compare(design, rows, maps);
        IntFunction<List<Finding>> part =
                n -> order.subList(n * PLANTED, n < 3 ? (n + 1) * PLANTED : order.size()).stream()
                        .map(found::get)
                        .toList();
        Map<String, Double> rates = new LinkedHashMap<>();
        rates.put("any false", any(part.apply(3), Aspect.values()));
        rates.put(
                "2 SD",
                share(part.apply(0), region -> region.p(Aspect.AMPLITUDE).corrected()));
        rates.put(
                "4 SD",
                share(part.apply(1), region -> region.p(Aspect.AMPLITUDE).corrected()));
        rates.put(
                "moved: pattern",
                share(part.apply(2), region -> region.p(Aspect.PATTERN).corrected()));
        rates.put(
                "position",
                share(part.apply(2), region -> region.p(Aspect.POSITION).corrected()));
        return rates;
    }

    /** Plants, in a new study of the same kind, the sizes that a null study called detectable. */
    private Map<String, Double> detectable(Designs.Design design, Random random) {
        List<Integer> order = studies.shuffledRegions(random);
        Map<String, Double> rates = new LinkedHashMap<>();
        List<Finding> found = List.of();
        for (int round = 0; round < 2; round++) {
            List<Designs.Row> rows = design.rows().apply(random);
            double[][] maps = studies.under(new Studies.Null("", 1, 1, 1), design, rows, random);
            for (int n = 0; n < 2 * PLANTED; n++) {
                Finding.Context before =
                        round == 0 ? null : found.get(order.get(n)).context();
                double size =
                        before == null ? 0 : n < PLANTED ? before.detectableDifference() : before.detectableShift();
                double known = Double.isNaN(size) ? 0 : size;
                if (n < PLANTED) {
                    Studies.raise(
                            maps,
                            studies.rois.get(order.get(n)),
                            row -> known * rows.get(row).side());
                } else {
                    studies.plantBlobs(
                            maps,
                            studies.rois.get(order.get(n)),
                            row -> known * (rows.get(row).side() - 0.5),
                            random);
                }
            }
            found = studies.compare(design, rows, maps);
        }
        List<Finding> ordered = order.stream().map(found::get).toList();
        rates.put(
                "amplitude",
                share(
                        ordered.subList(0, PLANTED),
                        region -> region.p(Aspect.AMPLITUDE).corrected()));
        rates.put(
                "pattern",
                share(
                        ordered.subList(PLANTED, 2 * PLANTED),
                        region -> region.p(Aspect.PATTERN).corrected()));
        rates.put(
                "position",
                share(
                        ordered.subList(PLANTED, 2 * PLANTED),
                        region -> region.p(Aspect.POSITION).corrected()));
        return rates;
    }

    /** Whether each region of the demo's simulated study is called exactly what it is. */
    private static Map<String, Double> demo(int size, Random random) {
        Designs.Design design = Designs.between("", "group", "", size, size);
        long seed = random.nextLong();
        List<Finding> found = Studies.compare(
                design,
                design.rows().apply(random),
                n -> SimulatedChanges.map(seed, n, n >= size),
                Atlas.of("", SimulatedChanges.atlas(), SimulatedChanges.labels()),
                Zeros.MISSING);
        List<String> truths =
                List.of("[AMPLITUDE]", "[AMPLITUDE]", "[PATTERN, POSITION]", "[PATTERN, SHAPE]", "[]", "[]");
        Map<String, Double> rates = new LinkedHashMap<>();
        found.forEach(region ->
                rates.put(region.roi().name(), region.found().toString().equals(truths.get(region.place())) ? 1.0 : 0));
        return rates;
    }

    private static void print(String name, int draws, Function<Random, Map<String, Double>> draw) {
        Map<String, DoubleSummaryStatistics> sums = new LinkedHashMap<>();
        Parallel.map(draws, name, Progress.NONE, n -> draw.apply(new Random(1_000_003L * n + name.hashCode())))
                .forEach(rates ->
                        rates.forEach((key, rate) -> sums.computeIfAbsent(key, absent -> new DoubleSummaryStatistics())
                                .accept(rate)));
        System.out.printf("%-66s", name);
        sums.forEach((key, sum) -> System.out.printf(Locale.ROOT, " | %s %.1f", key, 100 * sum.getAverage()));
        System.out.println();
    }

    public static void main(String[] args) throws IOException {
        int draws = Integer.parseInt(args[2]);
        if (args[1].equals("demo")) {
            IntStream.of(12, 16, 24).forEach(size -> print("groups of " + size, draws, random -> demo(size, random)));
            return;
        }
        CompareErrorRates rates = new CompareErrorRates(new Studies(Path.of(args[0])));
        System.out.printf(
                "%d regions, %d residuals, %d resamples; percent of %d studies%n",
                rates.studies.rois.size(), rates.studies.residuals.size(), Studies.RESAMPLES, draws);
        List<Studies.Null> kinds = List.of(
                new Studies.Null("alike", 1, 1, 1),
                new Studies.Null("on against off", 1, 0, 1),
                new Studies.Null("on against off, 3 times as strong", 3, 0, 1),
                new Studies.Null("gains of 3 and 1.5", 3, 1.5, 1),
                new Studies.Null("gains of 3, one with twice the noise", 3, 3, 2));
        List<Designs.Design> designs = new ArrayList<>(Designs.all());
        if (args[1].equals("verdict")) {
            designs.add(Designs.between("real people, 12 against 12", "group", "", 12, 12));
        }
        designs.removeIf(design -> args.length > 3 && !design.name().matches(args[3]));
        for (Designs.Design design : designs) {
            switch (args[1]) {
                case "nulls" ->
                    kinds.forEach(kind -> print(
                            design.name() + ": " + kind.name(), draws, random -> rates.nulls(design, kind, random)));
                case "verdict" -> print(design.name(), draws, random -> rates.verdict(design, random));
                case "binary" -> print(design.name(), draws, random -> rates.binary(design, random));
                case "detectable" -> print(design.name(), draws, random -> rates.detectable(design, random));
                default -> {
                    print(
                            design.name() + ", nulls",
                            draws / 4,
                            random -> rates.nulls(design, kinds.get(random.nextInt(kinds.size())), random));
                    print(design.name() + ", power", draws, random -> rates.power(design, random));
                }
            }
        }
    }
}
