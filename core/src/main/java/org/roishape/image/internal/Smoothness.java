package org.roishape.image.internal;

import org.roishape.image.Grid;

/** Tells how smooth a map is from how much more its voxels differ over two steps than over one. */
public final class Smoothness {
    /** Beyond these correlations of neighbours, a smoothness cannot be told. */
    private static final double LEAST_CORRELATION = 0.01;

    private static final double MOST_CORRELATION = 0.999;

    private Smoothness() {}

    /**
     * The full width at half maximum of the Gaussian that would make white noise as smooth, in millimetres.
     *
     * @param ratios for each axis, the mean absolute difference over two steps, divided by that over one. The result
     *     is the geometric mean over the axes where that is finite.
     */
    public static double of(Grid grid, double[] ratios) {
        double logs = 0;
        int axes = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (Double.isFinite(ratios[axis])) {
                logs += Math.log(inSteps(ratios[axis]) * grid.affine().step(axis));
                axes++;
            }
        }
        return Math.exp(logs / axes);
    }

    /** The same from one ratio, in steps. */
    public static double inSteps(double ratio) {
        return Math.sqrt(-2 * Math.log(2) / Math.log(correlation(ratio)));
    }

    /** If neighbours correlate by r in a Gaussian field, the squared ratio is (1 - r⁴) / (1 - r). */
    private static double correlation(double ratio) {
        double r = 1;
        for (int step = 0; step < 20; step++) {
            r -= ((1 + r) * (1 + r * r) - ratio * ratio) / (1 + 2 * r + 3 * r * r);
        }
        return Math.max(LEAST_CORRELATION, Math.min(MOST_CORRELATION, r));
    }
}
