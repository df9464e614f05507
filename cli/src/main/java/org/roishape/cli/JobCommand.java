package org.roishape.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.roishape.job.internal.Arguments;
import org.roishape.job.internal.Job;
import org.roishape.job.internal.JobRun;
import org.roishape.study.internal.RowOptions;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import picocli.CommandLine.ParameterException;

/**
 * The command of one of core's jobs.
 *
 * @param <J> the job
 */
class JobCommand<J extends Job> extends AnalysisCommand {
    final J job;
    private final Usage usage;

    JobCommand(Usage usage, Function<Arguments, J> jobs) {
        this.usage = usage;
        job = jobs.apply(new Parsed());
    }

    @Override
    final Usage usage() {
        return usage;
    }

    @Override
    final String title() {
        return job.title();
    }

    @Override
    final OptionSet options() {
        return job.allOptions().list().contains(RowOptions.VOLUME_COLUMN)
                ? OptionSet.of(job.options(), RowOptions.MAPS)
                : job.options();
    }

    @Override
    final void analyse(JobRun run) {
        job.analyse(run);
    }

    @Override
    final void inspect(JobRun run) {
        job.inspect(run);
    }

    @Override
    final Map<String, String> settings(Path shownFrom) {
        Map<String, String> settings = super.settings(shownFrom);
        job.settled().forEach((option, value) -> settings.put(option.flag(), value));
        return settings;
    }

    /** The command line, once it is parsed. */
    private final class Parsed implements Arguments {
        @Override
        public List<Path> paths() {
            return usage.operand() != null && usage.operand().several() ? JobCommand.this.paths() : List.of(path());
        }

        @Override
        public Values values() {
            return fromFlags(() -> Flags.read(job.allOptions(), spec()));
        }

        @Override
        public Map<String, String> settings() {
            return JobCommand.this.settings(Path.of(""));
        }

        @Override
        public Face face() {
            return Face.COMMAND;
        }

        @Override
        public RuntimeException refusal(String message) {
            return new ParameterException(spec().commandLine(), message);
        }
    }
}
