package org.roishape.glm.internal;

/**
 * One voxel's test of the contrast.
 *
 * @param error the effect's standard error
 * @param degrees of freedom of t, lowered for the uncertainty of rho
 * @param rho the noise's AR(1) coefficient
 */
record VoxelFit(double effect, double error, double degrees, double rho) {
    static final VoxelFit NONE = new VoxelFit(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Residuals this small beside the signal are rounding, not noise. */
    private static final double NO_NOISE = 1e-11;

    private static final double NUDGE = 1e-3;

    private record Estimate(double effect, double variance) {}

    static VoxelFit of(Basis basis, double[] contrast, NoiseModel noise, Autocorrelation correction, Sums sums, int v) {
        double squares = sums.squares[v];
        double products = sums.products[v];
        for (int c = 0; c < basis.rank(); c++) {
            double projection = sums.projections[c][v];
            squares -= projection * projection;
            products += projection * (basis.lags[c] * projection / 2 - sums.neighbourProjections[c][v]);
        }
        if (!(squares > NO_NOISE * sums.squares[v])) {
            return NONE;
        }
        double observed = products / squares;
        double rho =
                switch (noise) {
                    case AR1 -> correction.coefficient(observed);
                    case AR1_UNCORRECTED -> observed;
                    case WHITE -> 0;
                };
        Estimate estimate = estimate(basis, contrast, sums, v, rho);
        double degrees = basis.residualDegrees();
        if (noise == NoiseModel.AR1) {
            // Satterthwaite's rule: the variance is uncertain through rho as well as through the residuals.
            double slope =
                    Math.log(estimate(basis, contrast, sums, v, rho + NUDGE).variance / estimate.variance) / NUDGE;
            degrees = 1 / (1 / degrees + slope * slope * correction.variance(observed) / 2);
        }
        return new VoxelFit(estimate.effect, Math.sqrt(estimate.variance), degrees, rho);
    }

    double t() {
        return effect / error;
    }

    /**
     * Generalised least squares with the weight matrix W = (1 + rho²) I - rho D - rho² (ends). Q'WQ is a diagonal less
     * two outer products, one for each end of the run, which Woodbury's identity inverts.
     */
    private static Estimate estimate(Basis basis, double[] contrast, Sums sums, int v, double rho) {
        double rho2 = rho * rho;
        double last = sums.last[v];
        // Products, through the inverse diagonal, of Q'Wy, the contrast, and the first and last rows of Q.
        double[][] gram = new double[4][4];
        double[] row = new double[4];
        for (int c = 0; c < basis.rank(); c++) {
            row[1] = contrast[c];
            row[2] = basis.vectors[c][0];
            row[3] = basis.vectors[c][basis.volumes() - 1];
            row[0] = (1 + rho2) * sums.projections[c][v] - rho * sums.neighbourProjections[c][v] - rho2 * row[3] * last;
            double inverse = 1 / (1 + rho2 - rho * basis.lags[c]);
            for (int i = 0; i < 4; i++) {
                for (int j = i; j < 4; j++) {
                    gram[i][j] += row[i] * inverse * row[j];
                }
            }
        }
        for (int end = 3; end >= 2; end--) {
            double factor = rho2 / (1 - rho2 * gram[end][end]);
            for (int i = 0; i < end; i++) {
                for (int j = i; j < end; j++) {
                    gram[i][j] += factor * gram[i][end] * gram[j][end];
                }
            }
        }
        double total = (1 + rho2) * sums.squares[v] - 2 * rho * sums.products[v] - rho2 * last * last;
        return new Estimate(gram[0][1], (total - gram[0][0]) / basis.residualDegrees() * gram[1][1]);
    }
}
