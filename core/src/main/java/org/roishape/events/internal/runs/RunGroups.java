package org.roishape.events.internal.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.events.internal.RunOptions;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.study.FileNames;
import org.roishape.study.Study;
import org.roishape.study.internal.Hemispheres;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** The runs that are taken together: those of one subject, session and task, by their columns or else their names. */
public final class RunGroups {
    public static final String SUBJECT = "subject";
    public static final String SESSION = "session";
    public static final String TASK = "task";

    private static final String RUN = "run";

    /** Columns in which one subject's runs are expected to differ. */
    private static final Set<String> OF_A_RUN =
            Set.of(RUN, "acq", "dir", "map", "folder", "note", "events", "confounds", "mask");

    /** Some rows, under a name that is distinct and safe for a file. */
    public record Group(String name, List<Integer> rows) {}

    private final Table runs;
    private final int files;
    private final List<Group> groups = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * @param files the column of the runs' files, or -1
     * @param together false leaves each run by itself
     */
    public RunGroups(Table runs, int files, Values values, boolean together) {
        this.runs = runs;
        this.files = files;
        List<String> apart =
                new ArrayList<>(values.get(RunStudyOptions.JOIN_SESSIONS) ? List.of(TASK) : List.of(SESSION, TASK));
        apart.addAll(together ? values.get(RunStudyOptions.SEPARATE) : List.of());
        boolean alone = !together || apart.contains(RUN);
        apart.stream()
                .filter(key -> !key.equals(RUN) && !key.equals(TASK) && !key.equals(SESSION))
                .forEach(runs::require);
        Map<Object, List<Integer>> byKey = new LinkedHashMap<>();
        for (int row = 0; row < runs.size(); row++) {
            Object key = alone || value(row, SUBJECT).isEmpty()
                    ? (Object) row
                    : List.of(value(row, SUBJECT), cells(row, apart));
            byKey.computeIfAbsent(key, first -> new ArrayList<>()).add(row);
        }
        FileNames names = new FileNames();
        byKey.values().forEach(rows -> groups.add(new Group(names.next(name(rows.get(0), apart)), List.copyOf(rows))));
        groups.forEach(this::requireDistinctRuns);
        if (!alone) {
            warnOfDifferences(values);
        }
    }

    private List<String> cells(int row, List<String> keys) {
        return keys.stream().map(key -> value(row, key)).toList();
    }

    private String name(int row, List<String> keys) {
        String subject = value(row, SUBJECT);
        return (subject.isEmpty() ? "row-" + (row + 1) : subject)
                + keys.stream()
                        .distinct()
                        .filter(key -> !value(row, key).isEmpty())
                        .map(key -> "_" + entity(key) + "-" + value(row, key).replaceFirst("^(ses|run|task)-", ""))
                        .collect(Collectors.joining());
    }

    private static String entity(String key) {
        return key.equals(SUBJECT) ? "sub" : key.equals(SESSION) ? "ses" : key;
    }

    /** The column with this, or -1. */
    public int column(String key) {
        return key.equals(SUBJECT) ? Study.subjectColumn(runs) : runs.find(key, entity(key));
    }

    /** A run's cell, or what its file's name says if there is no such column. */
    public String value(int row, String key) {
        if (column(key) >= 0) {
            return runs.text(row, column(key)).strip();
        }
        String named = BidsName.of(file(row)).get(entity(key));
        return key.equals(SUBJECT) && !named.isEmpty() ? "sub-" + named : named;
    }

    private String file(int row) {
        return files < 0 ? "" : runs.text(row, files);
    }

    /** What messages call a run. */
    public String runName(int row) {
        return file(row).isEmpty()
                ? (value(row, SUBJECT) + " row " + (row + 1)).strip()
                : file(row).replaceFirst("(?s).*[/\\\\]", "");
    }

    private void requireDistinctRuns(Group group) {
        Map<Object, Integer> seen = new HashMap<>();
        for (int row : group.rows) {
            BidsName name = BidsName.of(file(row));
            Integer earlier = file(row).isEmpty() ? null : seen.put(name.isRun() ? name.acquisition() : file(row), row);
            if (earlier != null) {
                throw new InputException(runName(earlier) + " and " + runName(row)
                        + " are one run, which would count twice." + " Keep one row for each run, as with --where.");
            }
            BidsName first = BidsName.of(file(group.rows.get(0)));
            if (name.isRun() && first.isRun() && !name.space().equals(first.space())) {
                throw new InputException(runName(group.rows.get(0)) + " and " + runName(row)
                        + " are in different spaces. List all runs in one.");
            }
        }
    }

    private void warnOfDifferences(Values values) {
        if (runs.size() > 1
                && IntStream.range(0, runs.size())
                        .anyMatch(row -> value(row, SUBJECT).isEmpty())) {
            warnings.add(
                    WarningKind.CAUTION.of(
                            "Some runs name no subject, so each is taken by itself. To take runs together, add a column 'subject'."));
        }
        if (values.isSet(RunOptions.TIMING_ROW) && groups.size() < runs.size()) {
            warnings.add(WarningKind.DOUBT.of(
                    "All of a subject's runs take the same row of their AFNI timing files, which may be wrong."
                            + " Give each run files of its own."));
        }
        warnings.addAll(Levels.warnings(runs, column(SESSION)));
        warnings.addAll(Levels.warnings(runs, column(TASK)));
        for (int c = 0; c < runs.columns().size(); c++) {
            int column = c;
            List<String> mixed = groups.stream()
                    .filter(group -> differs(group, column))
                    .map(Group::name)
                    .toList();
            boolean meant =
                    (c == column(SESSION) || c == runs.find("acq_time")) && values.get(RunStudyOptions.JOIN_SESSIONS);
            if (!mixed.isEmpty() && !meant && !isOfARun(c) && !holdsFiles(c)) {
                String name = runs.columns().get(c).name();
                warnings.add(WarningKind.DOUBT.of("Runs that differ in '" + name + "' were taken together ("
                        + Warnings.some(mixed)
                        + "). That may be wrong: if it marks conditions or visits, keep them apart (--separate " + name
                        + ")."));
            }
        }
    }

    /** Whether a column describes single runs, and so has no place in a row for several. */
    public boolean isOfARun(int column) {
        return column == files
                || (files >= 0 && column == Hemispheres.rightOf(runs, files))
                || OF_A_RUN.stream().anyMatch(name -> runs.find(name) == column);
    }

    private boolean holdsFiles(int column) {
        return runs.columns().get(column).type() == Column.Type.PATH
                || IntStream.range(0, runs.size())
                        .allMatch(row -> runs.text(row, column).matches("(?s)|.*[/\\\\].*\\.\\p{Alpha}+"));
    }

    private boolean differs(Group group, int column) {
        return group.rows.stream()
                        .map(row -> runs.text(row, column).strip())
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .count()
                > 1;
    }

    /** A row whose cell holds for the whole group; empty where its runs differ. An empty cell agrees with any. */
    public OptionalInt shared(Group group, int column) {
        return differs(group, column)
                ? OptionalInt.empty()
                : group.rows.stream()
                        .mapToInt(row -> row)
                        .filter(row -> runs.get(row, column) != null)
                        .findFirst();
    }

    /** In the order of their first rows. */
    public List<Group> list() {
        return List.copyOf(groups);
    }

    public Choice choice() {
        List<String> several = groups.stream()
                .filter(group -> group.rows.size() > 1)
                .map(group -> group.name + " (" + group.rows.size() + ")")
                .toList();
        return Choice.Topic.AVERAGING.choice(
                several.isEmpty()
                        ? "Each run is taken by itself."
                        : "These have several runs, which are taken together: " + Warnings.some(several) + ".",
                RunStudyOptions.SEPARATE,
                RunStudyOptions.JOIN_SESSIONS);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
