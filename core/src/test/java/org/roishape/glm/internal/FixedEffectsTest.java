package org.roishape.glm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;

class FixedEffectsTest {
    private static final Grid GRID = new Grid(2, 1, 1, Affine.scaling(3, 3, 3, 0, 0, 0));
    private static final Grid MIRRORED = new Grid(2, 1, 1, Affine.scaling(-3, 3, 3, 3, 0, 0));

    /** Meier (1953, Biometrics 9:59) gives the variance and the degrees of freedom of a mean with estimated weights. */
    @Test
    void twoRunsGiveMeiersWeightedMean() {
        Image first = Image.of(GRID, new double[] {3, 1});
        FixedEffects runs = new FixedEffects(first);
        runs.add(new FixedEffects.Run(first, new float[] {0.5f, 1}, new float[] {10, 10}, new double[2]), 1);
        Image second = Image.of(MIRRORED, new double[] {7, 32});
        runs.add(new FixedEffects.Run(second, new float[] {Float.NaN, 4}, new float[] {9, 20}, new double[2]), 0.25);
        FixedEffects.Maps maps = runs.maps("a");

        // 3 ± 0.5 and 8 ± 1 have the weights 4 and 1, and so the shares 0.8 and 0.2.
        double variance = (1 + 4 * (0.8 * 0.2 / 10 + 0.2 * 0.8 / 20)) / 5;
        double degrees = 1 / (0.8 * 0.8 / 10 + 0.2 * 0.2 / 20);
        double t = 4 / Math.sqrt(variance);
        double z = -new NormalDistribution(null, 0, 1)
                .inverseCumulativeProbability(new TDistribution(null, degrees).cumulativeProbability(-t));
        assertThat(maps.effect().values()[0]).isCloseTo(4, within(1e-12));
        assertThat(maps.t().values()[0]).isCloseTo(t, within(1e-12));
        assertThat(maps.degrees()).isCloseTo(degrees, within(1e-12));
        assertThat(maps.highest()).isEqualTo(maps.z().values()[0]).isCloseTo(z, within(1e-6));
        assertThat(maps.t().values()[1]).isNaN();
        assertThat(new int[] {maps.runs(), maps.voxels()}).containsExactly(2, 1);
    }

    @Test
    void aRunHasABaselineUnlessAQuarterOfItsFittedVoxelsLackOne() {
        assertThat(run(9, 5, -1, 3, 4, -99).meanSignal()).isEqualTo(4);
        assertThat(run(9, 5, -1, 3, 4, -99).hasBaseline()).isTrue();
        assertThat(run(9, 5, 0, 3, 99).hasBaseline()).isFalse();
        assertThat(run(9, 5, -21, 3, 4, 99).hasBaseline()).isFalse();
    }

    /** The last voxel was not fitted. */
    private static FixedEffects.Run run(double... means) {
        float[] errors = new float[means.length];
        errors[means.length - 1] = Float.NaN;
        return new FixedEffects.Run(Image.of(GRID, new double[2]), errors, errors, means);
    }
}
