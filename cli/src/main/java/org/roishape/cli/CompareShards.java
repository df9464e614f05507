package org.roishape.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.roishape.compare.internal.CommonPoints;
import org.roishape.compare.internal.CompareInput;
import org.roishape.compare.internal.CompareShard;
import org.roishape.compare.internal.ShardCoverage;
import org.roishape.job.internal.CompareJob;
import org.roishape.job.internal.JobRun;
import org.roishape.job.internal.Shard;
import org.roishape.report.Checksums;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.TableRow;
import org.roishape.study.internal.Outcome;
import org.roishape.task.InputException;
import org.roishape.task.internal.Warnings;

/**
 * Takes one shard of {@code compare} as far as it can go. It finds where its maps have data, and measures them once all
 * shards have done so, which for most of them is when they are run a second time.
 */
final class CompareShards {
    /** The folder of the first passes, beside the finished shards. */
    private static final String COVERAGE = "coverage";

    private final SplitAnalysis<?> command;
    private final Shard part;
    private final Terminal terminal;
    private final CompareJob.Call call;
    private final InputLog shared;
    private final String fingerprint;
    private final List<TableRow> rows;
    private final CompareShard work;
    private final Path finished;

    /** @param shared has noted all that the call has read */
    CompareShards(
            SplitAnalysis<?> command,
            Shard part,
            Terminal terminal,
            CompareJob.Call call,
            InputLog shared,
            String fingerprint) {
        this.command = command;
        this.part = part;
        this.terminal = terminal;
        this.call = call;
        this.shared = shared;
        this.fingerprint = fingerprint;
        int size = call.rows().size();
        int first = (int) ((long) size * (part.number() - 1) / part.count());
        int end = (int) ((long) size * part.number() / part.count());
        rows = call.rows().subList(first, end);
        work = new CompareShard(call.values(), call.input(), first, end, terminal);
        finished = command.folder().resolve(part.folderName());
    }

    /** For a merge that misses shards: a sentence if they are those of {@code compare}, else nothing. */
    static String advice(List<Path> sources) {
        return sources.stream().anyMatch(source -> Files.isDirectory(source.resolve(COVERAGE)))
                ? " Those of compare take two rounds: run each again once all have run."
                : "";
    }

    void run() {
        CompareInput input = call.input();
        if (input.ownRegions()) {
            finish(ShardRecord.isDone(finished, fingerprint), fingerprint, run -> {
                List<String> skipped = work.measureOwn(run.out()::file);
                noteInputs(run);
                run.inputs().warn(skipped.stream().map(Outcome::skipped).toList());
            });
            return;
        }
        Path own = coverage(part).resolve(ShardCoverage.FILE);
        if (!ShardRecord.isDone(coverage(part), fingerprint) || work.canReadMore(own)) {
            cover(work.grid(shared.spaces()));
        }
        Optional<ShardCoverage> common = common();
        if (common.isEmpty()) {
            return;
        }
        String measured = Checksums.of(fingerprint + common.get().checksum());
        finish(current(finished, measured), measured, run -> {
            work.measure(own, common.get(), run.out()::file);
            new SplitAnalysis.Part(coverage(part), ShardRecord.read(coverage(part))).noteIn(run);
        });
    }

    private void cover(CommonPoints grid) {
        Path outdated = finished.resolve(ShardRecord.FILE);
        try {
            Files.deleteIfExists(outdated);
        } catch (IOException e) {
            throw InputException.writing(outdated, e);
        }
        command.write(coverage(part), terminal, run -> {
            work.cover(grid, run.out().file(ShardCoverage.FILE));
            noteInputs(run);
            ShardRecord.write(run, part, command.arguments(), fingerprint);
        });
    }

    /** Empty, with a word to the user, while other shards have yet to do their first pass. */
    private Optional<ShardCoverage> common() {
        List<Path> files = new ArrayList<>();
        List<String> awaited = new ArrayList<>();
        for (int number = 1; number <= part.count(); number++) {
            Path folder = coverage(new Shard(number, part.count()));
            files.add(folder.resolve(ShardCoverage.FILE));
            if (!current(folder, fingerprint)) {
                awaited.add(Integer.toString(number));
            }
        }
        Optional<ShardCoverage> common = awaited.isEmpty() ? ShardCoverage.join(files) : Optional.empty();
        if (awaited.isEmpty() && common.isEmpty()) {
            // Maps were exchanged, and so some shards chose their grid for a study that is no more.
            CommonPoints grid = work.grid(shared.spaces());
            if (!CompareShard.isOn(grid, files.get(part.number() - 1))) {
                cover(grid);
                common = ShardCoverage.join(files);
            }
        }
        if (common.isEmpty()) {
            terminal.say("The coverage is in " + coverage(part) + ". Run this shard again to measure, once "
                    + (awaited.isEmpty()
                            ? "all others have run again: the study's grid has changed."
                            : "these have run: " + Warnings.some(awaited) + "."));
        }
        return common;
    }

    private void finish(boolean done, String measured, Consumer<JobRun> measure) {
        if (!done) {
            command.write(finished, terminal, measure.andThen(run -> {
                ShardRecord.write(run, part, command.arguments(), measured);
                terminal.warn(run.inputs().warnings());
            }));
        }
        terminal.say(done ? finished + " is already done." : "Wrote " + finished);
    }

    private void noteInputs(JobRun run) {
        run.inputs().addAll(shared);
        rows.forEach(row -> run.inputs().addAll(row.inputs()));
    }

    private Path coverage(Shard of) {
        return command.folder().resolve(COVERAGE).resolve(of.folderName());
    }

    /** Whether a folder is whole and of this analysis. Its maps are not read again. */
    private static boolean current(Path folder, String fingerprint) {
        try {
            ShardRecord record = ShardRecord.read(folder);
            return record.fingerprint().equals(fingerprint) && record.isWhole(folder);
        } catch (InputException absentOrDamaged) {
            return false;
        }
    }
}
