package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.roishape.group.internal.pointwise.Reference;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** The results that were corrected together: one map, or one for each structure and side. */
public record GroupFamily(Map<Place, GroupResult> results) {
    /** A peak with its structure and side. */
    public record Placed(Place place, PeakRow row) {}

    /** The columns of {@link #peaks}. */
    public static Columns<Placed> columns(Values values, boolean placed) {
        Columns<Placed> first = placed ? Columns.<Placed>of().include(Place.COLUMNS, Placed::place) : Columns.of();
        return first.include(PeakRow.columns(values), Placed::row);
    }

    public boolean isNamed() {
        return !results.containsKey(Place.NONE);
    }

    public boolean isSeveral() {
        return results.size() > 1;
    }

    /** The most significant first. */
    List<Map.Entry<Place, GroupResult>> ranked() {
        return results.entrySet().stream()
                .sorted(Comparator.comparingDouble(each -> each.getValue().least()))
                .toList();
    }

    public GroupResult strongest() {
        return ranked().get(0).getValue();
    }

    private List<Placed> placed() {
        return ranked().stream()
                .flatMap(each -> each.getValue().maps().peaks().stream().map(row -> new Placed(each.getKey(), row)))
                .toList();
    }

    /** The peaks of all maps, which if {@code placed} begin with the structure and side. */
    public Table peaks(boolean placed) {
        return columns(strongest().settings(), placed).table(placed());
    }

    /** With a column {@code map} if there are several, by which a row finds its map in a viewer. */
    Table peaksForReport() {
        Columns<Placed> columns = columns(strongest().settings(), isNamed());
        return (isSeveral() ? columns.text("map", "The map's name", peak -> peak.place.toString()) : columns)
                .table(placed());
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(strongest().account().warnings());
        results.forEach((place, result) -> result.warningsOfMap()
                .forEach(warning -> all.add(isSeveral() ? WarningKind.at(place, warning) : warning)));
        return all;
    }

    /** Judges by one correction, since the best of three is not corrected: TFCE if it was asked for, else mass. */
    Verdict verdict() {
        GroupResult strongest = strongest();
        boolean tfce = strongest.maps().pTfce() != null;
        long found = results.values().stream().mapToLong(GroupResult::found).sum();
        long where = results.values().stream().filter(each -> each.found() > 0).count();
        String by = " significant after correction by " + (tfce ? "TFCE" : "cluster mass");
        String noun = tfce ? "point" : "cluster";
        Verdict verdict = found == 0
                ? Verdict.nothing("No " + noun + " is" + by + ".")
                : Verdict.found(Verdict.count(found, noun)
                        + (found == 1 ? " is" : " are")
                        + by
                        + (isSeveral() ? ", in " + where + " of " + results.size() + " structures." : "."));
        ranked().forEach(each -> each.getValue()
                .findings()
                .forEach(finding -> verdict.finding((isNamed() ? "In the " + each.getKey() + ", " : "") + finding)));
        return verdict.note(
                (strongest.account().question() + " " + (isSeveral() ? family() : strongest.summary())).strip());
    }

    private String family() {
        Reference reference = strongest().maps().result().reference();
        return "Each structure and side was tested by itself, "
                + (reference.isF() ? "" : reference.tail().describe() + ", ")
                + "and the corrections took the maximum over all "
                + results.size() + ": "
                + results.keySet().stream().map(Place::toString).collect(Collectors.joining(", ")) + ".";
    }

    String methods() {
        long points = results.values().stream()
                .mapToLong(each -> each.maps().result().tested())
                .sum();
        return strongest().methods(points) + (isSeveral() ? " " + family() : "");
    }
}
