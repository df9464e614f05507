package org.roishape.inference.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roishape.inference.internal.design.Conditions;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.study.internal.Unmeasurable;

/**
 * The cell-means model on some rows, by least squares. An observation is the mean of one unit's rows in one condition,
 * and a unit's observations form a block. Immutable; callers must not change its arrays.
 */
final class CellMeans {
    /** By observation, its table rows. */
    final int[][] members;

    /** Each block's first observation, and then the number of observations. */
    final int[] starts;

    /** Each block's unit. */
    final int[] units;

    /** The model, as orthonormal vectors over the observations. */
    final double[][] basis;

    /** By condition, the weights on the observations that give its mean; all 0 for a condition without rows. */
    final double[][] estimators;

    /** If the rows cannot tell the conditions apart, {@link Unmeasurable} says so in words that suit a note. */
    CellMeans(Conditions conditions, int[] rows, IntUnaryOperator unitOfSubject) {
        int count = conditions.count();
        Map<Long, List<Integer>> cells = new TreeMap<>();
        for (int row : rows) {
            long unit = unitOfSubject.applyAsInt(conditions.subject(row));
            cells.computeIfAbsent(unit * count + conditions.of(row), absent -> new ArrayList<>())
                    .add(row);
        }
        long[] keys = cells.keySet().stream().mapToLong(Long::longValue).toArray();
        members = cells.values().stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        starts = IntStream.rangeClosed(0, keys.length)
                .filter(n -> n == 0 || n == keys.length || keys[n] / count != keys[n - 1] / count)
                .toArray();
        units = IntStream.range(0, starts.length - 1)
                .map(block -> (int) (keys[starts[block]] / count))
                .toArray();
        double[][] regressors = regressors(conditions);
        int[] present = IntStream.range(0, count)
                .filter(c -> Arrays.stream(regressors[c]).anyMatch(value -> value != 0))
                .toArray();
        double[] constant = new double[keys.length];
        Arrays.fill(constant, 1);
        List<double[]> adjusted = new ArrayList<>(List.of(constant));
        adjusted.addAll(Arrays.asList(regressors).subList(count, regressors.length));
        List<double[]> covariates = Vectors.independent(adjusted);

        List<double[]> model = new ArrayList<>();
        IntStream.of(present).forEach(c -> model.add(regressors[c]));
        model.addAll(covariates.subList(1, covariates.size()));
        basis = Vectors.orthonormal(model);
        if (basis.length < model.size() || basis.length + 2 > keys.length) {
            throw new Unmeasurable("too few subjects are left to tell the conditions from the covariates");
        }
        estimators = new double[count][keys.length];
        for (int n = 0; n < present.length; n++) {
            estimators[present[n]] = estimator(model, n);
        }
    }

    int blocks() {
        return units.length;
    }

    int observations() {
        return members.length;
    }

    /** Each observation's mean map, in the maps' units. */
    float[][] read(RegionMaps maps) {
        Map<Integer, Integer> observationOfRow = new HashMap<>();
        for (int n = 0; n < members.length; n++) {
            for (int row : members[n]) {
                observationOfRow.put(row, n);
            }
        }
        float[][] means = new float[members.length][maps.points()];
        maps.values().accept((values, row) -> {
            Integer n = observationOfRow.get(row);
            if (n != null) {
                Rows.addScaled(means[n], values, 1f / members[n].length);
            }
        });
        return means;
    }

    private double[][] regressors(Conditions conditions) {
        double[][] regressors = new double[conditions.regressors(members[0][0]).length][members.length];
        for (int n = 0; n < members.length; n++) {
            for (int row : members[n]) {
                double[] own = conditions.regressors(row);
                for (int k = 0; k < own.length; k++) {
                    regressors[k][n] += own[k] / members[n].length;
                }
            }
        }
        return regressors;
    }

    /** The vector of the model whose product with one regressor is 1, and with all others 0. */
    private double[] estimator(List<double[]> model, int regressor) {
        double[] weights = new double[basis.length];
        for (int k = regressor; k < weights.length; k++) {
            double rest = k == regressor ? 1 : 0;
            for (int l = regressor; l < k; l++) {
                rest -= weights[l] * Vectors.dot(basis[l], model.get(k));
            }
            weights[k] = rest / Vectors.dot(basis[k], model.get(k));
        }
        return Vectors.combine(weights, basis);
    }
}
