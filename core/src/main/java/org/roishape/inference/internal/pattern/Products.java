package org.roishape.inference.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.roishape.inference.internal.design.Vectors;

/**
 * What each two units add to the squared length of some contrasts of the maps, less its sandwich variance. That sum is a
 * quadratic form in the maps, so flipping the signs of the null residuals only changes the signs of these terms. For two
 * groups it is the U-statistic of Chen and Qin (2010, Ann. Statist. 38:808).
 */
final class Products {
    /** Enough for the blocks' own covariance to settle, as fitting takes only a small share of it. */
    private static final int ROUNDS = 4;

    /** No observation is taken to have less than this share of the mean variance. */
    private static final double LEAST_VARIANCE = 0.05;

    private final CellMeans model;
    private final double[][] contrasts;

    private final double[][] gram;

    /** Each block's own noise. */
    private final double[][] covariance;

    /** By unit, the terms with the units before it. */
    final double[][] terms;

    /** By how much fitting the null model has shrunk the terms. */
    final double shrunk;

    /** The noise of the maps, on the scale of the terms. */
    final double noise;

    /**
     * @param contrasts by contrast, the weights on the observations
     * @param adjusted the same with the leverage undone
     * @param gram the products of the observations' residuals under the model in which the contrasts are 0
     */
    Products(CellMeans model, double[][] contrasts, double[][] adjusted, double[][] gram, int units) {
        this.model = model;
        this.contrasts = contrasts;

        this.gram = gram;
        List<double[]> ordered = new ArrayList<>(Arrays.asList(contrasts));
        ordered.addAll(Arrays.asList(model.basis));
        double[][] reduced = Arrays.copyOfRange(Vectors.orthonormal(ordered), contrasts.length, model.basis.length);
        double[][] fitting = weightedFit(reduced);
        double[][] refit = taken(vector -> Vectors.times(gram, vector), reduced, fitting);
        double[][] own = blocks((a, b) -> gram[a][b] - across(reduced, refit, a, b));
        double[][] unfitted = own;
        for (int round = 0; round < ROUNDS; round++) {
            double[][] taken = taken(times(unfitted), reduced, fitting);
            unfitted = blocks((a, b) -> gram[a][b] - across(reduced, refit, a, b) + across(reduced, taken, a, b));
        }
        covariance = unfitted;
        shrunk = Math.max(1, variance(covariance) / variance(own));
        noise = IntStream.range(0, gram.length).mapToDouble(n -> gram[n][n]).sum()
                * Arrays.stream(contrasts)
                        .mapToDouble(each -> Vectors.dot(each, each))
                        .sum()
                / Math.pow(gram.length, 2);
        // Fitting makes the residuals of two units alike or opposed on average, which is no evidence.
        double[][] induced = taken(times(covariance), reduced, fitting);
        for (int k = 0; k < induced.length; k++) {
            Vectors.addScaled(induced[k], refit[k], -1);
        }
        double[][] sandwich =
                taken(times(blocks((a, b) -> across(adjusted, adjusted, a, b) / 2)), model.basis, model.basis);
        terms = new double[units][];
        Arrays.setAll(terms, unit -> new double[unit]);
        for (int block = 0; block < model.blocks(); block++) {
            for (int a = model.starts[block]; a < model.starts[block + 1]; a++) {
                double[] form = new double[model.starts[block]];
                addRow(contrasts, contrasts, a, form);
                addRow(model.basis, sandwich, a, form);
                addRow(sandwich, model.basis, a, form);
                double[] shared = Arrays.copyOf(gram[a], form.length);
                addRow(reduced, induced, a, shared);
                addRow(induced, reduced, a, shared);
                addTerms(block, form, shared);
            }
        }
    }

    /** Adds what one of a block's observations has with each block before it. */
    private void addTerms(int block, double[] form, double[] shared) {
        double[] own = terms[model.units[block]];
        for (int other = 0; other < block; other++) {
            own[model.units[other]] += Vectors.dot(form, shared, model.starts[other], model.starts[other + 1]);
        }
    }

    /** The root of the terms' sum of squares, which is the deviation of their sum under random signs. */
    double deviation() {
        return Math.sqrt(
                Arrays.stream(terms).mapToDouble(row -> Vectors.dot(row, row)).sum());
    }

    /** The jackknife standard error of the squared length of some contrasts with the same span. */
    double standardError(double[][] others, double[][] adjusted) {
        double[] scores = new double[model.blocks()];
        for (int c = 0; c < others.length; c++) {
            double[] along = Vectors.times(gram, others[c]);
            Vectors.addScaled(along, times(covariance).apply(others[c]), -1);
            Arrays.stream(model.basis).forEach(vector -> Vectors.removeAlong(vector, along));
            for (int block = 0; block < scores.length; block++) {
                scores[block] += Vectors.dot(adjusted[c], along, model.starts[block], model.starts[block + 1]);
            }
        }
        return 2 * Math.sqrt(Vectors.dot(scores, scores));
    }

    @FunctionalInterface
    private interface Entry {
        double of(int a, int b);
    }

    /** A matrix that is 0 outside the blocks: for each observation, its entries within its block. */
    private double[][] blocks(Entry entry) {
        double[][] rows = new double[model.observations()][];
        for (int block = 0; block < model.blocks(); block++) {
            int start = model.starts[block];
            for (int a = start; a < model.starts[block + 1]; a++) {
                rows[a] = new double[model.starts[block + 1] - start];
                for (int n = 0; n < rows[a].length; n++) {
                    rows[a][n] = entry.of(a, start + n);
                }
            }
        }
        return rows;
    }

    private UnaryOperator<double[]> times(double[][] blocks) {
        return vector -> {
            double[] product = new double[vector.length];
            for (int block = 0; block < model.blocks(); block++) {
                int start = model.starts[block];
                for (int a = start; a < model.starts[block + 1]; a++) {
                    for (int n = 0; n < blocks[a].length; n++) {
                        product[a] += blocks[a][n] * vector[start + n];
                    }
                }
            }
            return product;
        };
    }

    private double variance(double[][] blocks) {
        return Arrays.stream(contrasts)
                .mapToDouble(each -> Vectors.dot(each, times(blocks).apply(each)))
                .sum();
    }

    /**
     * The weights that give a basis's coefficients by weighted least squares. Under ordinary least squares, a small and
     * noisy group would shift all other residuals one way, and flipping signs would lose that part of its noise.
     */
    private double[][] weightedFit(double[][] basis) {
        double[][] taken = taken(vector -> Vectors.times(gram, vector), model.basis, model.basis);
        double[] variances = new double[gram.length];
        Arrays.setAll(
                variances,
                a -> (gram[a][a] - across(model.basis, taken, a, a))
                        / Math.max(0.1, 1 - across(model.basis, model.basis, a, a) / 2));
        double floor = LEAST_VARIANCE * StatUtils.mean(variances);
        double[][] weighted = new double[basis.length][gram.length];
        for (int k = 0; k < basis.length; k++) {
            for (int a = 0; a < gram.length; a++) {
                weighted[k][a] = basis[k][a] * floor / Math.max(floor, variances[a]);
            }
        }
        double[][] normal =
                Arrays.stream(weighted).map(each -> Vectors.times(basis, each)).toArray(double[][]::new);
        return Vectors.combine(
                MatrixUtils.inverse(new Array2DRowRealMatrix(normal, false)).getData(), weighted);
    }

    /** The F for which fitting a basis B out of both sides of a symmetric matrix D leaves D - B'F - F'B. */
    private static double[][] taken(UnaryOperator<double[]> matrix, double[][] basis, double[][] fitting) {
        double[][] taken = Arrays.stream(fitting).map(matrix).toArray(double[][]::new);
        for (double[] product : taken) {
            Vectors.addScaled(product, Vectors.combine(Vectors.times(fitting, product), basis), -0.5);
        }
        return taken;
    }

    /** An entry of B'F + F'B. */
    private static double across(double[][] one, double[][] other, int a, int b) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k][a] * other[k][b] + other[k][a] * one[k][b];
        }
        return sum;
    }

    /** Adds the start of a row of B'F. */
    private static void addRow(double[][] one, double[][] other, int a, double[] to) {
        for (int k = 0; k < one.length; k++) {
            Vectors.addScaled(to, other[k], one[k][a]);
        }
    }
}
