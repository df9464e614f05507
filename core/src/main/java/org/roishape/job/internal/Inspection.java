package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.List;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;

/** What jobs share in reading their input without measuring it. */
final class Inspection {
    private Inspection() {}

    /** Reads the header of each row's image. */
    static void headers(Study study, boolean skipUnreadable, JobRun run) {
        int images = study.table().require(study.imageColumn());
        Parallel.forEach(
                study.size(),
                "Reading headers",
                run.progress(),
                index -> {
                    TableRow row = new TableRow(study, index);
                    row.attempt(skipUnreadable, () -> row.header(images));
                    return row.inputs();
                },
                (log, index) -> run.inputs().addAll(log));
    }

    /** Reads the header of one image. */
    static NiftiFile header(Path file, JobRun run) {
        NiftiFile image = run.inputs().header(file, "");

        run.inputs()
                .record(List.of(Choice.Topic.FILES.choice(Choice.name(file) + " is an image of "
                        + image.layout().map(PointLayout::describe).orElseGet(() -> voxels(image.grid())) + " and "
                        + Choice.count(image.volumes(), "volume") + ".")));
        return image;
    }

    private static String voxels(Grid grid) {
        return grid.nx() + " x " + grid.ny() + " x " + grid.nz() + " voxels";
    }

    /** Reads a design in which each row is a map. */
    static void design(Table table, Values values, JobRun run) {
        DesignModel model = DesignModel.of(table, values);
        run.inputs().record(model.choices());
        run.inputs().warn(model.warnings());
    }
}
