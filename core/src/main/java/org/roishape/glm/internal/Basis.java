package org.roishape.glm.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.task.InputException;

/**
 * An orthonormal basis Q of a design, turned so that Q'DQ is diagonal, where D sums each volume's two neighbours. The
 * inverse of an AR(1) covariance is made of I, D and the two end volumes, so in this basis any voxel's generalised
 * least squares needs no matrix to be factorised.
 */
final class Basis {
    /** Tables hold about this many digits, so columns that agree so far are the same. */
    private static final double RANK_TOLERANCE = 1e-7;

    private static final int LEAST_RESIDUAL_DEGREES = 8;

    /** Q, by column. */
    final double[][] vectors;
    /** DQ, by column. */
    final double[][] neighbours;
    /** The diagonal of Q'DQ. */
    final double[] lags;

    private final DesignMatrix design;
    /** What makes each regressor's length 1; 0 for one that is silent. */
    private final double[] scales;

    private final double[] singular;
    private final RealMatrix rowSpace;
    private final RealMatrix turn;

    Basis(DesignMatrix design) {
        this.design = design;
        int count = design.columns().size();
        scales = new double[count];
        RealMatrix scaled = new Array2DRowRealMatrix(design.volumes(), count);
        for (int c = 0; c < count; c++) {
            double length = MathArrays.safeNorm(design.columns().get(c));
            boolean silent = c < design.conditions() ? length < 1e-9 : length == 0;
            scales[c] = silent ? 0 : 1 / length;
            scaled.setColumn(c, MathArrays.scale(scales[c], design.columns().get(c)));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(scaled);
        singular = svd.getSingularValues();
        int rank = (int) Arrays.stream(singular)
                .filter(value -> value > RANK_TOLERANCE * singular[0])
                .count();
        if (design.volumes() - rank < LEAST_RESIDUAL_DEGREES) {
            throw new InputException("The run's " + design.volumes() + " volumes are too few for " + count
                    + " regressors: " + LEAST_RESIDUAL_DEGREES
                    + " must be left to estimate the noise. Use a longer run or fewer confounds.");
        }
        rowSpace = svd.getV().getSubMatrix(0, count - 1, 0, rank - 1);
        RealMatrix span = svd.getU().getSubMatrix(0, design.volumes() - 1, 0, rank - 1);
        RealMatrix lagged = new Array2DRowRealMatrix(neighbours(span.transpose().getData())).multiply(span);
        EigenDecomposition eigen =
                new EigenDecomposition(lagged.add(lagged.transpose()).scalarMultiply(0.5));
        vectors = span.multiply(eigen.getV()).transpose().getData();
        neighbours = neighbours(vectors);
        lags = eigen.getRealEigenvalues();
        turn = eigen.getV();
    }

    /** The weights on this basis that give a contrast of the conditions. */
    double[] contrast(double[] conditionWeights) {
        double[] weights = Arrays.copyOf(conditionWeights, scales.length);
        for (int c = 0; c < weights.length; c++) {
            if (scales[c] == 0 && weights[c] != 0) {
                throw new InputException("The condition '" + design.names().get(c)
                        + "' evokes no response within the run. Check its onsets, or leave it out of the contrast.");
            }
            weights[c] *= scales[c];
        }
        double[] projected = rowSpace.preMultiply(weights);
        if (MathArrays.distance(rowSpace.operate(projected), weights) > 1e-5 * MathArrays.safeNorm(weights)) {
            throw new InputException("The contrast cannot be estimated: its conditions coincide with each other or with"
                    + " a confound, or leave no rest. Set conditions against each other, or drop what is doubled.");
        }
        return turn.preMultiply(MathArrays.ebeDivide(projected, Arrays.copyOf(singular, rank())));
    }

    private static double[][] neighbours(double[][] series) {
        double[][] sums = new double[series.length][series[0].length];
        for (int c = 0; c < series.length; c++) {
            for (int n = 1; n < series[c].length; n++) {
                sums[c][n] += series[c][n - 1];
                sums[c][n - 1] += series[c][n];
            }
        }
        return sums;
    }

    int rank() {
        return vectors.length;
    }

    int volumes() {
        return vectors[0].length;
    }

    int residualDegrees() {
        return volumes() - rank();
    }
}
