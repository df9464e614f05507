package org.roishape.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.changes.Cohort;
import org.roishape.report.internal.changes.RegionChanges;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;

/** Shows the rows behind each test of a feature table, and says how large a difference is. */
final class TestViews {
    private final Table table;
    private final int subjects;
    private final Map<String, int[]> parts;
    private final Map<String, double[]> features;
    private final double[] scores;
    private final String slopeName;
    private final boolean takesLogs;
    private final IntFunction<TableTest.Point> design;

    TestViews(Table table, Values values, TableTest test) {
        this.table = table;
        scores = test.scores();
        slopeName = test.slopeName();
        design = test::point;
        FeatureTable input = new FeatureTable(table, values);
        subjects = input.subjects();
        takesLogs = input.takesLogs();
        parts = input.split(new ArrayList<>());
        features = test.features();
    }

    private int[] used(TestRow test) {
        return IntStream.of(parts.getOrDefault(test.name(), new int[0]))
                .filter(row -> !Double.isNaN(scores[row]))
                .toArray();
    }

    /** The features by row, as logarithms where the test of these rows took them. */
    private Map<String, IntToDoubleFunction> asTested(int[] rows) {
        Map<String, IntToDoubleFunction> tested = new LinkedHashMap<>();
        features.forEach((name, values) -> {
            boolean logged = takesLogs && IntStream.of(rows).allMatch(row -> values[row] > 0);
            tested.put(logged ? "log10 " + name : name, row -> logged ? Math.log10(values[row]) : values[row]);
        });
        return tested;
    }

    /** A finding in words, with the plain figures of the one feature that shows it best. */
    String finding(TestRow test) {
        int[] rows = used(test);
        List<String> levels = IntStream.of(rows)
                .mapToObj(row -> design.apply(row).level())
                .distinct()
                .sorted()
                .toList();
        String clearest = "";
        double most = 0;
        for (Map.Entry<String, IntToDoubleFunction> feature : asTested(rows).entrySet()) {
            for (String level : slopeName.isEmpty() ? levels : List.of("")) {
                SimpleRegression line = new SimpleRegression();
                for (int row : rows) {
                    TableTest.Point point = design.apply(row);
                    line.addData(
                            slopeName.isEmpty() ? (point.level().equals(level) ? 1 : 0) : point.slope(),
                            feature.getValue().applyAsDouble(row));
                }
                if (line.getRSquare() > most + 1e-12) {
                    most = line.getRSquare();
                    clearest = " Of the features, " + feature.getKey() + " shows it best: " + size(line, level, levels);
                }
            }
        }
        return test.name() + ": corrected " + Verdict.p(test.familyWiseP()) + "." + clearest;
    }

    private String size(SimpleRegression line, String level, List<String> levels) {
        if (!slopeName.isEmpty()) {
            return "it changes by " + Numbers.format(line.getSlope(), 2) + " per unit of " + slopeName
                    + ", unadjusted.";
        }
        String others = levels.size() == 2 ? levels.get(1 - levels.indexOf(level)) : "the others";
        return "its plain mean is " + Numbers.format(line.predict(1), 3) + " in " + level + " and "
                + Numbers.format(line.predict(0), 3) + " in " + others + ".";
    }

    RegionChanges changes(List<TestRow> tests) {
        List<TestRow> ranked = tests.stream()
                .filter(test -> test.permutations() > 0)
                .sorted(Comparator.comparingDouble(TestRow::familyWiseP).thenComparingDouble(TestRow::p))
                .toList();
        // Tests share their dots: a dot is a subject at one place in the design, and has a row in each test.
        Map<List<Object>, Integer> dots = new HashMap<>();
        List<Integer> examples = new ArrayList<>();
        int[] dotOf = new int[table.size()];
        for (TestRow test : ranked) {
            Map<List<Object>, Integer> repeats = new HashMap<>();
            for (int row : used(test)) {
                TableTest.Point point = design.apply(row);
                List<Object> who = List.of(
                        subjects < 0 ? "" : table.text(row, subjects), point.level(), point.slope(), point.subject());
                dotOf[row] =
                        dots.computeIfAbsent(List.of(who, repeats.merge(who, 1, Integer::sum)), key -> examples.size());
                if (dotOf[row] == examples.size()) {
                    examples.add(row);
                }
            }
        }
        IntFunction<TableTest.Point> placeOf = dot -> design.apply(examples.get(dot));
        Cohort cohort = new Cohort(
                        IntStream.range(0, examples.size()).toArray(),
                        dot -> subjects < 0 ? placeOf.apply(dot).level() : table.text(examples.get(dot), subjects),
                        dot -> placeOf.apply(dot).level())
                .against(slopeName, dot -> placeOf.apply(dot).slope())
                .joining(dot -> placeOf.apply(dot).subject());
        RegionChanges changes = new RegionChanges("What changed", cohort);
        for (TestRow test : ranked) {
            int[] rows = new int[examples.size()];
            Arrays.fill(rows, -1);
            IntStream.of(used(test)).forEach(row -> rows[dotOf[row]] = row);
            List<RegionChanges.Measure> measures = new ArrayList<>();
            asTested(used(test)).entrySet().stream()
                    .limit(RegionChanges.MOST_MEASURES - 1)
                    .forEach(feature -> measures.add(RegionChanges.Measure.untested(
                            feature.getKey(), dot -> at(feature.getValue(), rows[dot]))));
            measures.add(new RegionChanges.Measure(
                    "LDA score", "", test.familyWiseP(), dot -> at(row -> scores[row], rows[dot])));
            changes.add(
                    test.name(),
                    List.of(
                            test.familyWiseP() <= Verdict.ALPHA
                                    ? finding(test)
                                    : "Not significant: corrected " + Verdict.p(test.familyWiseP()) + ".",
                            "The LDA score was fitted to these same rows, so it shows an effect even by chance: judge by p."),
                    measures,
                    null);
        }
        return changes;
    }

    private static double at(IntToDoubleFunction values, int row) {
        return row < 0 ? Double.NaN : values.applyAsDouble(row);
    }
}
