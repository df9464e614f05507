package org.roishape.inference.internal.bootstrap;

import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.Vectors;

/**
 * The Wald statistic of least squares: Hotelling and Lawley's trace times the residual degrees of freedom. Flipping
 * signs leaves the total scatter as it is, so only the coefficients are summed. For one thread.
 */
final class PooledWald implements FlippedSums.Summands {
    private final Fit fit;
    private final double[][] residuals;
    private final double shrinkage;
    private final int size;
    private final double[][] total;
    private final double[][] scatter;
    private final double[] effect;

    /** @param residuals of the reduced model, by feature and then by observation */
    PooledWald(Fit fit, double[][] residuals, double shrinkage) {
        this.fit = fit;
        this.residuals = residuals;
        this.shrinkage = shrinkage;
        size = fit.basis().length;
        total = new double[residuals.length][residuals.length];
        scatter = new double[residuals.length][residuals.length];
        effect = new double[residuals.length];
        for (int f = 0; f < residuals.length; f++) {
            for (int g = 0; g <= f; g++) {
                total[f][g] = Vectors.dot(residuals[f], residuals[g]);
            }
        }
    }

    @Override
    public int length() {
        return residuals.length * size;
    }

    /** The block's part of each feature's coefficients. */
    @Override
    public void write(int block, double[] into) {
        for (int f = 0; f < residuals.length; f++) {
            for (int k = 0; k < size; k++) {
                into[f * size + k] = Vectors.dot(fit.basis()[k], residuals[f], fit.start(block), fit.start(block + 1));
            }
        }
    }

    @Override
    public double score(double[] sums) {
        if (!factorScatter(sums)) {
            return Scores.UNDEFINED;
        }
        double trace = 0;
        for (int k = fit.nuisance(); k < size; k++) {
            trace += whitenEffect(sums, k);
        }
        return trace * fit.degreesOfFreedom();
    }

    /** Fisher's first discriminant of the observed data, pointing the way of the first contrast; 0 if there is none. */
    double[] discriminant() {
        double[] sums = FlippedSums.observed(fit, this);
        double[] weights = new double[residuals.length];
        if (!factorScatter(sums)) {
            return weights;
        }
        double[][] whitened = new double[fit.tested()][];
        for (int j = 0; j < whitened.length; j++) {
            whitenEffect(sums, fit.nuisance() + j);
            whitened[j] = effect.clone();
        }
        double[] direction = Scores.mainDirection(whitened);
        for (int f = weights.length - 1; f >= 0; f--) {
            weights[f] = direction[f];
            for (int g = f + 1; g < weights.length; g++) {
                weights[f] -= scatter[g][f] * weights[g];
            }
            weights[f] /= scatter[f][f];
        }
        return weights;
    }

    private double whitenEffect(double[] sums, int vector) {
        for (int f = 0; f < effect.length; f++) {
            effect[f] = sums[f * size + vector];
        }
        return Vectors.whiten(scatter, effect);
    }

    private boolean factorScatter(double[] sums) {
        for (int f = 0; f < residuals.length; f++) {
            for (int g = 0; g <= f; g++) {
                double left = total[f][g];
                for (int k = 0; k < size; k++) {
                    left -= sums[f * size + k] * sums[g * size + k];
                }
                scatter[f][g] = f == g ? left : (1 - shrinkage) * left;
            }
            if (scatter[f][f] <= Scores.ROUNDING * total[f][f]) {
                return false;
            }
        }
        return Vectors.factor(scatter);
    }
}
