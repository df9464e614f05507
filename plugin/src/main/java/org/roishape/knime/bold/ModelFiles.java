package org.roishape.knime.bold;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.roishape.events.internal.runs.Companions;
import org.roishape.glm.internal.GlmOptions;
import org.roishape.image.VolumeSource;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** Where each run's confounds and mask come from: the dialog, a column, or the rules of BIDS. */
final class ModelFiles {
    private final TaskRuns runs;
    private final int confounds;
    private final boolean findsConfounds;
    private final int masks;
    private final int maskFiles;

    ModelFiles(ActivationMapParameters parameters, Header input, TaskRuns runs) {
        GlmOptions.check(Fields.read(parameters));
        this.runs = runs;
        confounds = input.findNamed(parameters.confoundsColumn, Kind.PATH, "confounds");
        findsConfounds = runs.findsFiles() && !Header.NONE.equals(parameters.confoundsColumn);
        masks = input.findNamed(parameters.maskColumn, Kind.REGION);
        int named = input.empty().find("mask");
        maskFiles = parameters.bids && named >= 0 && input.is(named, Kind.PATH) ? named : -1;
        if (confounds < 0
                && !findsConfounds
                && Location.of(parameters.confounds).isEmpty()
                && !parameters.confoundNames.isBlank()) {
            throw new InputException(
                    "Confounds are named but there is no table of them. Choose a confounds column or file.");
        }
    }

    Optional<Path> confounds(Row row, Values values) {
        Optional<Path> file = values.find(GlmOptions.CONFOUNDS)
                .or(() -> confounds >= 0
                        ? Optional.of(row.path(confounds))
                        : runs.companions(row, values)
                                .filter(found -> findsConfounds)
                                .flatMap(Companions::confounds));
        if (file.isEmpty() && values.isSet(GlmOptions.CONFOUND_NAMES)) {
            throw new InputException(
                    "Confounds are named but this run has no table of them. Choose a confounds column.");
        }
        return file;
    }

    /** Finds the mask now, and reads it when asked. */
    Supplier<Optional<VolumeSource>> mask(Row row, Values values, Run run) {
        if (masks >= 0) {
            return () -> Optional.of(row.cell(masks) instanceof RoiCell ? row.map(masks) : row.image(masks));
        }
        Optional<Path> file = maskFiles >= 0
                ? Optional.of(row.path(maskFiles))
                : runs.companions(row, values).flatMap(Companions::mask);
        return () -> file.map(path -> ImageInput.of(run.inputs().image(path)));
    }
}
