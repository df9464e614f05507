package org.roishape.cli;

import java.util.List;
import java.util.function.IntPredicate;
import org.roishape.cpsm.internal.CpsmAnalysis;
import org.roishape.cpsm.internal.CpsmOptions;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.report.internal.TableRow;
import org.roishape.roi.RoiSource;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.table.Table;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

final class CpsmCommand extends SplitAnalysis {
    /** A map and its reference are cut by the same ROI, so ROIs cannot come from each row. */
    private static final OptionSet REGIONS = RegionOptions.ALL.without(RegionOptions.ATLAS_COLUMN);

    private static final String LEFT_OUT = "Left out: ";

    private final StudyOptions source = new StudyOptions(this);

    @Override
    Usage usage() {
        return new Usage(
                "Compare each map's activation shape with a mean, a reference image or every other map.",
                StudyOptions.STUDY,
                "cpsm study.tsv --reference leave-one-out --out results");
    }

    @Override
    String title() {
        return "CPSM: differences in the shape of activation";
    }

    @Override
    OptionSet options() {
        return OptionSet.of(CpsmAnalysis.OPTIONS, REGIONS);
    }

    @Override
    void analyse(CommandRun run) {
        Values values = checkedValues();
        Study study = source.open(run.inputs());
        compare(analysis(values, run), values, study, study.table(), run);
    }

    @Override
    void inspect(CommandRun run) {
        Values values = checkedValues();
        Study study = source.open(run.inputs());
        analysis(values, run);
        if (!values.isSet(CpsmOptions.GROUP)) {
            run.inputs().spaces().pool();
        }
        InputCheck.headers(study, source.skipUnreadable(), run);
    }

    @Override
    void runShard(Shard part, Terminal terminal) {
        Values values = checkedValues();
        check(
                values.isSet(CpsmOptions.REFERENCE_IMAGE),
                "--shard needs an image as --reference, since with any other a row's result depends on the other rows");
        runUnlessDone(part, terminal, run -> {
            Study whole = source.open(run.inputs());
            CpsmAnalysis analysis = analysis(values, run);
            Study study = whole.shard(part.number(), part.count());
            return new Job(whole, () -> {
                run.out().write(CpsmShards.STUDY, study.table());
                compare(analysis, values, study, CpsmShards.numbers(study.size()), run);
                run.inputs()
                        .warn(run.report().warnings().stream()
                                .map(warning -> ofShard(part, warning))
                                .toList());
            });
        });
    }

    @Override
    void merge(List<Part> parts, CommandRun run) {
        Values values = checkedValues();
        CpsmShards shards = new CpsmShards(parts.stream().map(Part::folder).toList());
        Study study = source.of(shards.study());
        List<TableRow> rows = TableRow.all(study);
        int images = study.table().require(study.imageColumn());
        IntPredicate hasImage = row -> !rows.get(row).isMissing(images);
        try (ComparisonTables tables = new ComparisonTables(run.out(), study.table(), withRois(values))) {
            tables.copy(shards, hasImage);
        }
        parts.forEach(part -> part.noteIn(run));
        CommandRun unlisted = new CommandRun(run.out(), run.report(), newInputLog(), run.progress());
        reportIfPossible(
                run,
                () -> analysis(values, unlisted)
                        .reportMerged(
                                rows,
                                images,
                                sink -> shards.forEachLine(ComparisonTables.COMPARISONS, (line, row) -> {
                                    if (hasImage.test(row)) {
                                        sink.accept(CpsmShards.cells(line), row);
                                    }
                                })));
    }

    /** A warning's counts are the shard's own. One about a skipped file has the shard done again. */
    private static String ofShard(Shard part, String warning) {
        return warning.startsWith(LEFT_OUT)
                ? Outcome.SKIPPED + warning.substring(LEFT_OUT.length())
                : part.folderName() + ": " + warning;
    }

    private Values checkedValues() {
        Values values = fromFlags(() -> CpsmOptions.splitReference(values()));
        if (withRois(values)) {
            check(
                    values.isSet(RegionOptions.ATLAS) != values.isSet(RegionOptions.SPHERES),
                    "For ROIs, give one of --atlas and --spheres");
            fromFlags(() -> RegionOptions.checkFlags(values));
        }
        return values;
    }

    private static boolean withRois(Values values) {
        return REGIONS.list().stream().anyMatch(values::isSet);
    }

    private static CpsmAnalysis analysis(Values values, CommandRun run) {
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

    /** @param carried the cells with which each row's results start */
    private void compare(CpsmAnalysis analysis, Values values, Study study, Table carried, CommandRun run) {
        Table table = study.table();
        int groups = values.find(CpsmOptions.GROUP).map(table::require).orElse(-1);
        List<TableRow> rows = TableRow.all(study);
        try (ComparisonTables tables = new ComparisonTables(run.out(), carried, withRois(values))) {
            if (!rows.isEmpty()) {
                analysis.run(rows, table.require(study.imageColumn()), groups, source.skipUnreadable(), tables);
            }
        }
        rows.forEach(row -> run.inputs().addAll(row.inputs()));
    }
}
