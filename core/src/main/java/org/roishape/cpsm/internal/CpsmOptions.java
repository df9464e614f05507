package org.roishape.cpsm.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.roishape.nifti.ImageNames;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** What maps are compared with, and which of their voxels count. */
public final class CpsmOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<ReferenceKind> REFERENCE = Option.choice("reference", "Reference", ReferenceKind.MEAN)
            .nodeOnly()
            .help("What each map is compared with, unless the second input is connected.")
            .in(ALL);

    public static final Option<Path> REFERENCE_IMAGE = Option.file("referenceImage", "Reference image")
            .nodeOnly()
            .help("A map in the same space as the others.")
            .in(ALL);

    /** The one flag that stands for both of the above; see {@link #splitReference}. */
    public static final Option<Path> REFERENCE_OR_IMAGE = Option.file("referenceOrImage", "Reference")
            .flag("--reference")
            .label("REF")
            .commandOnly()
            .byDefault(Path.of(Values.DEFAULTS.get(REFERENCE).label()))
            .help("What each map is compared with: mean, leave-one-out, pairs, or an image file.")
            .in(ALL);

    public static final Option<Double> THRESHOLD = Option.number("threshold", "Threshold")
            .byDefault(3.0)
            .above(0)
            .help("Voxels at or above this value are active. At 0, a background of zeros would be.")
            .in(ALL);

    public static final Option<PrimaryRule> PRIMARY = Option.choice("primary", "Primary cluster", PrimaryRule.OVERLAP)
            .label("RULE")
            .help(
                    "Which of a map's clusters is compared with the reference's largest: overlap (most voxels inside it) or largest.")
            .in(ALL);

    public static final Option<String> GROUP = Option.column("groupColumn", "Within groups of")
            .flag("--group")
            .help("Take means and pairs within this column's groups.")
            .in(ALL);

    private CpsmOptions() {}

    /** Sets the kind of reference, and its image if it has one, from the flag. */
    public static Values splitReference(Values values) {
        Path given = values.get(REFERENCE_OR_IMAGE);
        ReferenceKind kind = Stream.of(ReferenceKind.MEAN, ReferenceKind.LEAVE_ONE_OUT, ReferenceKind.PAIRS)
                .filter(word -> word.label().equalsIgnoreCase(String.valueOf(given.getFileName())))
                .findFirst()
                .orElse(ReferenceKind.IMAGE);
        if (kind != ReferenceKind.IMAGE) {
            return values.with(REFERENCE, kind);
        }
        if (!ImageNames.isImage(given.toString()) && !Files.exists(given)) {
            throw new InputException(
                    "--reference must be mean, leave-one-out, pairs or an image file, not '" + given + "'");
        }
        if (values.isSet(GROUP)) {
            throw new InputException("--group has no effect with a reference image");
        }
        return values.with(REFERENCE, kind).with(REFERENCE_IMAGE, given);
    }
}
