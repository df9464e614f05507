package org.roishape.image;

import java.util.function.ObjIntConsumer;
import org.roishape.image.internal.Statistic;
import org.roishape.image.internal.Timing;
import org.roishape.task.Progress;

/** An image that gives its volumes one at a time, as often as asked, so that a long run need not fit in memory. */
public interface VolumeSource {
    Grid grid();

    int volumes();

    Metadata metadata();

    /**
     * For RoiShape's own use: the statistic that the values are, if that is known.
     *
     * @hidden
     */
    default Statistic statistic() {
        return Statistic.NONE;
    }

    /**
     * For RoiShape's own use: what a sidecar says about the times of the volumes.
     *
     * @hidden
     */
    default Timing timing() {
        return Timing.NONE;
    }

    /**
     * Gives each volume's values and number to the visitor, in order. The visitor must neither change nor keep the
     * array.
     */
    void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor);
}
