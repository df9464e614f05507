package org.roishape.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.job.internal.Job;
import org.roishape.job.internal.JobRun;
import org.roishape.job.internal.ResultFolder;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.ResultFiles;
import org.roishape.report.internal.Summary;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Face;

/**
 * Runs a job as its command would, and reads back the tables that it wrote, which hold all digits.
 *
 * @param makesFiles whether results name files that must outlast the call
 * @param mainTables of which the first that was written gives the typed rows
 */
record Runner<R>(BiFunction<Table, Integer, R> rows, boolean makesFiles, List<String> mainTables) {
    Results<R> run(Request request) {
        return request.worded(() -> {
            request.options().unmet(request.values()).ifPresent(fault -> {
                throw request.refusal(fault);
            });
            if (request.folder() != null) {
                return runInto(request.folder(), request);
            }
            if (makesFiles) {
                throw request.refusal("This analysis makes images. Name a folder for them with into(...).");
            }
            Path scratch = scratch();
            try {
                return runInto(scratch.resolve("results"), request);
            } finally {
                remove(scratch);
            }
        });
    }

    private Results<R> runInto(Path folder, Request request) {
        Job job = request.jobs().apply(request);
        InputLog inputs = new InputLog();
        inputs.readTablesAs(Reading.of(request.values()));
        AtomicReference<Summary> summary = new AtomicReference<>();
        JobRun done = ResultFolder.write(folder, job.newReport(), inputs, request.progress(), run -> {
            job.analyse(run);
            Map<String, String> settings = request.settings();
            job.settled().forEach((option, value) -> settings.put(Face.method(option.flag()), value));
            ResultFolder.finishReport(run, folder, settings, Path::toString);
            // Parts of a report read files, which move when the folder is committed.
            summary.set(run.report().summary());
        });
        Map<String, Table> tables = new LinkedHashMap<>();
        done.tables().forEach((name, columns) -> {
            if (!name.contains("/")) {
                tables.put(name.replaceFirst("\\.tsv$", ""), typed(real(folder).resolve(name), columns));
            }
        });
        List<R> typed = mainTables.stream()
                .filter(tables::containsKey)
                .limit(1)
                .map(tables::get)
                .flatMap(table -> IntStream.range(0, table.size()).mapToObj(row -> rows.apply(table, row)))
                .toList();
        return new Results<>(typed, tables, Objects.requireNonNull(summary.get()), report(folder));
    }

    private static String report(Path folder) {
        Path file = folder.resolve(ResultFiles.REPORT);
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    private static Table typed(Path file, List<Column> columns) {
        Table text = TableReader.readWritten(file);
        Table.Builder table = Table.builder(columns);
        for (int row = 0; row < text.size(); row++) {
            List<@Nullable Object> cells = new ArrayList<>();
            for (int column = 0; column < columns.size(); column++) {
                cells.add(
                        text.get(row, column) == null
                                ? null
                                : cell(text, row, column, columns.get(column).type()));
            }
            table.add(cells);
        }
        return table.build();
    }

    private static Object cell(Table text, int row, int column, Column.Type type) {
        String cell = text.text(row, column);
        return switch (type) {
            case TEXT -> cell;
            case INTEGER -> Integer.valueOf(cell);
            case NUMBER -> Double.valueOf(cell);
            case BOOLEAN -> Boolean.valueOf(cell);
            case PATH -> text.path(row, column).normalize();
        };
    }

    /** The tables' paths lead from there, whatever links the folder was named through. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            throw InputException.reading(folder, e);
        }
    }

    private static Path scratch() {
        try {
            return Files.createTempDirectory("roishape");
        } catch (IOException e) {
            throw InputException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private static void remove(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException leftover) {
            // The results are in memory, and the system clears its temporary folder.
        }
    }
}
