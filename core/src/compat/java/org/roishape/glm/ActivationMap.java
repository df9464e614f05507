package org.roishape.glm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.events.TaskRun;
import org.roishape.figure.Figure;
import org.roishape.glm.internal.ContrastMaps;
import org.roishape.image.Image;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/** One contrast of a first-level GLM: its maps, on the run's grid, are NaN where no model could be fitted. */
public final class ActivationMap {
    public static final Columns<ActivationMap> COLUMNS =
            Columns.<ActivationMap>of().include(ContrastMaps.COLUMNS, one -> one.inner);

    final ContrastMaps inner;

    ActivationMap(ContrastMaps inner) {
        this.inner = inner;
    }

    /**
     * Fits the model, reading the run volume by volume. Call it for one run at a time: it uses all threads, and up to a
     * third of the heap.
     *
     * @param mask on any grid; only voxels where it rounds to 1 or more are fitted. Null for all.
     */
    public static ActivationMap fit(
            TaskRun run, Confounds confounds, @Nullable Image mask, GlmSettings settings, Progress progress) {
        return new ActivationMap(ContrastMaps.fit(run, confounds.inner, mask, settings.toValues(), progress));
    }

    /** Its header states the median of the voxels' degrees of freedom. */
    public Image t() {
        return inner.t();
    }

    /** The map to threshold: it allows for each voxel's own degrees of freedom. */
    public Image z() {
        return inner.z();
    }

    /** The contrast's estimate, in the run's units. */
    public Image effect() {
        return inner.effect();
    }

    /** The design matrix, with a row per volume. */
    public Table design() {
        return inner.design();
    }

    /** Includes those about the events, the timing and the confounds. */
    public List<String> warnings() {
        return inner.warnings();
    }

    /** The z-map through its peak, and the design matrix. */
    public List<Figure> figures() {
        return inner.figures();
    }

    /** A paragraph to cite. */
    public String methods() {
        return inner.methods();
    }
}
