package org.roishape.wavelet;

import org.jspecify.annotations.Nullable;
import org.roishape.events.TaskRun;
import org.roishape.image.Image;
import org.roishape.task.Progress;
import org.roishape.wavelet.internal.XwtOptimiser;

/** Moves and reshapes ROIs so that their voxels interact at more of a block paradigm's transitions. */
public final class RoiOptimiser {
    private RoiOptimiser() {}

    /**
     * Optimises all ROIs at once. Each run is read once, and only voxels within reach of an ROI are kept. Call it for
     * one run at a time, since it uses all threads.
     *
     * @param greyMatter a mask or probability map on any grid, outside which no voxel is used; null for no such limit
     * @param heldOut a second run of the same subject in the same space, on which the result is only measured
     */
    public static OptimisedNetwork optimise(
            TaskRun run,
            StartingRois starts,
            @Nullable Image greyMatter,
            @Nullable TaskRun heldOut,
            XwtSettings settings,
            Progress progress) {
        return new OptimisedNetwork(
                XwtOptimiser.optimise(run, starts.inner, greyMatter, heldOut, settings.toValues(), progress));
    }
}
