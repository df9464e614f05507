package org.roishape.job.internal;

import java.util.List;
import org.roishape.cpsm.internal.CpsmAnalysis;
import org.roishape.cpsm.internal.CpsmOptions;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.report.internal.TableRow;
import org.roishape.roi.RoiSource;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Compares each map's activation shape with a reference. */
public final class CpsmJob extends StudyJob {
    /** A map and its reference are cut by the same ROI, so ROIs cannot come from each row. */
    private static final OptionSet REGIONS = RegionOptions.ALL.without(RegionOptions.ATLAS_COLUMN);

    public CpsmJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "CPSM: differences in the shape of activation";
    }

    @Override
    public OptionSet options() {
        return OptionSet.of(CpsmAnalysis.OPTIONS, REGIONS);
    }

    @Override
    public void analyse(JobRun run) {
        Values values = checkedValues();
        Study study = open(run.inputs());
        compare(analysis(values, run), values, study, study.table(), run);
    }

    @Override
    public void inspect(JobRun run) {
        Values values = checkedValues();
        Study study = open(run.inputs());
        analysis(values, run);
        if (!values.isSet(CpsmOptions.GROUP)) {
            run.inputs().spaces().pool();
        }
        Inspection.headers(study, skipUnreadable(), run);
    }

    public Values checkedValues() {
        Values values = checked(() -> CpsmOptions.splitReference(values()));
        if (withRois(values)) {
            check(
                    values.isSet(RegionOptions.ATLAS) != values.isSet(RegionOptions.SPHERES),
                    "For ROIs, give one of --atlas and --spheres");
            checked(() -> RegionOptions.checkFlags(values));
        }
        return values;
    }

    public static boolean withRois(Values values) {
        return REGIONS.list().stream().anyMatch(values::isSet);
    }

    public static CpsmAnalysis analysis(Values values, JobRun run) {
        CpsmAnalysis.Template template = values.find(CpsmOptions.REFERENCE_IMAGE)
                .map(file -> CpsmAnalysis.Template.of(
                        String.valueOf(file.getFileName()),
                        ImageInput.of(run.inputs().image(file)),
                        values,
                        run))
                .orElse(null);
        RoiSource rois = withRois(values) ? new Regions(values, run.inputs()).shared() : null;
        return new CpsmAnalysis(values, template, rois, run);
    }

    /** Each row's results start with its carried cells. */
    public void compare(CpsmAnalysis analysis, Values values, Study study, Table carried, JobRun run) {
        Table table = study.table();
        int groups = values.find(CpsmOptions.GROUP).map(table::require).orElse(-1);
        List<TableRow> rows = TableRow.all(study);
        try (ComparisonTables tables = new ComparisonTables(run, carried, withRois(values))) {
            if (!rows.isEmpty()) {
                analysis.run(rows, table.require(study.imageColumn()), groups, skipUnreadable(), tables);
            }
        }
        rows.forEach(row -> run.inputs().addAll(row.inputs()));
    }
}
