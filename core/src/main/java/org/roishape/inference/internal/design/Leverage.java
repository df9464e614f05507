package org.roishape.inference.internal.design;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The adjustment that makes a sandwich covariance unbiased: HC2 for one observation (MacKinnon and White 1985, J.
 * Econometrics 29:305), and CR2 for a subject's several (Bell and McCaffrey 2002, Survey Methodology 28:169).
 */
public final class Leverage {
    /** A leverage this close to 1 is 1: the subject is fitted by a term of its own, and has no residual. */
    private static final double FULL = 1e-9;

    private Leverage() {}

    /**
     * Multiplies each block of some vectors by the inverse root of one less the block's part of the hat matrix.
     *
     * @param basis the model, as orthonormal vectors over the observations
     * @param starts each block's first observation, and then the number of observations
     */
    public static double[][] undone(double[][] vectors, double[][] basis, int[] starts) {
        double[][] undone = new double[vectors.length][starts[starts.length - 1]];
        for (int block = 0; block + 1 < starts.length; block++) {
            int start = starts[block];
            int size = starts[block + 1] - start;
            double[][] left = new double[size][size];
            for (int i = 0; i < size; i++) {
                left[i][i] = 1;
                for (int j = 0; j < size; j++) {
                    for (double[] vector : basis) {
                        left[i][j] -= vector[start + i] * vector[start + j];
                    }
                }
            }
            if (size == 1) {
                addAlong(vectors, start, new double[] {1}, left[0][0], undone);
                continue;
            }
            EigenDecomposition axes = new EigenDecomposition(new Array2DRowRealMatrix(left, false));
            for (int axis = 0; axis < size; axis++) {
                addAlong(vectors, start, axes.getEigenvector(axis).toArray(), axes.getRealEigenvalue(axis), undone);
            }
        }
        return undone;
    }

    private static void addAlong(double[][] vectors, int start, double[] axis, double left, double[][] undone) {
        for (int j = 0; j < vectors.length && left > FULL; j++) {
            double share = 0;
            for (int i = 0; i < axis.length; i++) {
                share += axis[i] * vectors[j][start + i];
            }
            for (int i = 0; i < axis.length; i++) {
                undone[j][start + i] += axis[i] * share / Math.sqrt(left);
            }
        }
    }
}
