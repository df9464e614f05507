package org.roishape.roi.internal;

import java.util.List;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** How to read a label list where its own form misleads. Every analysis that takes a list has these. */
public final class LabelOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<List<String>> COLUMNS = Option.texts("labelColumns", "Label list's columns")
            .label("COL")
            .help("The label list's column of voxel values, or one for each side, and its column of names."
                    + " Without a header, count the columns from 1.")
            .in(ALL);

    public static final Option<Integer> FIRST = Option.integer("firstLabel", "First label")
            .help("The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that"
                    + " counts its regions from 0.")
            .in(ALL);

    private LabelOptions() {}
}
