package org.roishape.cmrep.internal.sampling;

import java.nio.file.Path;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** How images are read into shape coordinates. */
public final class SampleOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<Path> MODEL = Option.file("model", "Common model")
            .commandOnly()
            .help(
                    "One model for all rows, for images in a common space. Without it, each row's, from the column 'model'.")
            .in(ALL);

    public static final Option<Boolean> NEAREST = Option.toggle("nearest", "Nearest voxel")
            .help("Take the nearest voxel's value, as labels need, and do not interpolate.")
            .in(ALL);

    public static final Option<Double> SMOOTH_ALONG = Option.number("smoothAlong", "Smoothing along")
            .unit("mm")
            .byDefault(0.0)
            .atLeast(0)
            .help("Smoothing along the structure, as a full width at half maximum; 0 for none.")
            .in(ALL);

    public static final Option<Double> SMOOTH_ACROSS = Option.number("smoothAcross", "Smoothing across")
            .unit("mm")
            .byDefault(0.0)
            .atLeast(0)
            .help("Smoothing from face to face, as a full width at half maximum; 0 for none.")
            .in(ALL);

    static {
        ALL.share(VolumeChoice.VOLUME);
    }

    private SampleOptions() {}

    /** Refuses values that are each in bounds but do not go together. */
    public static Values check(Values values) {
        if (values.get(NEAREST) && values.get(SMOOTH_ALONG) + values.get(SMOOTH_ACROSS) > 0) {
            throw new InputException("Labels cannot be smoothed. Choose either nearest-neighbour or smoothing.");
        }
        return values;
    }
}
