package org.roishape.job.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.roishape.report.Checksums;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.ResultFiles;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/** Writes a folder of results with a report.html, whole or not at all. */
public final class ResultFolder {
    /** More would swell the report, so they get a table of their own. */
    private static final int MOST_INPUTS_LISTED = 5000;

    private static final String INPUT_LIST = "inputs.tsv";

    private ResultFolder() {}

    /** Lets work fill a folder, and commits it unless that would replace one of the work's own inputs. */
    public static JobRun write(Path folder, Report report, InputLog inputs, Progress progress, Consumer<JobRun> work) {
        try (OutputFolder output = OutputFolder.open(folder)) {
            Thread onKill = new Thread(output::close);
            Runtime.getRuntime().addShutdownHook(onKill);
            try {
                JobRun run = new JobRun(output, report, inputs, progress);
                work.accept(run);
                Collection<Path> read = run.inputs().checksums().keySet();
                output.commit(existing -> read.stream().noneMatch(input -> isSameFile(input, existing)));
                return run;
            } finally {
                forget(onKill);
            }
        }
    }

    /** Adds the settings, inputs and result files to the report, and writes it and the folder's description. */
    public static void finishReport(
            JobRun run, Path folder, Map<String, String> settings, Function<Path, String> spelling) {
        Report report = run.report();
        settings.forEach(report::setting);
        Map<Path, String> checksums = run.inputs().checksums();
        if (checksums.size() > MOST_INPUTS_LISTED) {
            Table.Builder list = Table.builder(List.of(Column.text("file"), Column.text("sha256")));
            checksums.forEach((file, checksum) -> list.add(List.of(spelling.apply(file), checksum)));
            Path written = run.write(INPUT_LIST, list.build());
            report.warn(run.inputs().warnings());
            report.record(run.inputs().choices());
            report.input(INPUT_LIST + ", which lists all " + checksums.size() + " inputs", Checksums.of(written));
        } else {
            run.inputs().listIn(report, spelling);
        }
        FolderDescription.write(run, settings);
        Set<Path> read = checksums.keySet().stream()
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        ResultFiles files = run.out().results(read::contains);
        report.warn(files.warnings(folder));
        report.add(files);
        run.out().write(ResultFiles.REPORT, report.page());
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
