package org.roishape.wavelet.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.roishape.events.TaskRun;
import org.roishape.glm.internal.ContrastMaps;
import org.roishape.glm.internal.GlmOptions;
import org.roishape.glm.internal.NuisanceRegressors;
import org.roishape.image.VolumeSource;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** How strongly the ROIs' voxels respond to the contrast; NaN where that is not known. */
record Response(IntToDoubleFunction t, IntToDoubleFunction z) {
    /** A model that cannot be fitted costs only a warning, since coherence does not need it. */
    static Response of(
            TaskRun run, HeldSeries series, int[] voxels, Values settings, Progress progress, Consumer<String> warn) {
        try {
            return fit(run, series, voxels, settings.get(XwtOptions.CONTRAST), progress);
        } catch (InputException e) {
            warn.accept(WarningKind.LOSS.of("Mean z is left out. " + e.getMessage()));
            return new Response(voxel -> Double.NaN, voxel -> Double.NaN);
        }
    }

    double meanZ(int[] voxels) {
        return known(voxels).average().orElse(Double.NaN);
    }

    /** The mean of the ROIs' means. */
    double meanZ(int[][] rois) {
        return Arrays.stream(rois).mapToDouble(this::meanZ).average().orElse(Double.NaN);
    }

    /** The z furthest from 0. */
    double peakZ(int[] voxels) {
        return known(voxels).reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a).orElse(Double.NaN);
    }

    private DoubleStream known(int[] voxels) {
        return Arrays.stream(voxels).mapToDouble(z).filter(Double::isFinite);
    }

    /** The statistics of a contrast at some rising voxels, from the default GLM. */
    private static Response fit(TaskRun run, HeldSeries series, int[] voxels, String contrast, Progress progress) {
        VolumeSource row = series.inARow(voxels);
        // A lag stands in for the haemodynamic delay, which the GLM models by itself.
        TaskRun same = TaskRun.of(row, run.events(), run.repetitionTime(), -run.lag());
        Values settings = Values.DEFAULTS.with(GlmOptions.CONTRAST, contrast);
        ContrastMaps map = ContrastMaps.fit(same, NuisanceRegressors.NONE, null, settings, progress);
        return new Response(
                voxel -> map.t().values()[Arrays.binarySearch(voxels, voxel)],
                voxel -> map.z().values()[Arrays.binarySearch(voxels, voxel)]);
    }
}
