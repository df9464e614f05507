package org.roishape.inference.internal.bootstrap;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.roishape.inference.internal.NominalScale;
import org.roishape.inference.internal.design.Vectors;

/** What both Wald statistics share. */
final class Scores {
    /** The score where the covariance is singular. A resample that has it counts against the observed data. */
    static final double UNDEFINED = 1e100;

    /** A variance below this share of the one that it was computed from is rounding. */
    static final double ROUNDING = 1e-13;

    private Scores() {}

    /**
     * Some scores on the scale of their nominal p. An undefined one counts only as much as such scores are rare, or a
     * single ROI with a few coarse values would hide the effects of all others.
     */
    static double[] evidence(double[] scores, NominalScale scale) {
        double[] evidence = new double[scores.length];
        int undefined = 0;
        for (int r = 0; r < scores.length; r++) {
            evidence[r] = scale.evidence(scores[r]);
            undefined += scores[r] > Math.sqrt(UNDEFINED) ? 1 : 0;
        }
        for (int r = 0; r < scores.length && undefined > 0; r++) {
            if (scores[r] > Math.sqrt(UNDEFINED)) {
                evidence[r] = Math.log((double) scores.length / undefined);
            }
        }
        return evidence;
    }

    /** The direction along which some vectors are longest, on the side of the first. */
    static double[] mainDirection(double[][] vectors) {
        if (vectors.length == 1) {
            return vectors[0];
        }
        double[] direction = new SingularValueDecomposition(new Array2DRowRealMatrix(vectors, false))
                .getV()
                .getColumn(0);
        double side = Vectors.dot(direction, vectors[0]) < 0 ? -1 : 1;
        return Arrays.stream(direction).map(each -> side * each).toArray();
    }
}
