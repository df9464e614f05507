package org.roishape.froi.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.roishape.image.Grid;
import org.roishape.image.internal.MapValues;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Reads a study's maps at the parcels' points. Any thread may use it. */
final class RowMaps {
    /** A thread is done with a file's values before it reads the next. */
    private static final ThreadLocal<MapValues.Memory> MEMORY = ThreadLocal.withInitial(MapValues.Memory::new);

    final FroiColumns columns;
    private final List<? extends StudyRow> rows;
    private final Values values;

    RowMaps(FroiInput input, Values values) {
        rows = input.rows();
        columns = input.columns();
        this.values = values;
    }

    StudyRow row(int row) {
        return rows.get(row);
    }

    private ImageInput open(int row, int column) {
        return VolumeChoice.map(rows.get(row).image(column), values, rows.get(row)::warn);
    }

    /** Does work that reads a row's files, and warns if they were skipped. */
    <R> Outcome<R> attempt(int row, Supplier<R> work) {
        Outcome<R> outcome = Outcome.attempt(values.get(RowOptions.SKIP_UNREADABLE), work);
        if (outcome.wasSkipped()) {
            rows.get(row).warn(List.of(Outcome.skipped(outcome.cause())));
        }
        return outcome;
    }

    /** A subject's first map that opens. */
    Optional<ImageInput> first(Participant one) {
        for (Participant.Entry entry : one.entries()) {
            ImageInput image = attempt(entry.row(), () -> open(entry.row(), columns.images))
                    .result();
            if (image != null) {
                return Optional.of(image);
            }
        }
        return Optional.empty();
    }

    Outcome<double[]> read(int row, int column, Parcels parcels) {
        return attempt(row, () -> {
            ImageInput image = open(row, column);
            Grid grid = parcels.domain.grid();
            if (parcels.domain.layout().isEmpty()
                    && !image.isOnSurface()
                    && !image.grid().matches(grid)
                    && !image.grid().hasSameVoxels(grid)) {
                rows.get(row)
                        .warn(List.of(WarningKind.CAUTION.of(image.name() + ": lies on another grid than the first map."
                                + " Where maps were combined, its nearest voxels were taken.")));
            }
            return parcels.read(
                    image, MEMORY.get(), values.get(FroiOptions.ZEROS).equalsIgnoreCase("data"));
        });
    }

    /** What a message calls a row's map. */
    String name(int row, int column) {
        return Choice.name(rows.get(row).text(column));
    }
}
