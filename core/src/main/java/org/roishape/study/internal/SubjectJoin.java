package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * Chooses the column by which a table of subjects is joined. Since 7 finds sub-07, a column of running numbers would fit
 * most studies, and give each subject another's values.
 */
final class SubjectJoin {
    private static final Pattern ID_HEADER = Pattern.compile(".*id|id .*|(.* )?(code|name|no|nr|num|number|#|key)"
            + "|(.* )?(scan|f?mri|mr|bids|exam|image|folder|subject|subj|sub|participant)( (label|dir))?");

    /** A column's subjects, and the study as its ids name it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Candidate(int column, SubjectTable subjects, Table study, int[] rows, long found) {
        static Candidate of(int column, SubjectTable subjects, Table study) {
            int[] rows = subjects.firstRows(study);
            return new Candidate(
                    column,
                    subjects,
                    study,
                    rows,
                    IntStream.of(rows).filter(row -> row >= 0).distinct().count());
        }

        boolean contradicts(Candidate other) {
            return IntStream.range(0, rows.length)
                    .anyMatch(n -> rows[n] >= 0 && other.rows[n] >= 0 && rows[n] != other.rows[n]);
        }
    }

    private final Table table;
    private final Function<SubjectTable, Table> study;
    private final int named;
    private final List<String> warnings = new ArrayList<>();

    private SubjectJoin(Table table, Function<SubjectTable, Table> study) {
        this.table = table;
        this.study = study;
        named = SubjectIds.namedColumn(table);
    }

    /**
     * The study with the table's columns.
     *
     * @param study gives the study, whose subjects may be looked for among a column's ids
     * @param whole whether the study should have every subject
     * @param keys what the user gave as {@link RowOptions#JOIN_BY}
     */
    static Table of(Table source, Function<SubjectTable, Table> study, boolean whole, List<String> keys) {
        Table table = ImageRows.withPaths(source);
        if (!keys.isEmpty()) {
            SubjectTable subjects = SubjectTable.by(table, keys);
            return subjects.joinTo(study.apply(subjects), whole);
        }
        SubjectJoin join = new SubjectJoin(table, study);
        Candidate chosen = join.choose();
        return chosen.subjects.joinTo(chosen.study, whole).withWarnings(join.warnings);
    }

    private Candidate choose() {
        int usual = Math.max(0, SubjectIds.column(table));
        List<Candidate> likely = IntStream.concat(
                        IntStream.of(named, usual).filter(column -> column >= 0),
                        columns().filter(column -> named < 0 && (!table.isNumeric(column) || isNamedLikeIds(column))))
                .distinct()
                .mapToObj(column -> {
                    SubjectTable subjects = new SubjectTable(table, column);
                    return Candidate.of(column, subjects, study.apply(subjects));
                })
                .toList();
        long most = likely.stream().mapToLong(Candidate::found).max().orElseThrow();
        List<Candidate> fitting = new ArrayList<>(likely.stream()
                .filter(each -> most == 0 || 2 * each.found > most)
                .toList());
        if (most > 0 && fitting.size() > 1) {
            fitting.removeIf(each -> isUnnamed(each.column));
        }
        Candidate chosen = fitting.get(0);
        for (Candidate other : fitting) {
            if (chosen.column != named && chosen.contradicts(other)) {
                throw ambiguous(chosen, other);
            }
        }
        if (chosen.subjects.spellsAsIn(chosen.study)) {
            return chosen;
        }
        List<Candidate> others = columns()
                .filter(column ->
                        column != chosen.column && !isUnnamed(column) && distinct(column) >= chosen.subjects.size())
                .mapToObj(column -> Candidate.of(column, new SubjectTable(table, column), chosen.study))
                .filter(other -> other.found > 0)
                .toList();
        if (chosen.found == 0) {
            others.stream()
                    .filter(other -> 2 * other.found > table.size())
                    .findFirst()
                    .ifPresent(other -> {
                        throw new InputException(table.source() + ": column '" + header(chosen)
                                + "' names none of the study's"
                                + " subjects. If they are those in '" + header(other) + "', join by it (--join-by "
                                + header(other) + ").");
                    });
        } else {
            weigh(chosen, others.stream().filter(chosen::contradicts).toList());
        }
        return chosen;
    }

    /** The chosen ids match only as numbers. That says little if they merely count the rows. */
    private void weigh(Candidate chosen, List<Candidate> others) {
        boolean running = chosen.subjects.countsRows();
        for (Candidate other : others) {
            boolean ids = isNamedLikeIds(other.column);
            if (other.subjects.countsRows() || (ids ? 2 * other.found <= chosen.found : other.found < chosen.found)) {
                continue;
            }
            if (other.subjects.spellsAsIn(other.study) || (running && (ids || isRecordNumber(chosen.column)))) {
                throw ambiguous(chosen, other);
            }
            warnings.add(WarningKind.DOUBT.of(
                    table.source() + ": was joined by '" + header(chosen) + "', which may be wrong: '" + header(other)
                            + "' fits the subjects too, and would join other rows. Name the right one (--join-by)."));
        }
        if (running && warnings.isEmpty() && isRecordNumber(chosen.column)) {
            warnings.add(WarningKind.DOUBT.of(table.source() + ": was joined by '" + header(chosen)
                    + "', which may be wrong, as it only"
                    + " counts the rows. If it does number the subjects, say so (--join-by " + header(chosen) + ")."));
        }
    }

    private InputException ambiguous(Candidate one, Candidate other) {
        return new InputException(table.source() + ": the subjects may be those in '" + header(one) + "' or in '"
                + header(other) + "', which would join other rows. Name the right column (--join-by " + header(one)
                + " or --join-by " + header(other) + ").");
    }

    /** Whether the header leaves open that the numbers are the subjects'. */
    private boolean isRecordNumber(int column) {
        return column != SubjectIds.column(table);
    }

    /** A data frame's row numbers stand in a first column without a name. */
    private boolean isUnnamed(int column) {
        return column == table.find("column_1", "Unnamed: 0");
    }

    private boolean isNamedLikeIds(int column) {
        return ID_HEADER
                .matcher(Headers.phrase(Headers.names(table).get(column)))
                .matches();
    }

    private long distinct(int column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.get(row, column))
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    private String header(Candidate candidate) {
        return table.columns().get(candidate.column).name();
    }

    private IntStream columns() {
        return IntStream.range(0, table.columns().size());
    }
}
