package org.roishape.peaks.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.internal.InputLog;
import org.roishape.roi.Atlas;
import org.roishape.roi.RoiSource;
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

    /** Like {@link #open}, for an analysis that also takes surface maps. */
    public static @Nullable RoiSource regions(Values values, InputLog inputs) {
        Values names = values.with(RegionOptions.LABELS, values.find(LABELS).orElse(null));
        return values.find(ATLAS)
                .flatMap(file -> onSurface(file, names, inputs))
                .orElseGet(() -> open(values, inputs));
    }

    /** The regions of a CIFTI or surface file, or of several files with commas between them. Empty for a plain volume. */
    public static Optional<RoiSource> onSurface(Path given, Values values, InputLog inputs) {
        List<Path> files = SurfaceNames.listed(given);
        if (files.size() == 1 && NiftiFile.open(given).layout().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Regions(values, inputs)
                .sharedAtlas(files.stream()
                        .map(file -> ImageInput.of(inputs.image(file)))
                        .toList()));
    }

    /** The atlas, if one is chosen. */
    public static @Nullable Atlas open(Values values, InputLog inputs) {
        return values.find(ATLAS)
                .map(file -> inputs.atlas(file, inputs.labels(values, LABELS)))
                .orElse(null);
    }
}
