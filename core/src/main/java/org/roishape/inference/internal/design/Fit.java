package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A design on the rows that one ROI has, ready for any values. Whatever the design, it is a linear model of
 * observations that come in blocks, one for each subject. Immutable; callers must not change the arrays it returns.
 *
 * <p>Values "by position" are in the order of the rows from which the fit was asked, used or not.
 */
public final class Fit {
    private final DesignCells cells;
    private final double[][] basis;
    /** Orthonormal over the subjects: all in which they are known to differ. */
    private final double[][] subjectBasis;

    private final int nuisance;
    private final double[][] triangle;
    private final double[][] sandwich;
    private final int[] subjects;
    private final Variance variance;
    private final List<String> contrasts;

    /** What a standardised effect is measured in, as a multiple of the residuals' deviation. */
    private final double standardUnit;
    /** By contrast. They are slow to find, and the same for every feature. */
    private final Map<Integer, Reference> references = new ConcurrentHashMap<>();

    private record Reference(double degreesOfFreedom, double quantile) {}

    Fit(Terms terms, DesignCells cells, Regressors regressors, Variance variance) {
        this.cells = cells;
        this.variance = variance;
        contrasts = Wording.contrasts(terms.effect());
        basis = regressors.basis.toArray(double[][]::new);
        nuisance = regressors.nuisance;
        triangle = regressors.triangle;
        subjects = new int[cells.subjects()];
        Arrays.setAll(subjects, cells::number);
        subjectBasis = terms.isWithin()
                ? new Regressors(terms.between(), cells.bySubject(), new double[0][]).basis.toArray(double[][]::new)
                : basis;
        sandwich = Leverage.undone(Arrays.copyOfRange(basis, nuisance, basis.length), basis, cells.firstObservation);
        standardUnit = terms.standardUnit(cells);
    }

    private Fit(Fit whole, EffectContrast contrast) {
        cells = whole.cells;
        variance = whole.variance;
        subjects = whole.subjects;
        subjectBasis = whole.subjectBasis;
        standardUnit = whole.standardUnit;
        contrasts = List.of(contrast.name());
        double[][] each = new double[whole.tested()][];
        Arrays.setAll(each, whole::contrastWeights);
        double[] weights = Vectors.combine(contrast.weights(), each);
        double length = Math.sqrt(Vectors.dot(weights, weights));
        double[] unit = Vectors.scaled(weights, 1 / length);
        double[][] tested = Arrays.copyOfRange(whole.basis, whole.nuisance, whole.basis.length);
        basis = whole.basis.clone();
        nuisance = basis.length - 1;
        System.arraycopy(
                Vectors.combine(Vectors.complement(unit), tested), 0, basis, whole.nuisance, tested.length - 1);
        basis[nuisance] = Vectors.combine(unit, tested);
        triangle = new double[][] {{1 / length}};
        sandwich = new double[][] {Vectors.combine(unit, whole.sandwich)};
    }

    /** The same model with one contrast tested, and the rest of the effect adjusted for. */
    public Fit testing(EffectContrast contrast) {
        return new Fit(this, contrast);
    }

    public Variance variance() {
        return variance;
    }

    public int observations() {
        return cells.observations();
    }

    /** The number of subjects that are used. */
    public int blocks() {
        return subjects.length;
    }

    /** A block's first observation; for {@code blocks()}, the number of observations. */
    public int start(int block) {
        return cells.firstObservation[block];
    }

    /** A block's subject, as {@link DesignModel#subject} and {@link SignFlips} number them; it rises with the block. */
    public int subject(int block) {
        return subjects[block];
    }

    /** The positions that are used, by subject. */
    public int[] used() {
        return cells.used;
    }

    /** The residual degrees of freedom of least squares. */
    public int degreesOfFreedom() {
        return observations() - basis.length;
    }

    /** The degrees of freedom of the effect: 1 for a t, more for an F. */
    public int tested() {
        return triangle.length;
    }

    /** The size of the reduced model, which lacks the effect. */
    public int nuisance() {
        return nuisance;
    }

    /**
     * The full model as orthonormal vectors over the observations: first the reduced model's, then the tested ones.
     * A single tested vector points the way of the contrast.
     */
    public double[][] basis() {
        return basis;
    }

    /**
     * The tested vectors with each block's leverage undone (HC2, or CR2 for longer blocks). A block's score is the
     * product of these with its residuals under the full model, and the scores' outer products sum to the covariance.
     */
    public double[][] sandwich() {
        return sandwich;
    }

    /** From values by position to values by observation. This step is linear. */
    public double[] reduce(double[] byPosition) {
        return cells.reduce(at -> byPosition[at]);
    }

    /** The residuals of the reduced model, by observation, under least squares. */
    public double[] nullResiduals(double[] byPosition) {
        double[] residuals = reduce(byPosition);
        for (int k = 0; k < nuisance; k++) {
            Vectors.removeAlong(basis[k], residuals);
        }
        return residuals;
    }

    /**
     * Turns the {@link #nullResiduals} of some features, in place, into what the bootstrap flips. With unequal variance
     * those are the residuals of a weighted fit. They differ by a part of the reduced model, so the statistic stays.
     */
    public void reweigh(double[]... residuals) {
        if (variance == Variance.UNEQUAL && subjectBasis.length > 1 && nuisance > 0) {
            WeightedNull.refit(Arrays.copyOf(basis, nuisance), cells.firstObservation, subjectBasis, residuals);
        }
    }

    /** The t, or for several degrees of freedom the F, of values by observation; NaN if they have no spread. */
    public double statistic(double[] byObservation) {
        double[] effect = effect(byObservation);
        double[][] covariance = covariance(byObservation);
        if (!Vectors.factor(covariance)) {
            return Double.NaN;
        }
        double wald = Vectors.whiten(covariance, effect);
        return tested() == 1 ? effect[0] : wald / tested();
    }

    /** The value of each of {@link DesignModel#contrasts} alone, from values by observation. */
    public double[] contrasts(double[] byObservation) {
        double[] effect = effect(byObservation);
        double[] values = new double[tested()];
        Arrays.setAll(values, j -> Vectors.dot(contrastWeights(j), effect));
        return values;
    }

    /** An estimate for each of {@link DesignModel#contrasts}, from values by position. */
    public List<Estimate> estimates(double[] byPosition) {
        double[] observed = reduce(byPosition);
        double[] effect = effect(observed);
        double[][] covariance = covariance(observed);
        double[] residuals = residuals(observed);
        double deviation = standardUnit * Math.sqrt(Vectors.dot(residuals, residuals) / degreesOfFreedom());
        List<Estimate> estimates = new ArrayList<>();
        for (int j = 0; j < tested(); j++) {
            double[] weights = contrastWeights(j);
            double squaredError = 0;
            for (int k = 0; k < tested(); k++) {
                squaredError += weights[k] * Vectors.dot(covariance[k], weights);
            }
            double value = Vectors.dot(weights, effect);
            double error = Math.sqrt(Math.max(0, squaredError));
            Reference reference = references.computeIfAbsent(j, this::reference);
            double degreesOfFreedom = reference.degreesOfFreedom();
            double reach = error * reference.quantile();
            estimates.add(new Estimate(
                    contrasts.get(j),
                    value,
                    error,
                    degreesOfFreedom,
                    value - reach,
                    value + reach,
                    EffectSize.of(value, reach, deviation, degreesOfFreedom())));
        }
        return estimates;
    }

    /** The degrees of freedom of a contrast: for unequal variance, Bell and McCaffrey's, which only the design sets. */
    public double degreesOfFreedom(int contrast) {
        return variance == Variance.EQUAL ? degreesOfFreedom() : sandwichDegreesOfFreedom(contrast);
    }

    double sandwichDegreesOfFreedom(int contrast) {
        double[] weights = contrastWeights(contrast);
        double[] combined = new double[observations()];
        for (int k = 0; k < tested(); k++) {
            for (int n = 0; n < combined.length; n++) {
                combined[n] += weights[k] * sandwich[k][n];
            }
        }
        double trace = 0;
        double squares = 0;
        double[] fitted = new double[basis.length];
        double[][] products = new double[basis.length][basis.length];
        for (int block = 0; block < blocks(); block++) {
            for (int k = 0; k < basis.length; k++) {
                fitted[k] = Vectors.dot(basis[k], combined, start(block), start(block + 1));
                for (int l = 0; l <= k; l++) {
                    products[k][l] += fitted[k] * fitted[l];
                }
            }
            double own = Vectors.dot(combined, combined, start(block), start(block + 1));
            double lost = Vectors.dot(fitted, fitted);
            trace += own - lost;
            squares += own * (own - 2 * lost);
        }
        for (int k = 0; k < basis.length; k++) {
            squares += 2 * Vectors.dot(products[k], products[k]) - products[k][k] * products[k][k];
        }
        return trace * trace / squares;
    }

    private Reference reference(int contrast) {
        double degreesOfFreedom = degreesOfFreedom(contrast);
        return new Reference(
                degreesOfFreedom,
                degreesOfFreedom > 0
                        ? new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975)
                        : Double.NaN);
    }

    private double[] effect(double[] observed) {
        double[] effect = new double[tested()];
        Arrays.setAll(effect, j -> Vectors.dot(basis[nuisance + j], observed));
        return effect;
    }

    private double[] residuals(double[] observed) {
        double[] residuals = observed.clone();
        for (double[] vector : basis) {
            Vectors.removeAlong(vector, residuals);
        }
        return residuals;
    }

    private double[][] covariance(double[] observed) {
        double[] residuals = residuals(observed);
        double[][] covariance = new double[tested()][tested()];
        if (variance == Variance.EQUAL) {
            for (int j = 0; j < tested(); j++) {
                covariance[j][j] = Vectors.dot(residuals, residuals) / degreesOfFreedom();
            }
            return covariance;
        }
        double[] score = new double[tested()];
        for (int block = 0; block < blocks(); block++) {
            for (int j = 0; j < score.length; j++) {
                score[j] = Vectors.dot(sandwich[j], residuals, start(block), start(block + 1));
                for (int k = 0; k <= j; k++) {
                    covariance[j][k] += score[j] * score[k];
                    covariance[k][j] = covariance[j][k];
                }
            }
        }
        return covariance;
    }

    /** A row of the triangle's inverse, which leads from the tested vectors back to a contrast. */
    private double[] contrastWeights(int contrast) {
        double[] weights = new double[tested()];
        for (int j = contrast; j < weights.length; j++) {
            double rest = j == contrast ? 1 : 0;
            for (int k = contrast; k < j; k++) {
                rest -= weights[k] * triangle[k][j];
            }
            weights[j] = rest / triangle[j][j];
        }
        return weights;
    }
}
