package org.roishape.fibres.internal;

import java.nio.file.Path;
import java.util.List;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** Where the fibre check finds its inputs, and how it judges them. */
public final class FibreOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<String> STREAMLINES = Option.column("streamlinesColumn", "Streamlines column")
            .help("Each subject's .trk, .tck or .trx file. If not set, the column called streamlines or tracts.")
            .in(ALL);

    public static final Option<String> BEFORE = Option.column("beforeColumn", "ROIs before")
            .help("The column with each subject's ROIs before optimisation, in the space of the streamlines.")
            .in(ALL);

    public static final Option<String> AFTER = Option.column("afterColumn", "ROIs after")
            .help("The column with the same ROIs after optimisation.")
            .in(ALL);

    public static final Option<String> AFFINE = Option.column("affineColumn", "Affine column")
            .help("For subjects in spaces of their own: a text file with the matrix from the subject's world"
                    + " millimetres to the common space's. If not set, the column called to_common, if any.")
            .in(ALL);

    public static final Option<Path> LABELS = Option.file("labels", "Label list")
            .label("TABLE")
            .help("Optional names for the regions of label images.")
            .in(ALL);

    static {
        ALL.share(LabelOptions.COLUMNS, LabelOptions.FIRST);
    }

    public static final Option<Integer> MIN_FIBRES = Option.integer("minFibres", "Fewest fibres")
            .byDefault(10)
            .atLeast(1)
            .help("A subject with fewer fibres in an ROI, before or after, is left out of that ROI.")
            .in(ALL);

    public static final Option<Integer> DRAWS = Option.integer("draws", "Random ROIs")
            .byDefault(199)
            .within(19, 1999)
            .help("How many random ROIs of the new size give the change that size alone brings.")
            .in(ALL);

    public static final Option<Long> SEED = Option.seed("seed", "Seed")
            .byDefault(1L)
            .help("Seeds the random ROIs.")
            .in(ALL);

    /** The columns that are taken when none is chosen. */
    public static final List<String> STREAMLINES_NAMES =
            List.of("streamlines", "tracts", "tractogram", "fibres", "fibers");

    public static final List<String> BEFORE_NAMES = List.of("rois_before", "roi_start", "labels_before", "before");
    public static final List<String> AFTER_NAMES = List.of("rois_after", "roi_mask", "labels_after", "after", "rois");
    public static final String AFFINE_NAME = "to_common";

    private FibreOptions() {}
}
