package org.roishape.testing;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Textbook algebra on whole matrices, to check the code that avoids them. */
public final class Dense {
    private Dense() {}

    public static RealMatrix rows(double[]... rows) {
        return MatrixUtils.createRealMatrix(rows);
    }

    public static RealMatrix columns(List<double[]> columns) {
        return rows(columns.toArray(double[][]::new)).transpose();
    }

    /** (X'WX)⁻¹X'W, which turns values into coefficients. */
    public static RealMatrix leastSquares(RealMatrix x, double[] weights) {
        RealMatrix weighted = x.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(weights));
        return MatrixUtils.inverse(weighted.multiply(x)).multiply(weighted);
    }

    public static RealMatrix leastSquares(RealMatrix x) {
        return MatrixUtils.inverse(x.transpose().multiply(x)).multiply(x.transpose());
    }

    /** What turns values into residuals. */
    public static RealMatrix residualMaker(RealMatrix x, RealMatrix leastSquares) {
        return MatrixUtils.createRealIdentityMatrix(x.getRowDimension()).subtract(x.multiply(leastSquares));
    }

    /** A M A'. */
    public static RealMatrix around(RealMatrix a, RealMatrix middle) {
        return a.multiply(middle).multiply(a.transpose());
    }

    /** With 0 wherever the row and the column are of different blocks. */
    public static RealMatrix withinBlocks(RealMatrix matrix, IntUnaryOperator block) {
        RealMatrix kept = matrix.copy();
        for (int row = 0; row < kept.getRowDimension(); row++) {
            for (int column = 0; column < kept.getColumnDimension(); column++) {
                if (block.applyAsInt(row) != block.applyAsInt(column)) {
                    kept.setEntry(row, column, 0);
                }
            }
        }
        return kept;
    }

    /** Of a symmetric matrix, on the space where it is not 0. */
    public static RealMatrix inverseRoot(RealMatrix matrix) {
        EigenDecomposition axes =
                new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
        double[] roots = axes.getRealEigenvalues();
        for (int n = 0; n < roots.length; n++) {
            roots[n] = roots[n] > 1e-9 ? 1 / Math.sqrt(roots[n]) : 0;
        }
        return around(axes.getV(), MatrixUtils.createRealDiagonalMatrix(roots));
    }
}
