package org.roishape.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roishape.report.Checksums;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.ResultFiles;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** A command that writes a folder of results with a report.html, whole or not at all. */
abstract class Analysis extends Command {
    /** More would swell the report, so they get a table of their own. */
    private static final int MOST_INPUTS_LISTED = 5000;

    private static final String INPUT_LIST = "inputs.tsv";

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
    abstract void analyse(CommandRun run);

    /** Reads the input for {@code --check}, as {@link #analyse} would, but measures nothing. */
    void inspect(CommandRun run) {
        InputCheck.header(path(), run);
    }

    @Override
    public Integer call() {
        Integer threads = spec().findOption("--threads").getValue();
        if (threads != null) {
            check(threads >= 1, "--threads must be at least 1");
            System.setProperty(Parallel.THREADS_PROPERTY, threads.toString());
        }
        try (Terminal terminal = new Terminal(spec().commandLine().getErr())) {
            if (spec().commandLine().getParseResult().hasMatchedOption(InputCheck.FLAG)) {
                InputCheck.run(this, terminal);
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
            finishReport(run, shownFrom);
        });
    }

    /** Lets work fill a folder, and commits it unless that would replace one of the work's own inputs. */
    final Report write(Path folder, Progress progress, Consumer<CommandRun> work) {
        try (OutputFolder output = OutputFolder.open(folder)) {
            Thread onKill = new Thread(output::close);
            Runtime.getRuntime().addShutdownHook(onKill);
            try {
                CommandRun run = new CommandRun(output, new Report(title()), newInputLog(), progress);
                work.accept(run);
                Collection<Path> read = run.inputs().checksums().keySet();
                output.commit(existing -> read.stream().noneMatch(input -> isSameFile(input, existing)));
                return run.report();
            } finally {
                forget(onKill);
            }
        }
    }

    /** An empty one that reads tables as the flags say. */
    final InputLog newInputLog() {
        InputLog inputs = new InputLog();
        inputs.readTablesAs(fromFlags(() -> Reading.of(Flags.read(Reading.OPTIONS, spec()))));
        return inputs;
    }

    private void finishReport(CommandRun run, Path shownFrom) {
        Report report = run.report();
        settings(shownFrom).forEach(report::setting);
        Map<Path, String> checksums = run.inputs().checksums();
        if (checksums.size() > MOST_INPUTS_LISTED) {
            Table.Builder list = Table.builder(List.of(Column.text("file"), Column.text("sha256")));
            checksums.forEach((file, checksum) -> list.add(List.of(shown(file, shownFrom), checksum)));
            Path written = run.out().write(INPUT_LIST, list.build());
            report.warn(run.inputs().warnings());
            report.record(run.inputs().choices());
            report.input(INPUT_LIST + ", which lists all " + checksums.size() + " inputs", Checksums.of(written));
        } else {
            run.inputs().listIn(report, file -> shown(file, shownFrom));
        }
        Set<Path> read = checksums.keySet().stream()
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        ResultFiles files = run.out().results(read::contains);
        report.warn(files.warnings(folder()));
        report.add(files);
        run.out().write(ResultFiles.REPORT, report.page());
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

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException gone) {
            return false;
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running.
        }
    }
}
