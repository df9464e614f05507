package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.List;
import org.roishape.table.internal.Markers;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** The options of everything that takes a study: which column, which rows, and what to do about a bad file. */
public final class RowOptions {
    static final String PATH = "path";

    public static final OptionSet ALL = OptionSet.of();

    public static final Option<String> IMAGE_COLUMN = Option.column("studyColumn", "Study table's path column")
            .flag("--image-column")
            .byDefault(PATH)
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

    /** For what takes one map from each row. */
    public static final OptionSet MAPS = OptionSet.of();

    public static final Option<String> VOLUME_COLUMN = Option.column("volumeColumn", "Volume column")
            .commandOnly("Volume column")
            .help("The column with each row's map within its file: a number, counted from 1, or a name.")
            .in(MAPS);

    public static final Option<Boolean> EACH_VOLUME = Option.toggle("eachVolume", "A row for each volume")
            .commandOnly("A row for each volume")
            .help("Give each map of a file a row, with its name or number in the column volume.")
            .in(MAPS);

    /** For what is given its rows already chosen. */
    public static final OptionSet SKIPPING = ALL.without(IMAGE_COLUMN, WHERE);

    private RowOptions() {}
}
