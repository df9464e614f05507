package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.roishape.report.Report;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** One analysis, from input files to result files. An instance serves one call. */
public abstract class Job {
    private final Arguments arguments;
    private final Map<Option<?>, String> settled = new LinkedHashMap<>();

    protected Job(Arguments arguments) {
        this.arguments = arguments;
    }

    /** The report's heading. */
    public abstract String title();

    /** The analysis's own options. */
    public abstract OptionSet options();

    /** The options of reading its input, which it shares with other jobs. */
    OptionSet inputOptions() {
        return Reading.OPTIONS;
    }

    public final OptionSet allOptions() {
        return OptionSet.of(options(), inputOptions());
    }

    /** Does the work. Settings and the report file are taken care of. */
    public abstract void analyse(JobRun run);

    /** Reads the input as {@link #analyse} would, but measures nothing. */
    public void inspect(JobRun run) {
        Inspection.header(path(), run);
    }

    /** The values that the job has chosen itself so far, which the report lists in place of the defaults. */
    public Map<Option<?>, String> settled() {
        return new LinkedHashMap<>(settled);
    }

    public final Report newReport() {
        Report report = new Report(title());
        report.wordFor(arguments.face());
        return report;
    }

    /** Refuses the call unless the condition holds. */
    public final void check(boolean condition, String message) {
        if (!condition) {
            throw arguments.refusal(message);
        }
    }

    /** Checks options together; a fault in them refuses the call. */
    final <T> T checked(Supplier<T> settings) {
        try {
            return settings.get();
        } catch (InputException | IllegalArgumentException e) {
            throw arguments.refusal(String.valueOf(e.getMessage()));
        }
    }

    final void settle(Option<?> option, String value) {
        settled.put(option, value);
    }

    final Values values() {
        return arguments.values();
    }

    final Map<String, String> settings() {
        return arguments.settings();
    }

    final List<Path> paths() {
        return arguments.paths();
    }

    final Path path() {
        return paths().get(0);
    }
}
