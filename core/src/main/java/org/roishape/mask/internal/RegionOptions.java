package org.roishape.mask.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.roishape.roi.Spheres;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Where a study's regions come from. */
public final class RegionOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<Path> ATLAS = Option.file("atlas", "Atlas")
            .label("IMAGE")
            .help("A label image or a mask for all rows.")
            .in(ALL);

    public static final Option<String> ATLAS_COLUMN = Option.column("atlasColumn", "Label image column")
            .help("The column with each row's own label image.")
            .in(ALL);

    public static final Option<List<Path>> MASKS = Option.files("masks", "Mask files")
            .label("IMAGE")
            .several()
            .commandOnly()
            .help("Mask images, or folders of them. Each is one region, named after its file, and may have any grid.")
            .in(ALL);

    public static final Option<Path> LABELS = Option.file("labels", "Label list")
            .label("TABLE")
            .help("Optional names for an atlas's regions: a table with index and name, BIDS dseg.tsv, MRIcron text, a"
                    + " FreeSurfer colour table or FSL XML.")
            .in(ALL);

    static {
        ALL.share(LabelOptions.COLUMNS, LabelOptions.FIRST);
    }

    public static final Option<List<String>> ROIS = Option.texts("rois", "Only these regions")
            .label("ROI")
            .help("Label numbers or names, separated by commas. If empty, all regions.")
            .in(ALL);

    public static final Option<Double> MASK_THRESHOLD = Option.number("maskThreshold", "Mask threshold")
            .help("If set, the atlas is a probability map, whose one region is at or above this value.")
            .in(ALL);

    public static final Option<Path> SPHERES = Option.file("spheres", "Coordinates")
            .label("TABLE")
            .help("A table with the columns x, y and z in millimetres, and optionally name and radius.")
            .in(ALL);

    public static final Option<Double> RADIUS = Option.number("radius", "Sphere radius")
            .unit("mm")
            .byDefault(Spheres.DEFAULT_RADIUS)
            .above(0)
            .atMost(200)
            .help("For coordinates that have no radius of their own.")
            .in(ALL);

    private RegionOptions() {}

    /** Refuses flags that do not name one source of regions. A dialog has a switch for that. */
    public static Values checkFlags(Values values) {
        if (Stream.of(ATLAS, ATLAS_COLUMN, MASKS, SPHERES).filter(values::isSet).count() != 1) {
            throw new InputException("Give exactly one of --atlas, --atlas-column and --spheres, or --masks");
        }
        if (values.isSet(SPHERES) && Stream.of(LABELS, ROIS, MASK_THRESHOLD).anyMatch(values::isSet)) {
            throw new InputException("--labels, --rois and --mask-threshold go with an atlas, not with --spheres");
        }
        if (values.isSet(MASKS) && values.isSet(LABELS)) {
            throw new InputException("--labels goes with an atlas; masks are named after their files");
        }
        if (!values.isSet(LABELS) && LabelOptions.ALL.list().stream().anyMatch(values::isSet)) {
            throw new InputException("--label-columns and --first-label need --labels");
        }
        return values;
    }
}
