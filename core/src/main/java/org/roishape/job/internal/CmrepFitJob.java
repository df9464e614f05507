package org.roishape.job.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.cmrep.internal.analysis.FitOptions;
import org.roishape.cmrep.internal.analysis.FitReport;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.internal.OptionSet;

/** Fits a medial model to each segmentation of a study. */
public final class CmrepFitJob extends RowWiseJob {
    private static final List<Column> FILES = List.of(
            FitAnalysis.MODEL,
            new Column("boundary", Column.Type.PATH, "Its boundary as a closed GIfTI surface, in world millimetres"),
            new Column("boundary_vtk", Column.Type.PATH, "The same as VTK, with thickness and shape coordinates"),
            FitAnalysis.FITTED_MASK);

    public CmrepFitJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public OptionSet options() {
        return FitOptions.ALL;
    }

    @Override
    public String title() {
        return "Cm-rep fit";
    }

    @Override
    public String tableName() {
        return "fits.tsv";
    }

    @Override
    List<Column> columns() {
        return Stream.concat(FILES.stream(), FitAnalysis.columns(values()).stream())
                .toList();
    }

    @Override
    RowTask prepare(Study study, JobRun run) {
        FitAnalysis analysis = new FitAnalysis(checked(() -> FitOptions.check(values())), null, run);
        int masks = study.table().require(study.imageColumn());
        if (study.size() > 0) {
            analysis.checkLabels(() -> new TableRow(study, 0).reopen(masks));
        }
        return row -> analysis.measure(
                row.image(masks), "models/" + study.fileStem(row.index()), row::warn, result -> write(result, run));
    }

    private static List<@Nullable Object> write(FitAnalysis.Result result, JobRun run) {
        String stem = result.stem();
        List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(FILES.size() - 1, null));
        result.fit().model().ifPresent(model -> {
            cells.set(0, run.write(stem + CmRepModel.SUFFIX, model.toBytes()));
            cells.set(1, run.write(stem + "_boundary.surf.gii", model.boundaryAsGifti()));
            cells.set(2, run.write(stem + "_boundary.vtk", model.boundaryAsVtk()));
            run.write(
                    FitReport.outlineName(stem + CmRepModel.SUFFIX),
                    result.fit().outline(stem).png());
        });
        cells.add(result.fittedMask());
        cells.addAll(result.cells());
        return cells;
    }

    @Override
    public Summary summary(JobRun run) {
        FitReport report = new FitReport(run);
        return new Summary() {
            @Override
            public void add(Table rows) {
                report.addSaved(rows);
            }

            @Override
            public void finish() {
                report.finish(FitOptions.methods(values()), skipUnreadable());
            }
        };
    }
}
