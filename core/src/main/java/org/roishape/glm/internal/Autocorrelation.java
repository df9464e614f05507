package org.roishape.glm.internal;

import java.util.Arrays;

/**
 * Estimates the noise's AR(1) coefficient from that of least-squares residuals. Fitting a design removes slow noise, so
 * residuals look less correlated than the noise is, and t would be too large. This class tabulates what the residuals
 * are expected to show for each true coefficient, and reads the table backwards.
 */
final class Autocorrelation {
    private static final double LIMIT = 0.95;
    private static final double STEP = 0.01;

    private final double[] expected = new double[(int) Math.round(2 * LIMIT / STEP) + 1];
    private final int degrees;

    Autocorrelation(Basis basis) {
        degrees = basis.residualDegrees();
        for (int n = 0; n < expected.length; n++) {
            double value = expectedInResiduals(basis, n * STEP - LIMIT);
            expected[n] = n == 0 ? value : Math.max(value, expected[n - 1] + 1e-9);
        }
    }

    /** The coefficient at which residuals are expected to show the observed lag-1 correlation. */
    double coefficient(double observed) {
        int found = Arrays.binarySearch(expected, observed);
        int above = Math.max(1, Math.min(expected.length - 1, found < 0 ? -found - 1 : found));
        double share = (observed - expected[above - 1]) / (expected[above] - expected[above - 1]);
        return Math.max(-LIMIT, Math.min(LIMIT, (above - 1 + share) * STEP - LIMIT));
    }

    /** The sampling variance of {@link #coefficient}. */
    double variance(double observed) {
        double error = Math.sqrt(Math.max(0, 1 - observed * observed) / degrees);
        double half = (coefficient(observed + error) - coefficient(observed - error)) / 2;
        return half * half;
    }

    /** With R = I - QQ' and V the noise's correlation matrix, tr(RDRV) / 2 tr(RV). */
    private static double expectedInResiduals(Basis basis, double rho) {
        int volumes = basis.volumes();
        double squares = volumes;
        double products = 2 * (volumes - 1) * rho;
        double[] filtered = new double[volumes];
        for (int c = 0; c < basis.rank(); c++) {
            double[] vector = basis.vectors[c];
            double carried = 0;
            for (int n = 0; n < volumes; n++) {
                carried = vector[n] + rho * carried;
                filtered[n] = carried;
            }
            carried = 0;
            for (int n = volumes - 1; n >= 0; n--) {
                double both = filtered[n] + rho * carried;
                carried = vector[n] + rho * carried;
                squares -= vector[n] * both;
                products += (basis.lags[c] * vector[n] - 2 * basis.neighbours[c][n]) * both;
            }
        }
        return products / (2 * squares);
    }
}
