package org.roishape.simulation.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.roishape.image.Grid;
import org.roishape.image.Smoothing;

/** The noise of simulated z-maps: Gaussian, and as smooth as that of a usual pipeline. */
public final class SmoothNoise {
    private static final double DEVIATION = 0.7;
    private static final double FWHM = 6;

    private SmoothNoise() {}

    public static double[] on(Grid grid, UniformRandomProvider random) {
        double[] white = ZigguratSampler.NormalizedGaussian.of(random)
                .samples(grid.size())
                .toArray();
        double[] smooth = Smoothing.gaussian(grid, white, FWHM);
        double deviation =
                Math.sqrt(Arrays.stream(smooth).map(v -> v * v).average().orElseThrow());
        return Arrays.stream(smooth).map(v -> DEVIATION * v / deviation).toArray();
    }
}
