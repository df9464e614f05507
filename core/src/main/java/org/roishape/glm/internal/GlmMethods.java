package org.roishape.glm.internal;

import org.jspecify.annotations.Nullable;
import org.roishape.image.internal.PointLayout;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Values;

/** The sentences about a run's model that a paper could use. */
public final class GlmMethods {
    private GlmMethods() {}

    /** Each count is followed by a space, or is empty. */
    public static String model(Values settings, String conditions, String confounds, String drifts) {
        double smoothing = settings.get(GlmOptions.SMOOTHING);
        double highPass = settings.get(GlmOptions.HIGH_PASS);
        return (smoothing > 0
                        ? "Volumes were smoothed with a Gaussian of " + Numbers.format(smoothing)
                                + " mm full width at half maximum. "
                        : "")
                + "A general linear model was fitted to each voxel, with " + conditions
                + "conditions convolved with the canonical double-gamma response, " + confounds + "confounds, " + drifts
                + "cosine drift terms" + (highPass > 0 ? " (cut-off " + Numbers.format(highPass) + " s)" : "")
                + " and a constant. "
                + switch (GlmOptions.noise(settings)) {
                    case AR1 ->
                        "Noise was prewhitened with an AR(1) coefficient per voxel, corrected for the bias of"
                                + " residuals, and t was turned into z with Satterthwaite degrees of freedom that allow"
                                + " for the coefficient's uncertainty. ";
                    case AR1_UNCORRECTED ->
                        "Noise was prewhitened with the AR(1) coefficient of each voxel's residuals. ";
                    case WHITE -> "Noise was taken as independent over time. ";
                };
    }

    /** What differs for a run on a surface, or empty. */
    static String ofSurface(Values values, @Nullable PointLayout layout) {
        if (layout == null || !layout.hasSurface()) {
            return "";
        }
        return "The vertices of the cortex were fitted as voxels are"
                + (values.get(GlmOptions.SMOOTHING) > 0
                        ? ", and smoothed along their mesh with weights by area. "
                        : ". ");
    }
}
