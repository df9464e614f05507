package org.roishape.cmrep.internal.analysis;

import java.nio.file.Path;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** Into whose space an image in shape coordinates is projected, and how. */
public final class ProjectOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<Path> MODEL = Option.file("model", "Model")
            .byDefault(Path.of(""))
            .required()
            .commandOnly()
            .help("The subject's model.")
            .in(ALL);

    public static final Option<Path> LIKE = Option.file("like", "Grid")
            .label("IMAGE")
            .byDefault(Path.of(""))
            .required()
            .commandOnly()
            .help("An image of that subject, which gives the grid and the figure's background.")
            .in(ALL);

    public static final Option<Boolean> NEAREST = Option.toggle("nearest", "Nearest point")
            .help("Take the nearest point's value, as labels and p-values need, and do not interpolate.")
            .in(ALL);

    static {
        ALL.share(VolumeChoice.VOLUME);
    }

    private ProjectOptions() {}
}
