package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.List;
import org.roishape.table.internal.Markers;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** The options of everything that takes a study: which column, which rows, and what to do about a bad file. */
public final class RowOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<String> IMAGE_COLUMN = Option.column("studyColumn", "Study table's path column")
            .flag("--image-column")
            .byDefault(ImageRows.PATH)
            .help("The column of the study table that names the images.")
            .in(ALL);

    public static final Option<List<String>> WHERE = Option.pairs("where", "Only rows where")
            .label("COL=A[,B]")
            .help(
                    "Use only rows that meet these conditions, such as stat=z. Name a column twice to allow either value.")
            .in(ALL);

    public static final Option<Boolean> SKIP_UNREADABLE = Option.toggle("skipUnreadable", "Skip unreadable files")
            .help("Note an unreadable file and go on, instead of stopping.")
            .in(ALL);

    /** For what reads a table or a folder itself: what to join to it. */
    public static final OptionSet JOINING = OptionSet.of();

    public static final Option<Path> PARTICIPANTS = Option.file("participants", "Table of subjects")
            .label("TABLE")
            .help(
                    "A table with a row per subject, whose columns are added to each of that subject's rows. If not set, a"
                            + " folder's BIDS participants.tsv.")
            .in(JOINING);

    public static final Option<List<String>> JOIN_BY = Option.texts("joinBy", "Join by")
            .label("COL[=COL]")
            .help("The column with the ids in the table of subjects, then any that tell a subject's rows apart, as in"
                    + " scan_no,visit=session. After an equals sign stands the study's column.")
            .in(JOINING);

    static {
        JOINING.share(Markers.MISSING, Markers.NOT_MISSING);
    }

    /** For what is given its rows already chosen. */
    public static final OptionSet SKIPPING = ALL.without(IMAGE_COLUMN, WHERE);

    private RowOptions() {}
}
