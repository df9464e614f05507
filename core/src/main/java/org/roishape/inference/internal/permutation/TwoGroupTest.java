package org.roishape.inference.internal.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.roishape.inference.internal.FamilyWise;
import org.roishape.inference.internal.FeatureTable;
import org.roishape.inference.internal.ResampledTests;
import org.roishape.inference.internal.TableTest;
import org.roishape.inference.internal.TestColumns;
import org.roishape.inference.internal.TestColumns.Weight;
import org.roishape.inference.internal.TestOptions;
import org.roishape.inference.internal.TestRow;
import org.roishape.inference.internal.TestStatistic;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/**
 * The papers' test of a feature table: for each ROI, whether two groups or paired conditions differ, by permuting their
 * labels (Fisher 1935, The Design of Experiments). The observed labelling counts among the random ones (Phipson and Smyth
 * 2010, Stat. Appl. Genet. Mol. Biol. 9:39).
 */
public final class TwoGroupTest implements TableTest {
    private final Table table;
    private final Values settings;
    private final TestLayout layout;
    private final TwoGroups design;
    private final Map<String, double[]> features;
    private final List<PreparedRoi> rois;
    private final PermutedRois permuted;
    private final List<TestRow> tests = new ArrayList<>();
    private final double[] scores;
    private final List<String> warnings;

    public TwoGroupTest(Table table, Values settings, Progress progress) {
        this.table = table;
        this.settings = settings;
        layout = new TestLayout(table, settings);
        design = layout.design;
        FeatureTable input = new FeatureTable(table, settings);
        features = input.readFeatures(layout.warnings);
        List<String> names = List.copyOf(features.keySet());
        double[][] values = features.values().toArray(double[][]::new);
        List<Map.Entry<String, TwoGroups.Members>> parts = List.copyOf(layout.tests.entrySet());
        rois = Parallel.map(
                parts.size(),
                "Preparing",
                progress.silent(),
                n -> new PreparedRoi(parts.get(n).getKey(), parts.get(n).getValue(), values, names, settings));
        permuted = new PermutedRois(rois, layout, settings, progress.part(0, 0.05));
        ResampledTests<PermutedRois.Observed> found = permuted.test(progress.part(0.05, 1));
        double[] falseDiscovery = found.falseDiscoveryP();
        double[] meanActive = input.numbers("mean_active");
        double[] percentActive = input.numbers("percent_active");
        scores = new double[table.size()];
        Arrays.fill(scores, Double.NaN);
        for (int n = 0; n < rois.size(); n++) {
            PreparedRoi roi = rois.get(n);
            tests.add(new TestRow(
                    roi.name,
                    design.groupA(),
                    design.groupB(),
                    roi.sample.sizeA(),
                    roi.sample.rows().length - roi.sample.sizeA(),
                    roi.leftOut,
                    found.result(n).statistic(),
                    found.p(n),
                    found.familyWiseP(n, FamilyWise.MIN_P),
                    falseDiscovery[n],
                    AmplitudeTTest.p(meanActive, roi.rows, design.paired()),
                    AmplitudeTTest.p(percentActive, roi.rows, design.paired()),
                    found.result(n).tried(),
                    found.result(n).exact(),
                    String.join("; ", roi.notes)));
            double[] own = roi.scores();
            for (int at = 0; at < own.length; at++) {
                scores[roi.sample.rows()[at]] = own[at];
            }
        }
        warnings = new ArrayList<>(table.warnings());
        warnings.addAll(layout.warnings);
        warnOfTests();
        UnequalSpread.warning(
                        rois.stream().filter(roi -> roi.separation != null).toList(), design, effect())
                .ifPresent(warnings::add);
        input.warnOfCoverage(row -> design.group(row) < 0 ? "" : "group " + design.group(row), warnings);
    }

    private void warnOfTests() {
        List<String> untested = tests.stream()
                .filter(test -> test.permutations() == 0)
                .map(TestRow::name)
                .toList();
        if (!untested.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(untested.size() + " of " + tests.size() + " tests could not be made ("
                    + Warnings.some(untested) + "); the note column says why."));
        }
        List<String> uneven = rois.stream()
                .filter(each -> each.unevenlyMissing && each.separation != null)
                .map(each -> each.name)
                .toList();
        if (!uneven.isEmpty()) {
            warnings.add(
                    WarningKind.DOUBT.of(
                            "The groups differ much in how many rows lack features (" + Warnings.some(uneven)
                                    + "), so the rest may not be comparable. Measuring the top percent of each ROI loses no row."));
        }
        int most = tests.stream().mapToInt(TestRow::permutations).max().orElse(0);
        int made = tests.size() - untested.size();
        if (made > 0 && most < 40 * made) {
            warnings.add(WarningKind.CAUTION.of(
                    "With at most " + most + " labellings for " + made + (made == 1 ? " test" : " tests")
                            + ", even a strong effect may not reach a family-wise p of 0.05."
                            + " Use more permutations or subjects, or fewer ROIs."));
        }
    }

    @Override
    public List<TestRow> tests() {
        return Collections.unmodifiableList(tests);
    }

    @Override
    public Table testTable() {
        return TestColumns.tests(table, layout.by).table(tests);
    }

    @Override
    public Table weightTable() {
        List<String> names = List.copyOf(features.keySet());
        List<Weight> rows = new ArrayList<>();
        for (PreparedRoi each : rois) {
            double[] weights = each.weights();
            for (int f = 0; f < weights.length; f++) {
                rows.add(new Weight(
                        each.name, names.get(each.sample.kept()[f]), each.sample.logged()[f], weights[f]));
            }
        }
        return TestColumns.weights(table, layout.by).table(rows);
    }

    @Override
    public Map<String, double[]> features() {
        return features;
    }

    @Override
    public double[] scores() {
        return scores;
    }

    @Override
    public int[] rows(int test) {
        return rois.get(test).sample.rows();
    }

    @Override
    public Point point(int row) {
        return new Point(
                design.group(row) == 0 ? design.groupA() : design.groupB(),
                Double.NaN,
                design.paired() ? layout.unitOfRow[row] : -1,
                scores[row]);
    }

    @Override
    public double[] nullDistribution(int test, Progress progress) {
        return permuted.nullDistribution(test, progress);
    }

    @Override
    public String effect() {
        return settings.get(TestOptions.GROUP);
    }

    @Override
    public String slopeName() {
        return "";
    }

    @Override
    public String question() {
        return "Tested: the difference between two " + (design.paired() ? "paired conditions" : "independent groups")
                + ", by permuting their labels.";
    }

    @Override
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    @Override
    public String methods() {
        boolean paired = design.paired();
        return (paired ? "The paired conditions " : "The independent groups ") + design.groupA() + " and "
                + design.groupB() + " were compared on " + String.join(", ", features.keySet())
                + ". Features that were positive throughout were log-transformed, and all were standardised."
                + (settings.get(TestOptions.STATISTIC) == TestStatistic.LDA
                        ? " The statistic was Fisher's largest generalised eigenvalue (shrinkage "
                                + Numbers.format(settings.get(TestOptions.SHRINKAGE))
                                + "), with the discriminant refitted for every labelling."
                        : " The statistic was the mean distance of the first group's rows from the second's centroid,"
                                + " in pooled standard deviations (Ng et al. 2006).")
                + (paired ? " Conditions were swapped within pairs" : " Group labels were permuted")
                + " in every possible way or, where there were more than " + settings.get(TestOptions.PERMUTATIONS)
                + ", in that many random ways (seed " + settings.get(TestOptions.SEED)
                + "). Rows with a missing feature were left out. P-values were corrected over the tests by step-down"
                + " minimum p with subjects relabelled jointly, and by the Benjamini-Hochberg procedure."
                + (table.find("mean_active", "percent_active") < 0
                        ? ""
                        : " Mean active value and percentage of active voxels were compared by two-sided "
                                + (paired ? "paired" : "Welch") + " t-tests.");
    }
}
