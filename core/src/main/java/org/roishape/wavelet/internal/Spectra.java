package org.roishape.wavelet.internal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The high-frequency band of held voxels, transformed when first needed and remembered while there is room. */
final class Spectra {
    private final HeldSeries series;
    private final Morlet morlet;
    private final AtomicReferenceArray<float[][]> known;
    private final AtomicLong room;
    private final @Nullable Residuals residuals;

    /** @param bytes the memory for remembering, which pays only if several paradigms are tried */
    Spectra(HeldSeries series, int scales, long bytes) {
        this.series = series;
        morlet = new Morlet(series.volumes(), scales);
        known = new AtomicReferenceArray<>(series.size());
        room = new AtomicLong(bytes / (4L * scales * series.volumes()));
        residuals = null;
    }

    private Spectra(Spectra shared, @Nullable Residuals residuals) {
        series = shared.series;
        morlet = shared.morlet;
        known = shared.known;
        room = shared.room;
        this.residuals = residuals;
    }

    /** The same transforms, against the noise that a model leaves; with null, against that of the whole series. */
    Spectra against(@Nullable Residuals model) {
        return new Spectra(this, model);
    }

    /** The same with so many scales, none of them remembered. */
    Spectra withScales(int scales) {
        return new Spectra(series, scales, 0).against(residuals);
    }

    HeldSeries series() {
        return series;
    }

    int scales() {
        return morlet.scales();
    }

    /** As {@link Morlet#power}. */
    float[][] power(int voxel) {
        float[][] power = againstItself(voxel);
        if (residuals == null) {
            return power;
        }
        double[] centred = series.centred(voxel);
        RedNoise whole = RedNoise.of(centred, 1);
        RedNoise left = residuals.noise(centred);
        float[][] scaled = new float[power.length][centred.length];
        for (int j = 0; j < power.length; j++) {
            float ratio = (float) (whole.power(Morlet.period(j)) / left.power(Morlet.period(j)));
            for (int n = 0; n < centred.length; n++) {
                scaled[j][n] = power[j][n] == 0 ? 0 : ratio * power[j][n];
            }
        }
        return scaled;
    }

    private float[][] againstItself(int voxel) {
        int slot = series.slot(voxel);
        float[][] power = known.get(slot);
        if (power == null) {
            power = morlet.power(series.centred(voxel));
            if (room.decrementAndGet() >= 0) {
                known.set(slot, power);
            }
        }
        return power;
    }
}
