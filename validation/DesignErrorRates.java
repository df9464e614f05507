import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.bootstrap.FeatureTests;
import org.roishape.inference.internal.bootstrap.Measurements;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.SmallSamples;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * Measures how often the feature test rejects a true null, on residuals of a real study with four conditions.
 *
 * <p>Usage: {@code java -cp cli/target/roishape.jar validation/DesignErrorRates.java MOMENTS.tsv [DRAWS [ROIS
 * [RESAMPLES [DESIGNS [FEATURES]]]]]}, where DESIGNS is a regular expression. See docs/validation/error-rates.md.
 */
public final class DesignErrorRates {
    private static final int CONDITIONS = 4;
    private static final List<String> COLUMNS = List.of("subject", "group", "time", "task", "age", "score");

    /** By ROI, feature, and map; a subject's maps lie together. */
    private final double[][][] residuals;

    private final int people;

    /** A row of a made-up study: which real map it is, by how much that is scaled, and what is added. */
    private record Row(List<Object> cells, int map, double spread, double shift) {}

    private interface Layout {
        List<Row> draw(Random random);
    }

    private record Design(String name, String effect, String covariates, boolean paired, Layout layout) {}

    private DesignErrorRates(Table table, List<String> features) {
        Map<String, List<Integer>> rois = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            rois.computeIfAbsent(table.text(row, table.require("roi")), name -> new ArrayList<>())
                    .add(row);
        }
        residuals = rois.values().stream()
                .map(rows -> features.stream()
                        .map(name -> centred(rows.stream()
                                .mapToDouble(row -> table.number(row, table.require(name)))
                                .map(value -> name.matches("[JB]\\d") ? Math.log(value) : value)
                                .toArray()))
                        .toArray(double[][]::new))
                .filter(roi ->
                        Arrays.stream(roi).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite))
                .toArray(double[][][]::new);
        people = residuals[0][0].length / CONDITIONS;
    }

    public static void main(String[] args) {
        int draws = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
        int rois = args.length > 2 ? Integer.parseInt(args[2]) : 6;
        int resamples = args.length > 3 ? Integer.parseInt(args[3]) : 399;
        String features = args.length > 5 ? args[5] : "J1,J2,J3,B3,B4,B5,B6";
        DesignErrorRates rates = new DesignErrorRates(TableReader.read(Path.of(args[0])), List.of(features.split(",")));
        System.out.printf("%s in %d complete ROIs; percent of %d draws%n", features, rates.residuals.length, draws);
        System.out.printf("%-52s %8s %11s %6s%n", "design", "per test", "family-wise", "warned");
        for (Design design : rates.designs()) {
            if (args.length <= 4 || design.name().matches(args[4])) {
                rates.measure(design, draws, Math.min(rois, rates.residuals.length), resamples);
            }
        }
    }

    private List<Design> designs() {
        return List.of(
                new Design("15 against 15", "group", "", false, groups(1, 15, 15)),
                new Design("8 against 22, twice the spread", "group", "", false, groups(2, 8, 22)),
                new Design("8 against 22, half the spread", "group", "", false, groups(0.5, 8, 22)),
                new Design("8 against 22, twice the spread, covariate", "group", "age", false, groups(2, 8, 22)),
                new Design(
                        "8 against 22, twice the spread, four covariates",
                        "group",
                        "age,score,time,task",
                        false,
                        groups(2, 8, 22)),
                new Design("three levels: 8, 10, 12, twice the spread", "group", "", false, groups(2, 8, 10, 12)),
                new Design("slope: 30, spread grows threefold", "age", "", false, slope(30)),
                new Design("skewed slope: 30, covariate", "score", "age", false, groups(1, 30)),
                new Design("level by slope: 15, 15, twice the spread", "age:group", "", false, groups(2, 15, 15)),
                new Design("two conditions: 16", "time", "", true, repeated(2, 1, 0, false, 16)),
                new Design("three conditions: 16", "time", "", true, repeated(3, 1, 0, false, 16)),
                new Design("2 x 2 within: 16, interaction", "time:task", "", true, repeated(2, 2, 0, true, 16)),
                new Design("2 x 2 within: 16, main effect", "time", "", true, repeated(2, 2, 0, false, 16)),
                new Design("mixed: 8, 16, interaction", "time:group", "", true, repeated(2, 1, 0, true, 8, 16)),
                new Design("mixed: 8, 16, within", "time", "group", true, repeated(2, 1, 0, false, 8, 16)),
                new Design("mixed: 8, 16, between", "group", "", true, repeated(2, 2, 0, false, 8, 16)),
                new Design("missing cells: 24, three conditions", "time", "", true, repeated(3, 1, 0.15, false, 24)),
                new Design("missing cells: 24, 2 x 2", "time:task", "", true, repeated(2, 2, 0.15, true, 24)),
                new Design("missing cells: 12, 12, mixed", "time:group", "", true, repeated(3, 1, 0.15, true, 12, 12)),
                new Design("small: 8 against 8, twice the spread", "group", "", false, groups(2, 8, 8)),
                new Design("small: 6 against 6, twice the spread", "group", "", false, groups(2, 6, 6)),
                new Design("small: 4 against 4, twice the spread", "group", "", false, groups(2, 4, 4)),
                new Design("small: 6 against 24, twice the spread", "group", "", false, groups(2, 6, 24)),
                new Design("small: 4 against 26, twice the spread", "group", "", false, groups(2, 4, 26)),
                new Design("small: three levels of 6, twice the spread", "group", "", false, groups(2, 6, 6, 6)),
                new Design("small: slope, 12", "age", "", false, slope(12)),
                new Design("small: two conditions, 10", "time", "", true, repeated(2, 1, 0, false, 10)),
                new Design("small: two conditions, 8", "time", "", true, repeated(2, 1, 0, false, 8)),
                new Design("small: three conditions, 10", "time", "", true, repeated(3, 1, 0, false, 10)));
    }

    private void measure(Design design, int draws, int rois, int resamples) {
        Values options = Values.DEFAULTS
                .with(DesignOptions.EFFECT, design.effect())
                .with(DesignOptions.PAIR, design.paired() ? "subject" : "")
                .with(
                        DesignOptions.COVARIATES,
                        design.covariates().isEmpty()
                                ? List.of()
                                : List.of(design.covariates().split(",")));
        Random random = new Random(design.name().hashCode());
        double rejected = 0;
        double families = 0;
        double warned = 0;
        for (int draw = 0; draw < draws; draw++) {
            List<Row> rows = design.layout().draw(random);
            Table.Builder table =
                    Table.builder(COLUMNS.stream().map(Column::text).toList());
            rows.forEach(row -> table.add(row.cells()));
            DesignModel model = DesignModel.of(table.build(), options);
            List<Integer> chosen = shuffled(residuals.length, random);
            List<FeatureResult> results = FeatureTests.run(
                    model,
                    rois,
                    roi -> Measurements.of(features(residuals[chosen.get(roi)], rows)),
                    new FeatureTests.Settings(resamples, draw, 0.01),
                    Progress.NONE);
            if (!results.stream().allMatch(FeatureResult::isTested)) {
                throw new IllegalStateException(design.name() + ": " + results);
            }
            rejected += results.stream().filter(result -> result.p() <= 0.05).count() / (double) rois;
            families += results.stream().anyMatch(result -> result.familyWiseP() <= 0.05) ? 1 : 0;
            warned += SmallSamples.isSmall(model.fit()) ? 1 : 0;
        }
        double percent = 100.0 / draws;
        System.out.printf(
                Locale.ROOT,
                "%-52s %8.1f %11.1f %6.0f%n",
                design.name(),
                rejected * percent,
                families * percent,
                warned * percent);
    }

    /** Independent maps, the first group's scaled. Age differs between the groups, and the score is skewed. */
    private Layout groups(double firstSpread, int... sizes) {
        return random -> {
            List<Integer> maps = shuffled(people * CONDITIONS, random);
            List<Row> rows = new ArrayList<>();
            for (int group = 0; group < sizes.length; group++) {
                for (int n = 0; n < sizes[group]; n++) {
                    double age = random.nextGaussian() + group / 2.0;
                    double score = -Math.log(1 - random.nextDouble());
                    rows.add(new Row(
                            List.of("s" + rows.size(), "g" + group, "t" + n % 2, "k" + n % 3, age, score),
                            maps.get(rows.size()),
                            group == 0 ? firstSpread : 1,
                            0));
                }
            }
            return rows;
        };
    }

    private Layout slope(int size) {
        return random -> {
            List<Integer> maps = shuffled(people * CONDITIONS, random);
            return IntStream.range(0, size)
                    .mapToObj(n -> {
                        double age = random.nextDouble();
                        return new Row(List.of("s" + n, "g", "t", "k", age, 0), maps.get(n), 1 + 2 * age, 0);
                    })
                    .toList();
        };
    }

    /**
     * Real subjects, each with its own maps dealt to the cells at random. The spread doubles from the first cell to the
     * last, and is doubled again in the first of two groups.
     */
    private Layout repeated(int times, int tasks, double missing, boolean mainEffects, int... sizes) {
        return random -> {
            List<Integer> subjects = shuffled(people, random);
            List<Row> rows = new ArrayList<>();
            for (int subject = 0; subject < IntStream.of(sizes).sum(); subject++) {
                int group = subject < sizes[0] ? 0 : 1;
                List<Integer> own = shuffled(CONDITIONS, random);
                for (int cell = 0; cell < times * tasks; cell++) {
                    Row row = new Row(
                            List.of("s" + subject, "g" + group, "t" + cell / tasks, "k" + cell % tasks, 0, 0),
                            subjects.get(subject) * CONDITIONS + own.get(cell),
                            (1 + cell / (times * tasks - 1.0)) * (sizes.length > 1 && group == 0 ? 2 : 1),
                            cell % tasks + (mainEffects ? cell / tasks + group : 0));
                    if (random.nextDouble() >= missing) {
                        rows.add(row);
                    }
                }
            }
            return rows;
        };
    }

    private static double[][] features(double[][] roi, List<Row> rows) {
        return Arrays.stream(roi)
                .map(feature -> rows.stream()
                        .mapToDouble(row -> row.spread() * feature[row.map()] + row.shift())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Less each condition's mean. */
    private static double[] centred(double[] values) {
        double[] means = new double[CONDITIONS];
        for (int n = 0; n < values.length; n++) {
            means[n % CONDITIONS] += values[n] * CONDITIONS / values.length;
        }
        return IntStream.range(0, values.length)
                .mapToDouble(n -> values[n] - means[n % CONDITIONS])
                .toArray();
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }
}
