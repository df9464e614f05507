package org.roishape.knime.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceNames;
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
import org.roishape.study.internal.Hemispheres;
import org.roishape.study.internal.ListedFiles;
import org.roishape.study.internal.Unmeasurable;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Reads the files that a column names, or hands over to {@link ReadStudy} if there is no input. */
final class ReadImages implements NodeJob {
    private final NiftiReaderParameters parameters;
    private final int paths;

    /** The column with the right hemispheres' files, or -1. */
    private final int rights;

    private final List<String> entities;
    private final OutputColumns columns;

    private record Found(List<String> entities, ImageReading.Read read) {}

    private ReadImages(NiftiReaderParameters parameters, Header input) {
        this.parameters = parameters;
        paths = input.pick(parameters.pathColumn, Kind.PATH, Study.PATH, "Path", "file");
        Table present = input.empty();
        int beside = Hemispheres.rightOf(present, paths);
        rights = beside >= 0 && input.is(beside, Kind.PATH) ? beside : -1;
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
        Map<Path, Location> files = new HashMap<>();
        List<Path> all = listedFiles(run, base, files);
        Map<Path, Path> twins = rights < 0 ? Hemispheres.among(all) : Map.of();
        Set<Path> joined = Set.copyOf(twins.values());
        ListedFiles listed = new ListedFiles(
                all.stream().filter(file -> !joined.contains(file)).toList(), !entities.isEmpty());
        run.report().warn(listed.warnings());
        run.report().record(listed.choices());
        run.input(0)
                .rowWise("Reading images")
                .skipUnreadable(parameters.skipUnreadable)
                .measure(
                        row -> {
                            Location location = Location.of(row.cell(paths), base);
                            Path file = location.open();
                            if (joined.contains(file)) {
                                throw new Unmeasurable(WarningKind.ROUTINE.of(
                                        file.getFileName() + " is read with its left hemisphere, in that row"));
                            }
                            Location right = rights < 0 || row.isMissing(rights)
                                    ? files.get(twins.get(file))
                                    : Location.of(row.cell(rights), base);
                            return readRow(
                                    right == null ? List.of(location) : List.of(location, right), listed, reading);
                        },
                        (row, found) -> output.add(row, Output.values(found.entities, reading.accept(found.read))),
                        output::addFailure);
        reading.finish();
    }

    /** @param rightSides takes the locations of the files that are named as a right hemisphere */
    private List<Path> listedFiles(Run run, Location base, Map<Path, Location> rightSides) {
        List<Path> files = new ArrayList<>();
        run.input(0).forEach(row -> {
            try {
                if (!row.isMissing(paths)) {
                    Location location = Location.of(row.cell(paths), base);
                    Path file = location.open();
                    files.add(file);
                    if (SurfaceNames.side(file).equals(PointLayout.RIGHT)) {
                        rightSides.put(file, location);
                    }
                }
            } catch (InputException reportedWithItsRow) {
                run.progress().checkCancelled();
            }
        });
        return files;
    }

    private Found readRow(List<Location> sides, ListedFiles listed, ImageReading reading) {
        List<Path> files = sides.stream().map(Location::open).toList();
        Path path = files.get(0);
        listed.requireFirstHalf(path);
        return new Found(
                entities.stream().map(name -> listed.entity(path, name)).toList(), reading.read(files, sides, ""));
    }
}
