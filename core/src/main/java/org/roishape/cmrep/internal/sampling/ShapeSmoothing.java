package org.roishape.cmrep.internal.sampling;

import java.util.stream.IntStream;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.ShapeGrid;

/**
 * Gaussian smoothing that stays inside a structure: first within each layer of constant ξ, then along the spokes.
 * Distances are in millimetres and points count by their volume, so a constant stays constant and the crowding of the
 * grid has no effect. Missing values stay missing and are left out of their neighbours.
 */
public final class ShapeSmoothing {
    private static final double SIGMAS_PER_FWHM = 2.3548200450309493;
    private static final double REACH_IN_SIGMAS = 4;
    private static final int[] COLUMNS =
            IntStream.range(0, ShapeGrid.LAYER).filter(ShapeGrid::inDomain).toArray();

    private final Vec[] points;
    private final double[] volumes;
    private final double along;
    private final double across;

    public ShapeSmoothing(Vec[] points, double[] volumes, double alongFwhm, double acrossFwhm) {
        this.points = points;
        this.volumes = volumes;
        along = alongFwhm / SIGMAS_PER_FWHM;
        across = acrossFwhm / SIGMAS_PER_FWHM;
    }

    public double[] apply(double[] values) {
        double[] smoothed = along > 0 ? pass(values, this::inLayer) : values;
        return across > 0 ? pass(smoothed, this::onSpokes) : smoothed;
    }

    @FunctionalInterface
    private interface Neighbourhood {
        void gather(double[] values, int cell, double[] sums);
    }

    private static double[] pass(double[] values, Neighbourhood neighbourhood) {
        double[] smoothed = ShapeGrid.blank();
        for (int cell = 0; cell < values.length; cell++) {
            if (Double.isFinite(values[cell])) {
                double[] sums = new double[2];
                neighbourhood.gather(values, cell, sums);
                smoothed[cell] = sums[0] / sums[1];
            }
        }
        return smoothed;
    }

    private void inLayer(double[] values, int cell, double[] sums) {
        int layer = cell - cell % ShapeGrid.LAYER;
        for (int column : COLUMNS) {
            add(
                    values,
                    layer + column,
                    points[layer + column].minus(points[cell]).length() / along,
                    sums);
        }
    }

    /** The way from one spoke to the other leads through the sheet. */
    private void onSpokes(double[] values, int cell, double[] sums) {
        int column = cell % ShapeGrid.LAYER;
        double step = points[column].minus(points[column + ShapeGrid.LAYER]).length();
        for (int k = 0; k < ShapeGrid.GRID.nz(); k++) {
            add(values, column + k * ShapeGrid.LAYER, Math.abs(k - ShapeGrid.GRID.k(cell)) * step / across, sums);
        }
    }

    private void add(double[] values, int cell, double sigmas, double[] sums) {
        if (sigmas < REACH_IN_SIGMAS && Double.isFinite(values[cell])) {
            double weight = volumes[cell] * Math.exp(-sigmas * sigmas / 2);
            sums[0] += weight * values[cell];
            sums[1] += weight;
        }
    }
}
