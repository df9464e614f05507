package org.roishape.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roishape.job.internal.JobRun;
import org.roishape.job.internal.ResultFolder;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** A command that writes a folder of results with a report.html, whole or not at all. */
abstract class AnalysisCommand extends Command {
    /** The report's heading. */
    abstract String title();

    /** Whether the command reads tables or lists that the user wrote. */
    boolean readsTables() {
        return true;
    }

    @Override
    void addOwnFlags() {
        if (readsTables()) {
            Flags.add(Reading.OPTIONS, spec());
            spec().addOption(InputCheck.flag());
        }
        spec().addOption(OptionSpec.builder("--out")
                        .type(Path.class)
                        .paramLabel("DIR")
                        .order(100)
                        .description("Folder for the results. Default: roishape-${COMMAND-NAME}")
                        .build())
                .addOption(OptionSpec.builder("--threads")
                        .type(Integer.class)
                        .paramLabel("N")
                        .order(101)
                        .description("Threads to use; results do not depend on it. Default: all processors.")
                        .build());
    }

    /** What the flags say; a value out of bounds ends the command as a wrong call. */
    final Values values() {
        return fromFlags(() -> Flags.read(options(), spec()));
    }

    /** Does the work. Settings and the report file are taken care of. */
    abstract void analyse(JobRun run);

    /** Reads the input for {@code --check}, as {@link #analyse} would, but measures nothing. */
    void inspect(JobRun run) {}

    @Override
    public Integer call() {
        Integer threads = spec().findOption("--threads").getValue();
        if (threads != null) {
            check(threads >= 1, "--threads must be at least 1");
            System.setProperty(Parallel.THREADS_PROPERTY, threads.toString());
        }
        try (Terminal terminal = new Terminal(spec().commandLine().getErr())) {
            if (spec().commandLine().getParseResult().hasMatchedOption(InputCheck.FLAG)) {
                InputCheck.run(
                        this::inspect, newInputLog(), spec().commandLine().getOut(), terminal);
            } else {
                execute(terminal);
            }
        }
        return 0;
    }

    void execute(Terminal terminal) {
        terminal.warn(produce(terminal, Path.of("")).warnings());
        terminal.say("Wrote " + folder().resolve("report.html"));
    }

    /**
     * Runs the command into its folder.
     *
     * @param shownFrom the folder from which the report spells paths
     */
    final Report produce(Progress progress, Path shownFrom) {
        return write(folder(), progress, run -> {
            analyse(run);
            ResultFolder.finishReport(run, folder(), settings(shownFrom), file -> shown(file, shownFrom));
        });
    }

    /** Lets work fill a folder, whole or not at all. */
    final Report write(Path folder, Progress progress, Consumer<JobRun> work) {
        return ResultFolder.write(folder, new Report(title()), newInputLog(), progress, work)
                .report();
    }

    /** An empty one that reads tables as the flags say. */
    final InputLog newInputLog() {
        InputLog inputs = new InputLog();
        inputs.readTablesAs(fromFlags(() -> Reading.of(Flags.read(Reading.OPTIONS, spec()))));
        return inputs;
    }

    /** Every flag and argument that bears on the results, defaults included. */
    Map<String, String> settings(Path shownFrom) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("command", spec().name());
        for (ArgSpec argument : spec().args()) {
            String name = argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
            String value = shown(Flags.value(argument), shownFrom);
            if (!value.isEmpty() && !name.matches("--(out|threads|shard|check|help|version)")) {
                settings.put(name, value);
            }
        }
        return settings;
    }

    final Path folder() {
        Path out = spec().findOption("--out").getValue();
        return out == null ? Path.of("roishape-" + spec().name()) : out;
    }

    /** Ends the command as a wrong call, exit code 2, unless the condition holds. */
    final void check(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(spec().commandLine(), message);
        }
    }

    /** Builds settings from flags; a value that the library refuses ends the command as a wrong call. */
    final <T> T fromFlags(Supplier<T> settings) {
        try {
            return settings.get();
        } catch (InputException | IllegalArgumentException e) {
            throw new ParameterException(spec().commandLine(), String.valueOf(e.getMessage()), e);
        }
    }

    private static String shown(@Nullable Object value, Path from) {
        if (value instanceof Collection<?> values) {
            return values.stream().map(each -> shown(each, from)).collect(Collectors.joining(", "));
        }
        if (value instanceof Path path && path.startsWith(from)) {
            return from.relativize(path).toString();
        }
        return value == null ? "" : value.toString();
    }
}
