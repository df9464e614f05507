package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.events.Events;
import org.roishape.events.internal.RunOptions;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.Companions;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.events.internal.runs.RunListing;
import org.roishape.events.internal.runs.RunStudyOptions;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A job's study of runs: where each run's files are, and a result table with rows for each group of runs. */
final class RunStudy {
    /** The result column that names a group's folder. */
    static final String FOLDER = "results";

    /** Gives the added cells of each of a group's result rows. */
    @FunctionalInterface
    interface GroupTask {
        List<List<@Nullable Object>> measure(RunGroups.Group group, Progress progress);
    }

    final List<TableRow> rows;
    final RunGroups groups;

    private final Study study;
    private final Table table;
    private final int images;
    private final Values values;
    private final JobRun run;
    private final String tableName;

    RunStudy(List<Path> sources, Values values, JobRun run, String tableName) {
        this.values = values;
        this.run = run;
        this.tableName = tableName;
        study = RunListing.open(sources, values, run.inputs()::note);
        table = study.table();
        images = table.require(study.imageColumn());
        rows = TableRow.all(study);
        run.inputs().record(table.choices());
        groups = new RunGroups(table, images, values, true);
        run.inputs()
                .warn(study.warnings().stream()
                        .filter(text -> !WarningKind.SEVERAL_ROWS.isKindOf(text))
                        .toList());
        if (rows.size() > 1 && values.isSet(RunOptions.EVENTS)) {
            run.inputs()
                    .warn(List.of(WarningKind.DOUBT.of(
                            "All " + rows.size() + " runs were given the same events. If their timing or order"
                                    + " differs, the results may be wrong: name each run's in a column 'events'.")));
        }
    }

    Table table() {
        return table;
    }

    ImageInput bold(int row) {
        return rows.get(row).image(images);
    }

    /** A run of which only the header is read, and no checksum. */
    ImageInput header(int row) {
        return study.rows().image(row, images, file -> run.inputs().header(file, ""));
    }

    Path path(int row) {
        return rows.get(row).path(images);
    }

    Optional<Companions> companions(int row) {
        return Companions.of(rows.get(row), images, values);
    }

    /** A run's file: that of the flag, else of the column, else what BIDS gives. */
    Optional<Path> file(int row, Option<Path> flag, String column, Function<Companions, Optional<Path>> bids) {
        return values.find(flag)
                .or(() -> table.find(column) < 0 ? companions(row).flatMap(bids) : cell(row, column));
    }

    private Optional<Path> cell(int row, String column) {
        return Optional.of(table.path(row, table.require(column)));
    }

    /** Reads a run's events, and checks its sidecars. */
    Events events(int row) {
        Path bold = path(row);
        companions(row).ifPresent(Companions::checkSidecars);
        List<Path> files = values.isSet(RunOptions.EVENTS)
                ? values.get(RunOptions.EVENTS)
                : List.of(
                        (table.find("events") < 0 ? companions(row).map(Companions::events) : cell(row, "events"))
                                .orElseThrow(
                                        () -> new InputException(
                                                bold.getFileName()
                                                        + ": has no events. Give --events or a column 'events', or name the runs as BIDS does.")));
        return new RunReader(values, run.inputs()).events(files);
    }

    /** A shard has whole groups, so that a subject's runs stay together. */
    TableJob.Plan plan(Shard part, List<Column> added, GroupTask task) {
        List<RunGroups.Group> all = groups.list();
        List<RunGroups.Group> own = all.subList((int) ((long) all.size() * (part.number() - 1) / part.count()), (int)
                ((long) all.size() * part.number() / part.count()));
        return new TableJob.Plan(study, listener -> measure(own, added, task, listener));
    }

    private void measure(List<RunGroups.Group> own, List<Column> results, GroupTask task, Consumer<Table> listener) {
        List<String> fromNames = Stream.of(RunGroups.SUBJECT, RunGroups.SESSION, RunGroups.TASK)
                .filter(key -> groups.column(key) < 0
                        && IntStream.range(0, rows.size())
                                .anyMatch(row -> !groups.value(row, key).isEmpty()))
                .toList();
        int[] kept =
                IntStream.range(0, table.columns().size()).filter(this::isKept).toArray();
        Table layout = Table.builder(Stream.concat(
                                fromNames.stream().map(Column::text),
                                IntStream.of(kept).mapToObj(table.columns()::get))
                        .toList())
                .build();
        List<Column> added = new ArrayList<>(results);
        added.add(Column.text(FOLDER));
        try (GrowingTable out =
                new GrowingTable(run, tableName, layout.extend(added).build().columns())) {
            for (int n = 0; n < own.size(); n++) {
                RunGroups.Group group = own.get(n);
                List<@Nullable Object> shared = new ArrayList<>();
                fromNames.forEach(key -> shared.add(named(group, key)));
                for (int column : kept) {
                    OptionalInt row = groups.shared(group, column);
                    shared.add(row.isPresent() ? table.get(row.getAsInt(), column) : null);
                }
                Table.Builder built = layout.extend(added);
                for (List<@Nullable Object> cells :
                        task.measure(group, run.progress().part((double) n / own.size(), (n + 1.0) / own.size()))) {
                    List<@Nullable Object> all = new ArrayList<>(cells);
                    all.add(group.name());
                    built.add(shared, all);
                }
                group.rows().forEach(row -> run.inputs().addAll(rows.get(row).inputs()));
                Table result = built.build();
                out.append(out.spell(result));
                listener.accept(result);
            }
        }
    }

    private String named(RunGroups.Group group, String key) {
        List<String> found = group.rows().stream()
                .map(row -> groups.value(row, key))
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : "";
    }

    /** What describes single runs is dropped, unless it tells the result rows apart. */
    private boolean isKept(int column) {
        return !groups.isOfARun(column)
                || values.get(RunStudyOptions.SEPARATE).stream().anyMatch(name -> table.find(name) == column);
    }
}
