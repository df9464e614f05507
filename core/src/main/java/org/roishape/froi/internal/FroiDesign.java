package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.study.FileNames;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Sorts a study's rows into subjects, runs and conditions, and settles which runs can be measured without circularity. */
final class FroiDesign {
    /** The condition of a study in which every map is a localiser. */
    private static final String ONLY = "localiser";

    final List<Participant> participants = new ArrayList<>();
    final List<String> conditions;
    /** The localiser's condition, and any that is subtracted from it. */
    final List<String> terms;

    private final Table table;
    private final FroiColumns columns;
    private final boolean reservesRun;
    private final Map<String, Integer> firstRows = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** @param groupParcels whether the parcels are to be made from these maps */
    FroiDesign(FroiInput input, Values values, boolean groupParcels) {
        table = input.table();
        columns = input.columns();
        reservesRun = groupParcels && !FroiOptions.parcelsUseAllRuns(values);
        List<Integer> rows = IntStream.range(0, table.size())
                .filter(row -> !condition(row).isEmpty())
                .boxed()
                .toList();
        if (rows.size() < table.size()) {
            warnings.add(
                    WarningKind.LOSS.of("Rows with no value in '" + name(columns.conditions) + "' were left out."));
        }
        rows.forEach(row -> firstRows.putIfAbsent(condition(row), row));
        conditions = List.copyOf(firstRows.keySet());
        terms = terms();
        Map<List<Object>, List<Integer>> byKey = new LinkedHashMap<>();
        for (int row : rows) {
            Object subject = columns.subjects < 0 || table.get(row, columns.subjects) == null
                    ? (Object) row
                    : table.text(row, columns.subjects);
            byKey.computeIfAbsent(List.of(subject, cells(row, columns.separate)), first -> new ArrayList<>())
                    .add(row);
        }
        FileNames names = new FileNames();
        for (List<Integer> own : byKey.values()) {
            String part = cells(own.get(0), columns.separate);
            String name =
                    input.rows().get(own.get(0)).nameOr("row " + (own.get(0) + 1)) + (part.isEmpty() ? "" : " " + part);
            participants.add(participant(name, names.next(name), part, own));
        }
        if (!measures() && columns.conditions >= 0 && !groupParcels) {
            throw new InputException(
                    "Nothing can be measured, since each subject's ROIs would be chosen and measured in the"
                            + " same data, which inflates any response. Give two or more runs for each subject and name their"
                            + " column (--runs), or other conditions beside an independent localiser.");
        }
        warn(values, groupParcels);
    }

    private String condition(int row) {
        return columns.conditions < 0
                ? ONLY
                : table.text(row, columns.conditions).strip();
    }

    private String name(int column) {
        return table.columns().get(column).name();
    }

    private String cells(int row, int[] among) {
        return IntStream.of(among)
                .mapToObj(c -> table.text(row, c).strip())
                .collect(Collectors.joining(" "))
                .strip();
    }

    private List<String> terms() {
        String typed = columns.conditions < 0 ? ONLY : columns.localiser;
        List<String> found = conditions.contains(typed) ? List.of(typed) : List.of(typed.split("\\s+-\\s+", 2));
        if (!conditions.containsAll(found) || found.stream().distinct().count() < found.size()) {
            throw new InputException(
                    "The localiser '" + typed + "' is no value of the column '" + name(columns.conditions)
                            + "', nor the difference of two. Choose among " + Warnings.some(conditions) + ".");
        }
        return found;
    }

    private Participant participant(String name, String stem, String part, List<Integer> rows) {
        Map<String, String> spellings = new HashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        Map<String, Map<String, Participant.Entry>> byRun = new LinkedHashMap<>();
        List<Participant.Entry> entries = new ArrayList<>();
        for (int row : rows) {
            String condition = condition(row);
            // Runs 1 and 01 must not pass for independent.
            String run = isIndependent()
                    ? (terms.contains(condition) ? "localiser " : "map ") + seen.merge(condition, 1, Integer::sum)
                    : spellings.computeIfAbsent(runKey(row), first -> cells(row, columns.runs));
            Participant.Entry entry = new Participant.Entry(row, run, condition);
            if (byRun.computeIfAbsent(run, first -> new HashMap<>()).put(condition, entry) != null) {
                throw new InputException(table.place(row, columns.runs[0]) + ": " + name + " has a second map of '"
                        + condition + "' in the run '" + run + "'. Keep one row, keep them apart (--separate session),"
                        + " or name all columns that tell runs apart (--runs session,run).");
            }
            entries.add(entry);
        }
        List<Participant.LocaliserRun> localisers = new ArrayList<>();
        byRun.forEach((run, maps) -> {
            if (maps.keySet().containsAll(terms)) {
                localisers.add(new Participant.LocaliserRun(
                        run, terms.stream().map(maps::get).toList()));
            }
        });
        return new Participant(name, stem, part, entries, localisers, unmeasured(byRun.keySet(), localisers));
    }

    private String runKey(int row) {
        return IntStream.of(columns.runs)
                .mapToObj(c -> Levels.key(table.text(row, c)))
                .collect(Collectors.joining("\t"));
    }

    private Map<String, String> unmeasured(Set<String> runs, List<Participant.LocaliserRun> localisers) {
        Map<String, String> reasons = new HashMap<>();
        for (String run : runs) {
            boolean first = !localisers.isEmpty() && localisers.get(0).name().equals(run);
            if (localisers.isEmpty()) {
                reasons.put(run, "there is no map of the localiser");
            } else if (isIndependent() && run.startsWith("localiser ")) {
                reasons.put(run, "it chose the ROI, so measuring it would be circular");
            } else if (first && localisers.size() == 1) {
                reasons.put(run, "only one run has the localiser, and measuring in it would be circular");
            } else if (first && reservesRun) {
                reasons.put(run, "its run made the parcels, so measuring it would be circular");
            }
        }
        return reasons;
    }

    /** Whether the localiser is taken to share no data with the other maps, so that there are no folds. */
    boolean isIndependent() {
        return columns.runs.length == 0;
    }

    /** A row that has a condition. */
    int firstRow(String condition) {
        return firstRows.getOrDefault(condition, 0);
    }

    /** Whether any map at all can be measured. */
    boolean measures() {
        return participants.stream().anyMatch(one -> one.entries().stream().anyMatch(one::isMeasured));
    }

    /** Whether a subject's first localiser run alone makes the parcels. */
    boolean reservesRun() {
        return reservesRun && !isIndependent();
    }

    private void warn(Values values, boolean groupParcels) {
        warnings.addAll(Levels.warnings(table, columns.conditions));
        boolean several = participants.stream().anyMatch(one -> one.localisers().size() > 1);
        if (isIndependent() && !values.isSet(FroiOptions.RUNS) && (measures() || several)) {
            warnings.add(
                    (several ? WarningKind.DOUBT : WarningKind.CAUTION)
                            .of(
                                    "No column names the runs, so the localiser"
                                            + (several ? " maps of a subject were averaged and" : " was")
                                            + " taken to be independent of all other"
                                            + " maps. If they come from the same runs, responses are circular and may be wrong: name the runs (--runs)."));
        }
        if (!isIndependent()
                && IntStream.range(0, table.size())
                        .anyMatch(row -> cells(row, columns.runs).isEmpty())) {
            warnings.add(
                    WarningKind.DOUBT.of(
                            "Maps with no value in '" + name(columns.runs[0]) + "' were taken to come from"
                                    + " a run of their own. If they combine the other runs, responses may be wrong: remove those rows."));
        }
        if (groupParcels && !reservesRun && !isIndependent() && several) {
            warnings.add(
                    WarningKind.DOUBT.of("The runs that were measured also made the parcels, so responses may be too"
                            + " high. Set a run aside for the parcels (--parcel-runs first)."));
        }
        int session = table.find("session", "ses");
        if (session >= 0
                && IntStream.concat(IntStream.of(columns.runs), IntStream.of(columns.conditions))
                        .noneMatch(c -> c == session)
                && participants.stream()
                        .anyMatch(one -> one.entries().stream()
                                        .map(entry -> table.text(entry.row(), session))
                                        .distinct()
                                        .count()
                                > 1)) {
            warnings.add(
                    WarningKind.CAUTION.of("The runs of a subject's sessions were taken together. To compare sessions,"
                            + " keep them apart (--separate " + name(session) + ")."));
        }
    }

    List<String> warnings() {
        return warnings;
    }

    List<Choice> choices() {
        IntSummaryStatistics runs =
                participants.stream().mapToInt(one -> one.localisers().size()).summaryStatistics();
        return List.of(
                Choice.Topic.DESIGN.choice(
                        (columns.conditions < 0
                                        ? "Every map is a localiser."
                                        : "The localiser is " + String.join(" minus ", terms)
                                                + ", and the conditions in '" + name(columns.conditions) + "' are "
                                                + Warnings.some(conditions) + ".")
                                + " The images in '" + name(columns.choosing) + "' choose, and those in '"
                                + name(columns.images) + "' are measured.",
                        FroiOptions.LOCALISER,
                        FroiOptions.LOCALISER_COLUMN),
                Choice.Topic.RUNS.choice(
                        (isIndependent()
                                        ? "The localiser is independent of the other maps, so there are no folds."
                                        : "Runs are told apart by '"
                                                + IntStream.of(columns.runs)
                                                        .mapToObj(this::name)
                                                        .collect(Collectors.joining("' and '"))
                                                + "', and each is measured in ROIs from the others.")
                                + " Of " + Choice.count(participants.size(), "subject") + ", each has "
                                + (runs.getMin() < runs.getMax() ? runs.getMin() + " to " : "")
                                + Choice.count(runs.getMax(), "localiser run") + ".",
                        FroiOptions.RUNS,
                        FroiOptions.SEPARATE));
    }
}
