package org.roishape.glm.internal;

/** All that the model needs to know about the time series of some voxels, gathered one volume at a time. */
final class Sums {
    final int[] voxels;
    /** Q'y, by basis vector and voxel. */
    final double[][] projections;
    /** Q'Dy. */
    final double[][] neighbourProjections;
    /** y'y. */
    final double[] squares;
    /** The sum of each value times the one before. */
    final double[] products;

    final double[] last;

    private final Basis basis;

    Sums(Basis basis, int[] voxels) {
        this.basis = basis;
        this.voxels = voxels;
        projections = new double[basis.rank()][voxels.length];
        neighbourProjections = new double[basis.rank()][voxels.length];
        squares = new double[voxels.length];
        products = new double[voxels.length];
        last = new double[voxels.length];
    }

    static long bytesPerVoxel(Basis basis) {
        return 8L * (2 * basis.rank() + 4);
    }

    /** Adds the next volume, given as its change from the first, so that every series starts at 0. */
    void add(double[] change, int volume) {
        boolean any = false;
        for (int v = 0; v < voxels.length; v++) {
            double value = change[voxels[v]];
            squares[v] += value * value;
            products[v] += value * last[v];
            last[v] = value;
            any |= Math.abs(value) > 0;
        }
        for (int c = 0; any && c < projections.length; c++) {
            addScaled(projections[c], basis.vectors[c][volume], last);
            addScaled(neighbourProjections[c], basis.neighbours[c][volume], last);
        }
    }

    private static void addScaled(double[] sums, double factor, double[] values) {
        for (int v = 0; v < sums.length; v++) {
            sums[v] += factor * values[v];
        }
    }
}
