package org.roishape.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.roishape.inference.internal.TestColumns.Designed;
import org.roishape.inference.internal.TestColumns.Weight;
import org.roishape.inference.internal.TestColumns.Weighted;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.bootstrap.FeatureTests;
import org.roishape.inference.internal.bootstrap.Measurements;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** The test of a feature table under a design: an effect, perhaps with covariates and repeated rows. */
final class EffectTest implements TableTest {
    private static final double[][] NO_COVARIATES = {};

    final DesignModel model;
    private final List<String> warnings = new ArrayList<>();
    private final List<TestRow> tests = new ArrayList<>();

    private final Table table;
    private final FeatureTable input;
    private final boolean takesLogs;
    private final FeatureTests.Settings settings;
    private final List<int[]> parts;
    private final List<String> names;
    private final Map<String, double[]> columns;
    private final double[][] features;
    private final List<FeatureResult> results;
    private final double[] scores;
    private final List<Weighted> weights = new ArrayList<>();

    EffectTest(Table table, Values values, Progress progress) {
        this.table = table;
        input = new FeatureTable(table, values);
        takesLogs = input.takesLogs();
        settings = new FeatureTests.Settings(
                values.get(TestOptions.PERMUTATIONS),
                values.get(TestOptions.SEED),
                values.get(TestOptions.SHRINKAGE),
                values.get(TestOptions.CORRECTION));
        warnings.addAll(table.warnings());
        Map<String, int[]> split = input.split(warnings);
        parts = List.copyOf(split.values());
        model = DesignModel.of(
                table, DesignOptions.withGroup(values, values.get(TestOptions.GROUP)), parts, input.subjects());
        warnings.addAll(model.warnings());
        columns = input.readFeatures(warnings);
        names = List.copyOf(columns.keySet());
        features = columns.values().toArray(double[][]::new);
        results = FeatureTests.run(model, parts.size(), this::measurements, settings, progress.part(0, 0.7));
        double[] meanActive = amplitude("mean_active", progress.part(0.7, 0.85));
        double[] percentActive = amplitude("percent_active", progress.part(0.85, 1));
        scores = new double[table.size()];
        Arrays.fill(scores, Double.NaN);
        List<String> rois = List.copyOf(split.keySet());
        for (int roi = 0; roi < parts.size(); roi++) {
            progress.checkCancelled();
            Measurements data = measurements(roi);
            int[] used = results.get(roi).isTested() ? data.fit(model).used() : complete(roi);
            tests.add(test(rois.get(roi), roi, used, meanActive[roi], percentActive[roi]));
            if (results.get(roi).isTested()) {
                project(rois.get(roi), roi, data, used);
            }
        }
        warnings.addAll(FeatureTests.warnings(rois, results, model, settings));
        input.warnOfCoverage(row -> model.subject(row) < 0 ? "" : model.level(row), warnings);
    }

    @Override
    public List<TestRow> tests() {
        return tests;
    }

    @Override
    public Table testTable() {
        return TestColumns.designedTests(table, input.by())
                .table(IntStream.range(0, tests.size())
                        .mapToObj(roi -> new Designed(tests.get(roi), results.get(roi), model.effect()))
                        .toList());
    }

    @Override
    public Table weightTable() {
        return TestColumns.designedWeights(table, input.by()).table(weights);
    }

    @Override
    public Map<String, double[]> features() {
        return columns;
    }

    @Override
    public double[] scores() {
        return scores;
    }

    @Override
    public int[] rows(int test) {
        return IntStream.of(parts.get(test))
                .filter(row -> !Double.isNaN(scores[row]))
                .toArray();
    }

    @Override
    public Point point(int row) {
        return new Point(model.level(row), model.slope(row), model.isWithin() ? model.subject(row) : -1, scores[row]);
    }

    @Override
    public double[] nullDistribution(int test, Progress progress) {
        return FeatureTests.scores(model, measurements(test), settings, progress);
    }

    @Override
    public String effect() {
        return model.effect();
    }

    @Override
    public String slopeName() {
        return model.slopeName();
    }

    @Override
    public String question() {
        return model.question();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String methods() {
        return "The features were " + String.join(", ", names)
                + (takesLogs ? "; those that were positive throughout were log-transformed. " : ". ")
                + FeatureTests.methods(model, settings)
                + (table.find("mean_active", "percent_active") < 0
                        ? ""
                        : " Mean active value and percentage of active voxels were tested by the same design.");
    }

    private Measurements measurements(int roi) {
        int[] rows = parts.get(roi);
        boolean[] logged = logged(roi);
        double[][] own = new double[features.length][rows.length];
        for (int f = 0; f < own.length; f++) {
            for (int at = 0; at < rows.length; at++) {
                own[f][at] = logged[f] ? Math.log(features[f][rows[at]]) : features[f][rows[at]];
            }
        }
        return new Measurements(rows, own, NO_COVARIATES);
    }

    private boolean[] logged(int roi) {
        int[] rows = parts.get(roi);
        int[] complete = complete(roi);
        boolean[] logged = new boolean[features.length];
        for (int f = 0; f < logged.length; f++) {
            double[] feature = features[f];
            logged[f] = takesLogs && IntStream.of(complete).allMatch(at -> feature[rows[at]] > 0);
        }
        return logged;
    }

    private int[] complete(int roi) {
        int[] rows = parts.get(roi);
        return IntStream.range(0, rows.length)
                .filter(at -> model.subject(rows[at]) >= 0 && Vectors.areFinite(features, rows[at]))
                .toArray();
    }

    private double[] amplitude(String name, Progress progress) {
        double[] byRow = input.numbers(name);
        IntFunction<Measurements> own = roi -> new Measurements(
                parts.get(roi),
                new double[][] {
                    IntStream.of(parts.get(roi)).mapToDouble(row -> byRow[row]).toArray()
                },
                NO_COVARIATES);
        return FeatureTests.run(model, parts.size(), own, settings, progress).stream()
                .mapToDouble(FeatureResult::p)
                .toArray();
    }

    private TestRow test(String name, int roi, int[] used, double meanActive, double percentActive) {
        FeatureResult result = results.get(roi);
        boolean twoGroups = model.levels().size() == 2;
        String groupA = twoGroups ? model.levels().get(0) : "";
        int sizeB = (int) IntStream.of(used)
                .filter(at -> twoGroups && !model.level(parts.get(roi)[at]).equals(groupA))
                .count();
        String logNote = result.isT() && features.length == 1 && logged(roi)[0] ? "tested as its logarithm" : "";
        return new TestRow(
                name,
                groupA,
                twoGroups ? model.levels().get(1) : "",
                used.length - sizeB,
                sizeB,
                result.leftOut(),
                result.statistic(),
                result.p(),
                result.familyWiseP(),
                result.falseDiscoveryP(),
                meanActive,
                percentActive,
                result.resamples(),
                result.exact(),
                logNote + (logNote.isEmpty() || result.note().isEmpty() ? "" : "; ") + result.note());
    }

    /** Lists the discriminant's weights on the standardised features, and scores the rows with them. */
    private void project(String name, int roi, Measurements data, int[] used) {
        FeatureResult result = results.get(roi);
        double[][] standardised = new double[features.length][];
        double[] scaled = new double[features.length];
        for (int f = 0; f < scaled.length; f++) {
            double[] feature = data.features()[f];
            double[] own = IntStream.of(used).mapToDouble(at -> feature[at]).toArray();
            standardised[f] = StatUtils.normalize(own);
            scaled[f] = result.weights().get(f) * Math.sqrt(StatUtils.variance(own));
        }
        double length = Math.sqrt(Vectors.dot(scaled, scaled));
        boolean[] logged = logged(roi);
        IntStream.of(used).forEach(at -> scores[data.rows()[at]] = 0);
        for (int f = 0; f < scaled.length; f++) {
            Weight weight = new Weight(name, names.get(f), logged[f], length > 0 ? scaled[f] / length : 0);
            result.estimates().get(f).forEach(estimate -> weights.add(new Weighted(weight, estimate)));
            for (int n = 0; n < used.length && weight.weight() != 0; n++) {
                scores[data.rows()[used[n]]] += weight.weight() * standardised[f][n];
            }
        }
    }
}
