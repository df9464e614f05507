package org.roishape.cli;

import java.util.List;
import java.util.function.IntPredicate;
import org.roishape.cpsm.internal.CpsmAnalysis;
import org.roishape.cpsm.internal.CpsmOptions;
import org.roishape.job.internal.ComparisonTables;
import org.roishape.job.internal.CpsmJob;
import org.roishape.job.internal.CpsmShards;
import org.roishape.job.internal.JobRun;
import org.roishape.job.internal.Shard;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** The shards of {@code cpsm}, for maps that are all compared with one image. */
final class CpsmCommand extends SplitAnalysis<CpsmJob> {
    CpsmCommand() {
        super(Usages.CPSM, CpsmJob::new);
    }

    @Override
    void runShard(Shard part, Terminal terminal) {
        Values values = job.checkedValues();
        check(
                values.isSet(CpsmOptions.REFERENCE_IMAGE),
                "--shard needs an image as --reference, since with any other a row's result depends on the other rows");
        runUnlessDone(part, terminal, run -> {
            Study whole = job.open(run.inputs());
            CpsmAnalysis analysis = CpsmJob.analysis(values, run);
            Study study = whole.shard(part.number(), part.count());
            return new Ready(whole, () -> {
                run.out().write(CpsmShards.STUDY, study.table());
                job.compare(analysis, values, study, CpsmShards.numbers(study.size()), run);
                run.inputs()
                        .warn(run.report().warnings().stream()
                                .map(warning -> ofShard(part, warning))
                                .toList());
            });
        });
    }

    @Override
    void merge(List<Part> parts, JobRun run) {
        Values values = job.checkedValues();
        CpsmShards shards = new CpsmShards(parts.stream().map(Part::folder).toList());
        Study study = job.studyOf(shards.study());
        List<TableRow> rows = TableRow.all(study);
        int images = study.table().require(study.imageColumn());
        IntPredicate hasImage = row -> !rows.get(row).isMissing(images);
        try (ComparisonTables tables = new ComparisonTables(run, study.table(), CpsmJob.withRois(values))) {
            tables.copy(shards, hasImage);
        }
        parts.forEach(part -> part.noteIn(run));
        JobRun unlisted = new JobRun(run.out(), run.report(), newInputLog(), run.progress());
        reportIfPossible(
                run,
                () -> CpsmJob.analysis(values, unlisted)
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
        return WarningKind.SKIPPED.isKindOf(warning)
                ? Outcome.skipped(warning.replaceFirst("^Left out: ", ""))
                : WarningKind.at(part.folderName(), warning);
    }
}
