package org.roishape.roi.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.roishape.task.InputException;

/** One way to read a label list, with what had to be assumed. */
public final class Entries {
    /** A voxel value and its name, with the place to name if either is wrong. */
    public record Entry(double label, String name, String place) {}

    /** How the voxel values were found, the surest first. */
    enum Numbering {
        /** By the list's format, or in a column that the user or its header calls so. */
        STATED,
        /** In a column whose header suggests it. */
        SUGGESTED,
        /** In any column of whole numbers. */
        POSSIBLE,
        /** The list has only names, which are counted from 1. */
        COUNTED
    }

    final List<Entry> all = new ArrayList<>();
    final List<String> warnings;

    /** Readings by other columns, among which only the atlas can decide. */
    final List<Entries> rivals = new ArrayList<>();

    Numbering numbering = Numbering.STATED;

    /** The columns of voxel values, separated by commas; empty if the list is no table. */
    String indexColumns = "";

    String nameColumn = "";

    Entries(List<String> warnings) {
        this.warnings = new ArrayList<>(warnings);
    }

    /** Names that are given by their voxel values. */
    public static Entries of(Map<Integer, String> names) {
        Entries entries = new Entries(List.of());
        names.forEach((label, name) -> entries.all.add(new Entry(label, name, "The label list")));
        return entries;
    }

    void add(double label, String name, String place) {
        all.add(new Entry(label, name.strip(), place));
    }

    /** Names by voxel value, with so much added to each; the background, 0, is left out. */
    SortedMap<Integer, String> names(int shift) {
        SortedMap<Integer, String> names = new TreeMap<>();
        for (Entry entry : all) {
            double label = entry.label + shift;
            if (label != Math.rint(label) || Math.abs(label) > Integer.MAX_VALUE) {
                throw new InputException(entry.place + ": needs a whole number, the region's voxel value.");
            }
            String earlier = label > 0 && !entry.name.isEmpty() ? names.putIfAbsent((int) label, entry.name) : null;
            if (earlier != null && !earlier.equals(entry.name)) {
                throw new InputException(entry.place + ": label " + (int) label + " is both '" + earlier + "' and '"
                        + entry.name + "'. Keep one.");
            }
        }
        return names;
    }

    Optional<Entry> lowest() {
        return all.stream().min(Comparator.comparingDouble(Entry::label));
    }
}
