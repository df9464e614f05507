package org.roishape.glm;

import org.roishape.glm.internal.GlmOptions;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.Values;

/**
 * What to fit and test.
 *
 * @param contrast such as {@code face - house}; empty for the mean of all conditions against rest
 * @param highPass drifts with longer periods, in seconds, are modelled; 0 for none
 * @param smoothing the Gaussian's full width at half maximum in millimetres; 0 for none
 */
public record GlmSettings(String contrast, double highPass, double smoothing, Noise noise) {
    /** How noise is taken to depend on that of the volume before. */
    public enum Noise {
        /** AR(1), allowing for the bias and the uncertainty of each voxel's coefficient. */
        AR1,
        /** AR(1) with the residuals' own coefficient, as in nipy; p-values are somewhat too small. */
        AR1_UNCORRECTED,
        /** Not at all: ordinary least squares. On real runs p-values are far too small. */
        WHITE
    }

    /** @deprecated Start from {@link #defaults} instead. */
    @Deprecated(since = "1.1")
    public GlmSettings {
        GlmOptions.check(values(contrast, highPass, smoothing, noise));
    }

    public static GlmSettings defaults() {
        return of(Values.DEFAULTS);
    }

    private static GlmSettings of(Values values) {
        return new GlmSettings(
                GlmOptions.contrast(values),
                values.get(GlmOptions.HIGH_PASS),
                values.get(GlmOptions.SMOOTHING),
                Noise.valueOf(GlmOptions.noise(values).name()));
    }

    Values toValues() {
        return values(contrast, highPass, smoothing, noise);
    }

    private static Values values(String contrast, double highPass, double smoothing, Noise noise) {
        return Values.DEFAULTS
                .with(GlmOptions.CONTRAST, contrast)
                .with(GlmOptions.HIGH_PASS, highPass)
                .with(GlmOptions.SMOOTHING, smoothing)
                .with(GlmOptions.NOISE, Option.spell(noise));
    }

    public GlmSettings withContrast(String expression) {
        return of(toValues().with(GlmOptions.CONTRAST, expression));
    }

    public GlmSettings withHighPass(double seconds) {
        return of(toValues().with(GlmOptions.HIGH_PASS, seconds));
    }

    public GlmSettings withSmoothing(double millimetres) {
        return of(toValues().with(GlmOptions.SMOOTHING, millimetres));
    }

    public GlmSettings withNoise(Noise model) {
        return of(toValues().with(GlmOptions.NOISE, Option.spell(model)));
    }
}
