package org.roishape.knime.reader;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.roishape.events.internal.runs.RunListing;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.study.Study;
import org.roishape.study.internal.Hemispheres;
import org.roishape.study.internal.ImageRows;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.internal.Values;

/** Reads the images of a file, a study table or a folder. */
final class ReadStudy implements NodeJob {
    private final NiftiReaderParameters parameters;
    private final Inputs inputs;
    private final Location source;
    private final Values values;

    ReadStudy(NiftiReaderParameters parameters, Inputs inputs) {
        this.inputs = inputs;
        if (parameters.source == NiftiReaderParameters.Source.FILE) {
            inputs.expect(parameters.file);
        }
        this.parameters = parameters;
        source = parameters.source != NiftiReaderParameters.Source.FILE
                ? Location.require(parameters.folder, "folder")
                : Location.require(parameters.file, "image or study table");
        values = Fields.read(parameters)
                .with(RowOptions.VOLUME_COLUMN, parameters.volumeColumn.isBlank() ? null : parameters.volumeColumn)
                .with(RowOptions.EACH_VOLUME, parameters.eachVolume);
        // A wrong condition or code page is a fault of the settings, whether or not the files are there yet.
        new StudyReader(values);
    }

    @Override
    public List<OutputColumns> outputs() {
        try {
            return List.of(ImageReading.addColumns(kept(open()).layout().asUsers(inputs), parameters));
        } catch (InputException notYet) {
            // The files may be on another machine, or not yet written; if not, executing gives the reason.
            return List.of();
        }
    }

    private Study open() {
        Path path = source.open();
        if (parameters.source != NiftiReaderParameters.Source.FILE && !Files.isDirectory(path)) {
            throw new InputException(path + ": no such folder. Check the path.");
        }
        Path subjects = Location.of(parameters.participants).map(Location::open).orElse(null);
        Values joined = values.with(RowOptions.PARTICIPANTS, subjects);
        return parameters.source == NiftiReaderParameters.Source.RUNS
                ? RunListing.open(List.of(path), joined, table -> {})
                : Study.of(new StudyReader(joined).open(List.of(path)));
    }

    private StudyColumns kept(Study study) {
        return new StudyColumns(study.table(), parameters.columnTypes, source);
    }

    @Override
    public void execute(Run run) {
        Study study = open();
        run.report().warn(study.warnings());
        run.report().record(study.table().choices());
        StudyColumns kept = kept(study);
        OutputColumns columns = ImageReading.addColumns(kept.layout().asUsers(inputs), parameters);
        run.announceAnew(columns);
        Output output = run.output(columns);
        ImageReading reading = new ImageReading(parameters, run);
        Parallel.forEach(
                study.size(),
                "Reading images",
                run.progress(),
                row -> run.inContext(() -> read(study, row, reading, run)),
                (outcome, row) -> {
                    run.warnIfSkipped(outcome);
                    ImageReading.Read read = outcome.result();
                    output.add(kept.row(row), read == null ? columns.failure(outcome.reason()) : reading.accept(read));
                });
        reading.finish();
    }

    private Outcome<ImageReading.Read> read(Study study, int row, ImageReading reading, Run run) {
        Outcome<ImageReading.Read> outcome = Outcome.attempt(parameters.skipUnreadable, () -> {
            ImageRows rows = study.rows();
            int right = Hemispheres.rightOf(rows.table(), rows.images());
            List<Path> paths = right < 0 || rows.table().get(row, right) == null
                    ? List.of(rows.path(row))
                    : List.of(rows.path(row), rows.table().path(row, right));
            return reading.read(paths, paths.stream().map(source::near).toList(), rows.volume(row));
        });
        // Cancelling interrupts the thread, which makes a running read fail.
        run.progress().checkCancelled();
        return outcome;
    }
}
