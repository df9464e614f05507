package org.roishape.cli;

import java.nio.file.Path;
import java.util.List;
import org.roishape.compare.internal.CompareAnalysis;
import org.roishape.compare.internal.CompareResult;
import org.roishape.job.internal.CompareJob;
import org.roishape.job.internal.JobRun;
import org.roishape.job.internal.Shard;
import org.roishape.mask.internal.Regions;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.study.Study;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** The shards of {@code compare}, which works in two rounds. */
final class CompareCommand extends SplitAnalysis<CompareJob> {
    CompareCommand() {
        super(Usages.COMPARE, CompareJob::new);
    }

    @Override
    void runShard(Shard part, Terminal terminal) {
        String settings = settings(Path.of("")).toString();
        Values values = job.checkedValues();
        InputLog shared = newInputLog();
        Study study = job.open(shared);
        // The merge would find a fault in it only after all the work.
        Underlay.open(values, shared);
        CompareJob.Call call = CompareJob.call(values, study, new Regions(values, shared).byRow(study.table()), shared);
        new CompareShards(this, part, terminal, call, shared, ShardRecord.fingerprint(settings, study, shared)).run();
    }

    /** The design comes from the study itself, so that its cells are read exactly as in a single run. */
    @Override
    void merge(List<Part> parts, JobRun run) {
        Values values = job.checkedValues();
        InputLog again = newInputLog();
        Study study = job.open(again);
        CompareJob.Call call = CompareJob.call(
                values,
                study,
                row -> {
                    throw new IllegalStateException("A merge measures nothing");
                },
                again);
        again.checksums().forEach((file, checksum) -> {
            if (!parts.get(0).record().inputs().containsValue(checksum)) {
                throw new InputException(file + ": was changed after the shards ran. Run them again, then merge.");
            }
        });
        parts.forEach(part -> part.noteIn(run));
        CompareAnalysis analysis =
                new CompareAnalysis(values, new JobRun(run.out(), run.report(), again, run.progress()));

        CompareResult result =
                analysis.merge(call.input(), parts.stream().map(Part::folder).toList());
        reportIfPossible(run, () -> analysis.report(result));
        CompareJob.write(result, study.table(), run);
    }
}
