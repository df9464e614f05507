package org.roishape.wavelet;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.roishape.events.TaskRun;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.wavelet.internal.XwtOptions;

/** How strongly the ROIs' voxels respond to the contrast; NaN where that is not known. */
record Response(IntToDoubleFunction t, IntToDoubleFunction z) {
    /** A model that cannot be fitted costs only a warning, since coherence does not need it. */
    static Response of(
            TaskRun run, HeldSeries series, int[] voxels, Values settings, Progress progress, Consumer<String> warn) {
        try {
            return Signals.response(run, series, voxels, settings.get(XwtOptions.CONTRAST), progress);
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
}
