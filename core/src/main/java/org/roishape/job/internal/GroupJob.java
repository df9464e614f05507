package org.roishape.job.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.group.internal.GroupAnalysis;
import org.roishape.group.internal.GroupOptions;
import org.roishape.nifti.ImageNames;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Tests a cohort's maps point by point. */
public final class GroupJob extends StudyJob {
    private static final String EFFECT = "effect";
    private static final String SAMPLE = "sample";

    public GroupJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "Group statistics";
    }

    @Override
    public OptionSet options() {
        return GroupAnalysis.OPTIONS;
    }

    @Override
    public void analyse(JobRun run) {
        Values values = checked(() -> GroupOptions.check(values()));
        GroupAnalysis analysis = new GroupAnalysis(values, run);
        Study study = open(run);
        Table table = study.table();
        List<TableRow> rows = TableRow.all(study);
        int images = table.require(study.imageColumn());
        int covariateImages =
                values.find(GroupOptions.IMAGE_COVARIATE).map(table::require).orElse(-1);
        if (covariateImages >= 0 && !skipUnreadable()) {
            // An image without its covariate is a fault of the table, and asking for the path names its line.
            rows.stream()
                    .filter(row -> !row.isMissing(images))
                    .forEach(row -> table.path(row.index(), covariateImages));
        }
        GroupAnalysis.Subjects subjects = new GroupAnalysis.Subjects(
                rows, table, images, covariateImages, n -> study.path(n).toString());
        run.write(
                "peaks.tsv",
                analysis.run(subjects, analysis.maskFile(), skipUnreadable()).peaks());
        rows.forEach(row -> run.inputs().addAll(row.inputs()));
    }

    @Override
    public void inspect(JobRun run) {
        GroupAnalysis analysis = new GroupAnalysis(checked(() -> GroupOptions.check(values())), run);
        Study study = open(run);
        Inspection.headers(study, skipUnreadable(), run);
        Table table = study.table();
        analysis.check(new GroupAnalysis.Subjects(
                TableRow.all(study), table, table.require(study.imageColumn()), -1, study::name));
    }

    private Study open(JobRun run) {
        return openPreferring(
                List.of(SAMPLE, EFFECT),
                (table, column) -> column.equals(SAMPLE) ? listsSamples(table) : listsEffects(table),
                run.inputs());
    }

    /** The study that glm writes has z as its paths, but a group's test is about the size of the effect. */
    private static boolean listsEffects(Table table) {
        return Stream.of(EFFECT, "z", "weights", Study.PATH).allMatch(name -> table.find(name) >= 0)
                && IntStream.range(0, table.size())
                        .allMatch(row ->
                                table.text(row, table.find("z")).equals(table.text(row, table.find(Study.PATH))));
    }

    /** A table of shape samples is tested on those, not on the segmentations that it carries as its paths. */
    private static boolean listsSamples(Table table) {
        int samples = table.find(SAMPLE);
        // Where every fit failed there is no sample, and the segmentations must not be tested in their place.
        return samples >= 0
                && (table.find("sample_coverage") >= 0
                        || IntStream.range(0, table.size())
                                .anyMatch(row -> ImageNames.isImage(table.text(row, samples))));
    }
}
