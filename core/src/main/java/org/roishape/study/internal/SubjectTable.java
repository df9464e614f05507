package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Join;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** A table of subjects, such as participants.tsv, whose columns are added to a study. No row of the study is lost. */
final class SubjectTable {
    private final Table table;
    private final int ids;

    /** What the user named as keys; the first is that of the ids. */
    private final List<String> named;

    private final Map<String, List<Integer>> byId = new HashMap<>();
    private final Map<String, List<String>> byKey = new HashMap<>();

    SubjectTable(Table table, int ids) {
        this(table, ids, List.of());
    }

    /** With the keys of {@link RowOptions#JOIN_BY}. */
    static SubjectTable by(Table table, List<String> keys) {
        return new SubjectTable(table, table.require(side(keys.get(0), 0)), keys);
    }

    /** Either side of COL=COL, or the one name. */
    private static String side(String key, int side) {
        String[] sides = key.split("=", 2);
        return sides[Math.min(side, sides.length - 1)].strip();
    }

    private SubjectTable(Table table, int ids, List<String> named) {
        this.named = named;
        this.table = table;
        this.ids = ids;
        for (int row = 0; row < table.size(); row++) {
            String id = table.text(row, ids);
            if (!id.isEmpty()) {
                byId.computeIfAbsent(id, same -> new ArrayList<>()).add(row);
            }
        }
        byId.keySet().stream()
                .sorted()
                .forEach(id -> byKey.computeIfAbsent(SubjectIds.key(id), same -> new ArrayList<>())
                        .add(id));
    }

    /** The ids that a name may mean: itself, or else those that are the same but for sub-, zeros and letter case. */
    List<String> idsFor(String name) {
        return byId.containsKey(name)
                ? List.of(name)
                : name.isEmpty() ? List.of() : byKey.getOrDefault(SubjectIds.key(name), List.of());
    }

    String source() {
        return table.source();
    }

    /** How many ids it has. */
    int size() {
        return byId.size();
    }

    /** Whether the ids only count up by one, from 0 or 1. */
    boolean countsRows() {
        List<String> inOrder = IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, ids))
                .distinct()
                .toList();
        int first = inOrder.contains("0") ? 0 : 1;
        return inOrder.size() > 2
                && IntStream.range(0, inOrder.size())
                        .allMatch(n -> inOrder.get(n).equals(Integer.toString(n + first)));
    }

    /** Whether most of the study's subjects stand here letter for letter, and as more than a bare number. */
    boolean spellsAsIn(Table study) {
        int subjects = subjectsOf(study);
        long alike = IntStream.range(0, study.size())
                .mapToObj(row -> study.text(row, subjects))
                .filter(name ->
                        byId.containsKey(name) && (ids == SubjectIds.namedColumn(table) || !name.matches("[0-9]+")))
                .count();
        return 2 * alike > study.size();
    }

    /** For each row of the study, this table's first row with its subject, or -1. */
    int[] firstRows(Table study) {
        int subjects = subjectsOf(study);
        return IntStream.range(0, study.size())
                .map(row -> idsFor(study.text(row, subjects)).stream()
                        .flatMap(id -> byId.getOrDefault(id, List.of()).stream())
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    /** Beside a column that says it holds subjects, a study's bare "id" may count its scans. */
    private int subjectsOf(Table study) {
        if (!named.isEmpty() && named.get(0).contains("=")) {
            return study.require(side(named.get(0), 1));
        }
        int called = SubjectIds.namedColumn(study);
        int subjects = called >= 0 && (ids == SubjectIds.namedColumn(table) || !named.isEmpty())
                ? called
                : SubjectIds.column(study);
        if (subjects < 0) {
            throw new InputException(study.source() + ": has no column 'subject', by which to join " + source()
                    + ". Name the column of each table (--join-by COL=COL).");
        }
        return subjects;
    }

    /**
     * The study with this table's columns.
     *
     * @param whole whether the study should have every subject, so that one without a row is worth a warning
     */
    Table joinTo(Table study, boolean whole) {
        int subjects = subjectsOf(study);
        List<String> warnings = new ArrayList<>();
        List<JoinKeys.Key> shared = JoinKeys.shared(table, ids, study);
        List<JoinKeys.Key> keys = keys(study, shared, warnings);
        List<Integer> matches = IntStream.range(0, study.size())
                .mapToObj(row -> match(study, row, subjects, keys))
                .toList();
        int first = IntStream.range(0, study.size())
                .filter(row -> matches.get(row) >= 0)
                .findFirst()
                .orElseThrow(() -> new InputException(source() + ": column '" + header(ids)
                        + "' names none of the study's subjects, such as '" + study.text(0, subjects) + "'"
                        + (keys.isEmpty()
                                ? ""
                                : ", with the same '" + header(keys.get(0).own()) + "'")
                        + ". Spell them alike, or name the right column (--join-by)."));
        warnings.addAll(accounting(study, subjects, matches, whole));

        List<Column> added = new ArrayList<>();
        List<Integer> taken = new ArrayList<>();
        for (int c = 0; c < table.columns().size(); c++) {
            int own = c;
            boolean clashes = study.find(header(c)) >= 0;
            boolean differs = shared.stream()
                    .anyMatch(key -> key.own() == own && !keys.contains(key) && differs(study, matches, key));
            String name = clashes ? "participants_" + header(c) : header(c);
            if (c != ids && (!clashes || differs)) {
                added.add(table.columns().get(c).named(name));
                taken.add(c);
            }
            if (differs) {
                warnings.add(WarningKind.DOUBT.of(source() + ": its column '" + header(c)
                        + "' differs from the study's, so either may be" + " wrong. It is called '" + name + "'."));
            }
        }
        Choice choice = Choice.Topic.JOIN.choice(
                Choice.name(source()) + " was joined by its column '" + header(ids) + "'"
                        + keys.stream()
                                .map(key -> " and '" + header(key.own()) + "'")
                                .collect(Collectors.joining())
                        + ", as '" + table.text(matches.get(first), ids) + "' to " + study.text(first, subjects)
                        + ". It matched "
                        + matches.stream().filter(row -> row >= 0).count() + " of the study's "
                        + Choice.count(study.size(), "row")
                        + (added.isEmpty()
                                ? ""
                                : ", and added "
                                        + Warnings.some(
                                                added.stream().map(Column::name).toList()))
                        + ".",
                RowOptions.PARTICIPANTS,
                RowOptions.JOIN_BY);
        return study.with(new Join<>(
                        added,
                        (row, c) ->
                                matches.get(row) < 0 ? null : new Join.Cell<>(table, matches.get(row), taken.get(c))))
                .withWarnings(table.warnings())
                .withWarnings(warnings)
                .withChoices(table.choices())
                .withChoices(List.of(choice));
    }

    /** A table with a row per session or run is matched on those as well. */
    private List<JoinKeys.Key> keys(Table study, List<JoinKeys.Key> shared, List<String> warnings) {
        if (named.size() > 1) {
            return named.stream()
                    .skip(1)
                    .map(key -> new JoinKeys.Key(table.require(side(key, 0)), study.require(side(key, 1))))
                    .toList();
        }
        if (byId.values().stream().allMatch(rows -> rows.size() == 1)) {
            return List.of();
        }
        if (!shared.isEmpty()) {
            return shared;
        }
        List<JoinKeys.Key> visits = JoinKeys.visits(table, study).stream().toList();
        visits.forEach(key -> warnings.add(WarningKind.DOUBT.of(source() + ": its column '" + header(key.own())
                + "' was taken as the"
                + " session, which may be wrong. To be sure, say so (--join-by " + header(ids) + "," + header(key.own())
                + "=" + study.columns().get(key.study()).name() + ").")));
        return visits;
    }

    private int match(Table study, int row, int subjects, List<JoinKeys.Key> keys) {
        String name = study.text(row, subjects);
        List<String> meant = idsFor(name);
        if (meant.size() > 1) {
            throw new InputException(source() + ": '" + name + "' may be '" + meant.get(0) + "' or '" + meant.get(1)
                    + "'. Spell the subjects as the study does.");
        }
        List<Integer> rows = meant.stream()
                .flatMap(id -> byId.getOrDefault(id, List.of()).stream())
                .filter(own -> keys.stream().allMatch(key -> agree(own, key, study, row)))
                .toList();
        for (int other : rows) {
            if (!table.row(other).equals(table.row(rows.get(0)))) {
                throw new InputException(table.place(other, ids) + ": '" + meant.get(0)
                        + "' has a second row, which differs from its first. Keep one, or name the columns that tell"
                        + " them apart (as in --join-by " + header(ids) + ",visit=session).");
            }
        }
        return rows.isEmpty() ? -1 : rows.get(0);
    }

    private boolean agree(int own, JoinKeys.Key key, Table study, int row) {
        return JoinKeys.bare(table.text(own, key.own())).equals(JoinKeys.bare(study.text(row, key.study())));
    }

    private boolean differs(Table study, List<Integer> matches, JoinKeys.Key key) {
        boolean sameName = study.find(header(key.own())) == key.study();
        return IntStream.range(0, study.size())
                .filter(row -> matches.get(row) >= 0)
                .anyMatch(row -> sameName
                        ? !table.text(matches.get(row), key.own()).equals(study.text(row, key.study()))
                        : !agree(matches.get(row), key, study, row));
    }

    private String header(int column) {
        return table.columns().get(column).name();
    }

    private List<String> accounting(Table study, int subjects, List<Integer> matches, boolean whole) {
        List<String> warnings = new ArrayList<>();
        List<String> unlisted = IntStream.range(0, study.size())
                .filter(row -> matches.get(row) < 0)
                .mapToObj(row -> study.text(row, subjects))
                .distinct()
                .toList();
        if (!unlisted.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(
                    source() + ": has no row for " + Warnings.some(unlisted) + ", so its columns are missing there."));
        }
        Set<String> used = Set.copyOf(matches.stream()
                .filter(row -> row >= 0)
                .map(row -> table.text(row, ids))
                .toList());
        List<String> absent =
                byId.keySet().stream().filter(id -> !used.contains(id)).sorted().toList();
        if (whole && !absent.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(source() + ": the study has no row for " + Warnings.some(absent) + "."));
        }
        Map<Integer, String> owners = new HashMap<>();
        for (int row = 0; row < study.size(); row++) {
            String name = study.text(row, subjects);
            String other = matches.get(row) < 0 ? null : owners.putIfAbsent(matches.get(row), name);
            if (other != null && !other.equals(name)) {
                warnings.add(WarningKind.DOUBT.of(table.place(matches.get(row), ids) + ": was joined to both '" + other
                        + "' and '" + name + "', which may be wrong."));
            }
        }
        return warnings;
    }
}
