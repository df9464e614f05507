package org.roishape.peaks.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.roishape.report.internal.InputLog;
import org.roishape.roi.Atlas;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** The options that name peaks from an atlas. */
public final class PeakNames {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<Path> ATLAS = Option.file("atlas", "Atlas")
            .label("IMAGE")
            .help("An optional label image whose regions name the peaks.")
            .in(ALL);

    public static final Option<Path> LABELS = Option.file("labels", "Label list")
            .label("TABLE")
            .needs(ATLAS)
            .help("Optional names for the atlas's labels.")
            .in(ALL);

    static {
        ALL.share(LabelOptions.COLUMNS, LabelOptions.FIRST);
    }

    private PeakNames() {}

    /** The atlas, if one is chosen. */
    public static @Nullable Atlas open(Values values, InputLog inputs) {
        return values.find(ATLAS)
                .map(file -> inputs.atlas(file, inputs.labels(values, LABELS)))
                .orElse(null);
    }
}
