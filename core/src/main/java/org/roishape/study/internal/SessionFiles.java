package org.roishape.study.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.table.internal.Join;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Joins what BIDS keeps about sessions: each subject's sub-01_sessions.tsv, or one sessions.tsv for all. */
final class SessionFiles {
    private final Table study;
    private final List<Path> tops;
    private final Function<Path, Table> reader;
    private final int sessions;
    private final Map<String, Optional<Table>> bySubject = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private SessionFiles(Table study, List<Path> tops, Function<Path, Table> reader) {
        this.study = study;
        this.tops = tops;
        this.reader = reader;
        sessions = JoinKeys.sessions(study);
    }

    /**
     * @param study from {@link FileLayout}
     * @param tops the folders that may be the top of the study's data set
     */
    static Table join(Table study, List<Path> tops, Function<Path, Table> reader) {
        SessionFiles files = new SessionFiles(study, tops, reader);
        if (files.sessions < 0) {
            return study;
        }
        List<Join.@Nullable Cell<Table>> rows = new ArrayList<>();
        IntStream.range(0, study.size()).forEach(row -> rows.add(files.find(row)));
        if (files.bySubject.values().stream().anyMatch(Optional::isPresent)) {
            return files.joined(rows);
        }
        return tops.stream()
                .map(top -> top.resolve("sessions.tsv"))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(file -> SubjectJoin.of(reader.apply(file), ids -> study, false, List.of()))
                .orElse(study);
    }

    /** The cell that names a row's session in its subject's file. */
    private Join.@Nullable Cell<Table> find(int row) {
        String subject = study.text(row, 0);
        Table own =
                bySubject.computeIfAbsent(subject, first -> read(subject, row)).orElse(null);
        if (own == null) {
            return null;
        }
        int ids = own.require("session_id", "session");
        int[] found = IntStream.range(0, own.size())
                .filter(n -> JoinKeys.bare(own.text(n, ids)).equals(JoinKeys.bare(study.text(row, sessions))))
                .toArray();
        if (found.length > 1) {
            throw new InputException(own.place(found[1], ids) + ": the session has a second row. Keep one.");
        }
        return found.length == 0 ? null : new Join.Cell<>(own, found[0], ids);
    }

    private Optional<Table> read(String subject, int row) {
        Path image = study.path(row, study.require(ImageRows.PATH)).toAbsolutePath();
        return Stream.concat(
                        Stream.iterate(image.getParent(), Objects::nonNull, Path::getParent)
                                .filter(folder ->
                                        String.valueOf(folder.getFileName()).equals(subject)),
                        tops.stream()
                                .filter(top -> subject.matches("sub-[\\w+-]+"))
                                .map(top -> top.resolve(subject)))
                .map(folder -> folder.resolve(subject + "_sessions.tsv"))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(reader)
                .map(ImageRows::withPaths);
    }

    private Table joined(List<Join.@Nullable Cell<Table>> rows) {
        List<Table> tables =
                bySubject.values().stream().flatMap(Optional::stream).toList();
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Table table : tables) {
            warnings.addAll(table.warnings());
            for (int c = 0; c < table.columns().size(); c++) {
                if (c != table.find("session_id", "session") && c != SubjectIds.namedColumn(table)) {
                    columns.putIfAbsent(
                            Headers.phrase(table.columns().get(c).name()),
                            table.columns().get(c));
                }
            }
        }
        List<Column> own = List.copyOf(columns.values());
        List<Column> added = own.stream().map(this::distinct).toList();
        List<String> lacking = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row) == null)
                .mapToObj(row -> study.text(row, 0) + " ses-" + study.text(row, sessions))
                .distinct()
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(
                    "No sessions.tsv has a row for " + Warnings.some(lacking) + ", so its columns are missing there."));
        }
        Choice choice = Choice.Topic.JOIN.choice("The sessions.tsv of " + Choice.count(tables.size(), "subject")
                + " were joined by 'session_id', and added "
                + (added.isEmpty()
                        ? "nothing"
                        : Warnings.some(added.stream().map(Column::name).toList())) + ".");
        return study.with(new Join<>(added, (row, c) -> {
                    Join.Cell<Table> at = rows.get(row);
                    int column = at == null ? -1 : at.table().find(own.get(c).name());
                    return at == null || column < 0 ? null : new Join.Cell<>(at.table(), at.row(), column);
                }))
                .withWarnings(warnings)
                .withChoices(tables.stream()
                        .flatMap(table -> table.choices().stream())
                        .filter(each -> each.topic() == Choice.Topic.MISSING)
                        .toList())
                .withChoices(List.of(choice));
    }

    private Column distinct(Column column) {
        if (study.find(column.name()) < 0) {
            return column;
        }
        warnings.add(WarningKind.DOUBT.of(
                "The column '" + column.name() + "' of sessions.tsv is called 'sessions_" + column.name()
                        + "', since the study has one of that name. A design that uses that one may be wrong."));
        return column.named("sessions_" + column.name());
    }
}
