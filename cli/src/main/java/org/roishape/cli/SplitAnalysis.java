package org.roishape.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roishape.job.internal.Arguments;
import org.roishape.job.internal.Job;
import org.roishape.job.internal.JobRun;
import org.roishape.job.internal.Shard;
import org.roishape.study.Study;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;
import picocli.CommandLine.Model.OptionSpec;

/** A command that takes {@code --shard}, in whatever form its shards keep their results. */
abstract class SplitAnalysis<J extends Job> extends JobCommand<J> {
    /** A finished shard. */
    record Part(Path folder, ShardRecord record) {
        /** Notes what it read, how, its warnings and its tables' columns. */
        void noteIn(JobRun run) {
            record.inputs().forEach((file, checksum) -> run.inputs().note(Path.of(file), checksum));
            run.inputs().warn(record.raised());
            run.inputs().record(Objects.requireNonNullElse(record.choices(), List.of()));
            run.tables().putAll(Objects.requireNonNullElse(record.tables(), Map.of()));
        }
    }

    /** A shard that is ready to start, with the study that it is a part of. */
    record Ready(Study whole, Runnable measure) {}

    SplitAnalysis(Usage usage, Function<Arguments, J> jobs) {
        super(usage, jobs);
    }

    /** Does whatever of a shard is not yet done. */
    abstract void runShard(Shard part, Terminal terminal);

    /** Makes a run's files from all its shards, which come in order and have been checked. */
    abstract void merge(List<Part> parts, JobRun run);

    @Override
    final void addOwnFlags() {
        super.addOwnFlags();
        spec().addOption(OptionSpec.builder("--shard")
                .type(Shard.class)
                .converters(new ShardParser())
                .paramLabel("I/N")
                .order(102)
                .description("Do only part I of N, counted from 1, into DIR/shard-I-of-N; 'merge DIR' joins the parts."
                        + " A part that is already done is not done again.")
                .build());
    }

    private @Nullable Shard shard() {
        return spec().findOption("--shard").getValue();
    }

    final boolean isShard() {
        return shard() != null;
    }

    final List<String> arguments() {
        return spec().root().commandLine().getParseResult().originalArgs();
    }

    @Override
    final void execute(Terminal terminal) {
        Shard shard = shard();
        if (shard == null) {
            super.execute(terminal);
        } else {
            runShard(shard, terminal);
        }
    }

    /** For a shard of one step. Preparing it reads what all shards share. */
    final void runUnlessDone(Shard part, Terminal terminal, Function<JobRun, Ready> prepare) {
        Path folder = folder().resolve(part.folderName());
        String settings = settings(Path.of("")).toString();
        AtomicBoolean measured = new AtomicBoolean();
        write(folder, terminal, run -> {
            Ready ready = prepare.apply(run);
            String fingerprint = ShardRecord.fingerprint(settings, ready.whole, run.inputs());
            if (!ShardRecord.isDone(folder, fingerprint)) {
                ready.measure.run();
                ShardRecord.write(run, part, arguments(), fingerprint);
                terminal.warn(run.inputs().warnings());
                measured.set(true);
            }
        });
        terminal.say(measured.get() ? "Wrote " + folder : folder + " is already done.");
    }

    /** The tables do not need the inputs again, but the report may. */
    static void reportIfPossible(JobRun run, Runnable report) {
        try {
            report.run();
        } catch (InputException e) {
            run.report()
                    .warn(List.of(WarningKind.CAUTION.of(
                            "The report is incomplete, as it needs the inputs again: " + e.getMessage())));
        }
    }
}
