package org.roishape.knime.writer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.MissingCell;
import org.roishape.imagefile.internal.FileKind;
import org.roishape.knime.location.Location;
import org.roishape.knime.location.Saving;
import org.roishape.knime.location.Transfers;
import org.roishape.knime.location.Upload;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.study.FileNames;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.internal.WarningKind;

/** Writes the cells of some columns into a folder, all or none. */
final class WriteImages implements NodeJob {
    private static final String FILE = "file";

    private final NiftiWriterParameters parameters;
    private final Header input;
    /** The columns to write, the main one first. */
    private final List<Integer> cells;

    private final int names;
    private final Location folder;
    private final OutputColumns columns;

    /** Rows that agree in both share a file. */
    private record Content(String name, DataCell cell) {}

    WriteImages(NiftiWriterParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        input = inputs.at(0);
        cells = Stream.concat(
                        Stream.of(parameters.column), input.names(parameters.furtherColumns, Kind.STORED).stream())
                .map(setting -> input.pick(setting, Kind.STORED))
                .distinct()
                .toList();
        names = input.find(parameters.nameColumn, Kind.PLAIN);
        folder = Location.require(parameters.folder, "folder");
        OutputColumns layout = OutputColumns.after(input);
        for (int column : cells) {
            layout = layout.addFiles(
                    column == cells.get(0) ? FILE : FILE + "_" + input.name(column), parameters.columnTypes, folder);
        }
        columns = layout;
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns);
    }

    @Override
    public void execute(Run run) {
        Path target = folder.open();
        List<CellFiles> files = plan(target, run);
        if (Transfers.isRemote(target)) {
            Path local = Transfers.current().newFolder();
            write(files, local, run);
            Upload.all(
                    files.stream()
                            .flatMap(cell -> cell.names().stream())
                            .map(local::resolve)
                            .toList(),
                    target);
        } else {
            write(files, target, run);
        }
        report(files, run.report());
    }

    private void write(List<CellFiles> files, Path target, Run run) {
        try (OutputFolder out = OutputFolder.open(target)) {
            Parallel.forEach(
                    files.size(),
                    "Writing files",
                    run.progress(),
                    n -> run.inContext(() -> files.get(n).write(out, run.progress())),
                    (file, n) -> {});
            run.progress().checkCancelled();
            out.commit(existing -> parameters.ifExists == IfExists.OVERWRITE);
        }
    }

    /** Names every file and fills the output table, so that a clash shows before anything is written. */
    private List<CellFiles> plan(Path target, Run run) {
        Output output = run.output(columns);
        Map<Content, CellFiles> files = new LinkedHashMap<>();
        FileNames distinct = new FileNames();
        run.input(0).forEach(row -> {
            List<Object> written = new ArrayList<>();
            for (int column : cells) {
                if (row.isMissing(column)) {
                    run.warn(WarningKind.LOSS.of("Rows with a missing cell have no file."));
                    written.add(new MissingCell("there is nothing to write"));
                    continue;
                }
                String name = name(row, column);
                CellFiles cell = files.computeIfAbsent(
                        new Content(name, row.cell(column)),
                        content -> new CellFiles(row, column, distinct.next(name), parameters.compress));
                if (!cell.stem().equals(new FileNames().next(name))) {
                    run.warn(
                            WarningKind.CAUTION.of(
                                    "Different cells have the same name, so their files are numbered. Choose a name column that tells them apart."));
                }
                List<String> own = cell.names();
                own.forEach(file -> requireFree(target.resolve(file)));
                written.add(parameters.columnTypes.cell(folder.child(own.get(0))));
                if (cell.surface().filter(copies -> copies.sides().size() > 1).isPresent()) {
                    run.warn(
                            WarningKind.ROUTINE.of(
                                    "Each hemisphere has a file, and the table names the left one's. To read both again, read the folder."));
                }
            }
            output.add(row, written);
        });
        return List.copyOf(files.values());
    }

    private String name(Row row, int column) {
        if (names >= 0 || Header.NONE.equals(parameters.nameColumn)) {
            String given = names < 0 || row.text(names).isBlank() ? row.id() : FileKind.withoutSuffix(row.text(names));
            return column == cells.get(0) ? given : given + "_" + input.name(column);
        }
        String own = row.text(column);
        String subject = row.nameOr(own);
        return own.equals(subject) || own.startsWith(subject + "_") ? own : subject + "_" + own;
    }

    private void requireFree(Path file) {
        if (parameters.ifExists == IfExists.FAIL) {
            Saving.requireFree(file);
        }
    }

    private void report(List<CellFiles> files, Report report) {
        Table.Builder listing = Table.builder(
                Stream.of(FILE, "column", "RowID").map(Column::text).toList());
        files.forEach(cell -> cell.names()
                .forEach(name -> listing.add(
                        List.of(name, input.name(cell.column()), cell.row().id()))));
        Table table = listing.build();
        report.paragraph("Files written into " + folder + ": " + table.size() + ".");
        report.table("Files", table);
    }
}
