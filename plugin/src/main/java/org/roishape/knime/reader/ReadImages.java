package org.roishape.knime.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.knime.node.Settings;
import org.roishape.study.Study;
import org.roishape.study.internal.ListedFiles;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;

/** Reads the files that a column names, or hands over to {@link ReadStudy} if there is no input. */
final class ReadImages implements NodeJob {
    private final NiftiReaderParameters parameters;
    private final int paths;
    private final List<String> entities;
    private final OutputColumns columns;

    private record Found(List<String> entities, ImageReading.Read read) {}

    private ReadImages(NiftiReaderParameters parameters, Header input) {
        this.parameters = parameters;
        paths = input.pick(parameters.pathColumn, Kind.PATH, Study.PATH, "Path", "file");
        Table present = input.empty();
        entities = Settings.list(parameters.entities).stream()
                .filter(name -> (name.equals("subject") ? Study.subjectColumn(present) : present.find(name)) < 0)
                .toList();
        columns = ImageReading.addColumns(
                OutputColumns.after(input)
                        .add(entities.stream().map(Column::text).toList()),
                parameters);
    }

    static NodeJob plan(NiftiReaderParameters parameters, Inputs inputs) {
        return inputs.isConnected(0) ? new ReadImages(parameters, inputs.at(0)) : new ReadStudy(parameters, inputs);
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns);
    }

    @Override
    public void execute(Run run) {
        Output output = run.output(columns);
        Location base = Location.orWorkingFolder(parameters.baseFolder);
        ImageReading reading = new ImageReading(parameters, run);
        ListedFiles listed = new ListedFiles(listedFiles(run, base), !entities.isEmpty());
        run.report().warn(listed.warnings());
        run.report().record(listed.choices());
        run.input(0)
                .rowWise("Reading images")
                .skipUnreadable(parameters.skipUnreadable)
                .measure(
                        row -> readRow(Location.of(row.cell(paths), base), listed, reading),
                        (row, found) -> output.add(row, Output.values(found.entities, reading.accept(found.read))),
                        output::addFailure);
        reading.finish();
    }

    private List<Path> listedFiles(Run run, Location base) {
        List<Path> files = new ArrayList<>();
        run.input(0).forEach(row -> {
            try {
                if (!row.isMissing(paths)) {
                    files.add(Location.of(row.cell(paths), base).open());
                }
            } catch (InputException reportedWithItsRow) {
                run.progress().checkCancelled();
            }
        });
        return files;
    }

    private Found readRow(Location location, ListedFiles listed, ImageReading reading) {
        Path path = location.open();
        listed.requireFirstHalf(path);
        return new Found(
                entities.stream().map(name -> listed.entity(path, name)).toList(), reading.read(path, location));
    }
}
