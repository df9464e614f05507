package org.roishape.job.internal;

import java.util.List;
import java.util.stream.Stream;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.ShapeSample;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.cmrep.internal.analysis.SampleAnalysis;
import org.roishape.cmrep.internal.analysis.Sources;
import org.roishape.cmrep.internal.sampling.SampleOptions;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Samples each row's image through its model. */
public final class CmrepSampleJob extends RowWiseJob {
    public CmrepSampleJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public OptionSet options() {
        return SampleOptions.ALL;
    }

    @Override
    public String title() {
        return "Cm-rep sampling";
    }

    @Override
    public String tableName() {
        return "samples.tsv";
    }

    @Override
    List<Column> columns() {
        return Stream.concat(SampleAnalysis.IMAGES.stream(), ShapeSample.COLUMNS.list().stream())
                .toList();
    }

    @Override
    RowTask prepare(Study study, JobRun run) {
        Values values = checked(() -> SampleOptions.check(values()));
        SampleAnalysis analysis = new SampleAnalysis(values, run);
        Table table = study.table();
        CmRepModel common = values.find(SampleOptions.MODEL)
                .map(file -> Sources.model(file, run.inputs()))
                .orElse(null);
        int images = table.require(study.imageColumn());
        int models = table.find(FitAnalysis.MODEL.name());
        if (common == null && models < 0) {
            throw new InputException(table.source() + ": has no column 'model'. Give the fits.tsv that cmrep-fit wrote,"
                    + " or one model for all rows with --model.");
        }
        boolean columnNamed = values.isSet(RowOptions.IMAGE_COLUMN);
        check(
                columnNamed || values.get(SampleOptions.NEAREST) || table.find(FitAnalysis.FITTED_MASK.name()) < 0,
                "The column 'path' of a table of fits holds the segmentations. Name the maps with --image-column.");
        return row -> {
            String fitNote = common == null ? row.note() : "";
            if (common == null && row.text(models).isEmpty()) {
                return List.of(
                        new Outcome<>(null, fitNote.isEmpty() ? "no model" : "no model: " + fitNote).cells(columns()));
            }
            CmRepModel model = common != null ? common : Sources.model(row.path(models), row.inputs());
            ShapeSample sample =
                    analysis.measure(model, row.image(images), row::warn).withFitNote(fitNote);
            String stem = "samples/" + study.fileStem(row.index()) + SampleAnalysis.suffix(model);
            return List.of(analysis.store(sample, stem, analysis.storeGeometry(model, stem)));
        };
    }

    @Override
    public Summary summary(JobRun run) {
        SampleAnalysis analysis = new SampleAnalysis(values(), run);
        return new Summary() {
            @Override
            public void add(Table rows) {
                analysis.addSaved(rows);
            }

            @Override
            public void finish() {
                run.report()
                        .paragraph(
                                "For statistics in shape coordinates, run: roishape group samples.tsv --image-column sample");
                analysis.finish();
            }
        };
    }
}
