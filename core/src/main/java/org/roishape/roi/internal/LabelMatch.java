package org.roishape.roi.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * Gives a list's names to the labels that an atlas has. A list may count from 0, have no numbers, or have several
 * columns of them, and only the atlas shows which reading is right.
 */
public final class LabelMatch {
    private static final Pattern BACKGROUND = Pattern.compile("(?i)|.*(background|unknown|unlabell?ed|unclassified"
            + "|unassigned|undefined|medial.?wall|outside).*|bg|bkg|clear( label)?|none|null|nothing|empty|air|void"
            + "|exterior|no.?(label|region|data)|non.?(brain|cortex)|not.?(brain|labell?ed|used)|zero|0|[-?*.]+");

    private final String source;
    private final Entries list;
    private final Optional<Integer> first;

    /** The names by voxel value, and how they were found. */
    public record Matched(SortedMap<Integer, String> names, List<String> warnings, String account) {}

    /** The user may have given the voxel value of the first entry. */
    public LabelMatch(String source, Entries list, Optional<Integer> first) {
        this.source = source;
        this.list = list;
        this.first = first;
    }

    static boolean isBackground(String name) {
        return BACKGROUND.matcher(name).matches();
    }

    /** The likeliest reading where there is no atlas to ask. */
    public Matched alone() {
        List<String> warnings = new ArrayList<>(list.warnings);
        if (first.isPresent()) {
            return given(list);
        }
        if (list.numbering == Entries.Numbering.COUNTED) {
            warnings.add(WarningKind.DOUBT.of(
                    source + ": has no voxel values, so its names were counted from 1, which may be wrong."
                            + " To be sure, give the first one's value (--first-label)."));
            return new Matched(list.names(startsWithBackground(list) ? -1 : 0), warnings, "");
        }
        list.rivals.stream()
                .filter(rival -> rival.numbering != Entries.Numbering.POSSIBLE)
                .findFirst()
                .ifPresent(rival -> warnings.add(notRival(list, rival)));
        list.lowest()
                .filter(entry -> entry.label() == 0 && !isBackground(entry.name()))
                .ifPresent(entry -> warnings.add(zeroAsBackground(entry)));
        return new Matched(list.names(0), warnings, "");
    }

    /** The reading that fits the labels that an atlas has voxels of. */
    public Matched to(SortedSet<Integer> present) {
        if (first.isPresent()) {
            return given(list);
        }
        if (present.isEmpty() || list.all.isEmpty()) {
            return alone();
        }
        if (list.numbering == Entries.Numbering.COUNTED) {
            return inOrder(present);
        }
        List<String> warnings = new ArrayList<>(list.warnings);
        Entries chosen = columns(present, warnings);
        int shift = shift(chosen, present, warnings);
        return new Matched(
                chosen.names(shift),
                warnings,
                by(chosen) + (shift == 0 ? "" : shift > 0 ? ", with 1 added to each" : ", with 1 taken from each"));
    }

    private Matched given(Entries entries) {
        int shift = first.orElseThrow()
                - (int) entries.lowest().map(Entries.Entry::label).orElse(0.0).doubleValue();
        return new Matched(
                entries.names(shift), entries.warnings, by(entries) + ", counted from " + first.orElseThrow());
    }

    private static String by(Entries entries) {
        String values = entries.numbering == Entries.Numbering.COUNTED
                ? "by their order"
                : entries.indexColumns.isEmpty()
                        ? "by its numbers"
                        : "by the numbers in '" + entries.indexColumns + "'";
        return entries.nameColumn.isEmpty() ? values : "from its column '" + entries.nameColumn + "' " + values;
    }

    /** Names alone fit if there is one for each label, or for each number up to the highest. */
    private Matched inOrder(SortedSet<Integer> present) {
        List<String> all = list.all.stream().map(Entries.Entry::name).toList();
        List<String> names =
                startsWithBackground(list) && !fits(all.size(), present) ? all.subList(1, all.size()) : all;
        if (!fits(names.size(), present)) {
            throw new InputException(source + ": has " + names.size() + " names and no voxel values, and the atlas has "
                    + present.size() + " labels, up to " + present.last() + ". Add an index column, or give the first"
                    + " name's voxel value (--first-label 1, or 0 if it is no region).");
        }
        Iterator<Integer> labels = names.size() == present.size()
                ? present.iterator()
                : IntStream.rangeClosed(1, names.size()).iterator();
        SortedMap<Integer, String> named = new TreeMap<>();
        names.forEach(name -> named.put(labels.next(), name));
        List<String> warnings = new ArrayList<>(list.warnings);
        warnings.add(WarningKind.DOUBT.of(source + ": has no voxel values, so its " + names.size()
                + " names were given to the labels in"
                + " their order, as '" + names.get(0) + "' to " + named.firstKey() + ". If that order may be wrong, add"
                + " an index column."));
        return new Matched(named, warnings, by(list));
    }

    private static boolean fits(int names, SortedSet<Integer> present) {
        return names == present.size() || names == present.last();
    }

    /** The reading that names all labels. If two do, the surer one, and among equals none. */
    private Entries columns(SortedSet<Integer> present, List<String> warnings) {
        List<Entries> fitting = Stream.concat(Stream.of(list), list.rivals.stream())
                .filter(entries -> names(entries, 0, present))
                .toList();
        if (fitting.isEmpty()) {
            list.rivals.stream()
                    .filter(rival -> rival.numbering != Entries.Numbering.POSSIBLE)
                    .findFirst()
                    .ifPresent(rival -> warnings.add(notRival(list, rival)));
            return list;
        }
        Entries best = fitting.get(0);
        if (!best.equals(list) && best.numbering == Entries.Numbering.POSSIBLE && names(list, 1, present)) {
            return list;
        }
        if (!best.equals(list)) {
            warnings.add(WarningKind.ROUTINE.of(source + ": the voxel values were taken from '" + best.indexColumns
                    + "', which fits the atlas" + " as '" + list.indexColumns
                    + "' does not. To be sure, name the columns (" + flag(best) + ")."));
        }
        for (Entries other : fitting.subList(1, fitting.size())) {
            if (other.numbering == best.numbering) {
                throw new InputException(source + ": the voxel values may be those in '" + best.indexColumns
                        + "' or in '"
                        + other.indexColumns + "', which give the regions other names. Name the columns (" + flag(best)
                        + " or " + flag(other) + ").");
            }
            if (other.numbering != Entries.Numbering.POSSIBLE || best.numbering != Entries.Numbering.STATED) {
                warnings.add(notRival(best, other));
            }
        }
        return best;
    }

    private String notRival(Entries chosen, Entries rival) {
        return WarningKind.DOUBT.of(
                source + ": the voxel values were taken from '" + chosen.indexColumns + "', not '" + rival.indexColumns
                        + "', so the names may be wrong. If they are, name the columns (" + flag(rival) + ").");
    }

    private static String flag(Entries entries) {
        String columns = entries.indexColumns + "," + entries.nameColumn;
        return "--label-columns " + (columns.matches("[\\w,]+") ? columns : "\"" + columns + "\"");
    }

    /** A list may give 0 to its first region, or 1 to the background. */
    private int shift(Entries entries, SortedSet<Integer> present, List<String> warnings) {
        Entries.Entry lowest = entries.lowest().orElseThrow();
        boolean background = startsWithBackground(entries);
        int shift = lowest.label() == 0 && !background
                ? 1
                : lowest.label() == 1 && background && !lowest.name().isEmpty() ? -1 : 0;
        if (shift == 0) {
            return 0;
        }
        String counts = source + ": gives " + (int) lowest.label() + " to '" + lowest.name() + "'";
        String asItIs = "--first-label " + (int) lowest.label();
        String moved = "--first-label " + ((int) lowest.label() + shift);
        boolean fitsAsItIs = names(entries, 0, present);
        if (!names(entries, shift, present) || (fitsAsItIs && entries.names(0).size() == present.size())) {
            if (shift > 0) {
                warnings.add(zeroAsBackground(lowest));
            }
            return 0;
        }
        if (fitsAsItIs && entries.names(shift).size() != present.size()) {
            if (shift < 0) {
                return 0;
            }
            throw new InputException(counts + ", which may be the background or the region with the voxel value 1. Say"
                    + " which (" + asItIs + " or " + moved + ").");
        }
        warnings.add(WarningKind.DOUBT.of(
                counts + " and fits the atlas best if all its numbers are " + (shift > 0 ? "raised" : "lowered")
                        + " by 1, as was done. If that may be wrong, keep them (" + asItIs + ")."));
        return shift;
    }

    private String zeroAsBackground(Entries.Entry entry) {
        return WarningKind.DOUBT.of(source + ": gives 0 to '" + entry.name()
                + "', which was taken as the background. If the list counts its"
                + " regions from 0, the names may be wrong: say so (--first-label 1).");
    }

    private static boolean startsWithBackground(Entries entries) {
        return entries.lowest().filter(entry -> isBackground(entry.name())).isPresent();
    }

    private static boolean names(Entries entries, int shift, Set<Integer> labels) {
        return entries.all.stream()
                .map(entry -> (int) entry.label() + shift)
                .collect(Collectors.toSet())
                .containsAll(labels);
    }
}
