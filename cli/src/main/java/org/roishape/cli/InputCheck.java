package org.roishape.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.roishape.job.internal.JobRun;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Warnings;
import picocli.CommandLine.Model.OptionSpec;

/** {@code --check}: reads a command's input as its analysis would, and prints how. It measures and writes nothing. */
final class InputCheck {
    static final String FLAG = "--check";

    private InputCheck() {}

    static OptionSpec flag() {
        return OptionSpec.builder(FLAG)
                .type(boolean.class)
                .order(99)
                .description("Only print how the input is read, with any warnings. Nothing is measured or written.")
                .build();
    }

    static void run(Consumer<JobRun> inspection, InputLog inputs, PrintWriter out, Terminal terminal) {
        Report report = new Report("");
        // What a command writes while it prepares is discarded.
        try (OutputFolder nowhere =
                OutputFolder.open(Path.of(System.getProperty("java.io.tmpdir"), "roishape-check"))) {
            inspection.accept(new JobRun(nowhere, report, inputs, terminal));
        }

        out.println(Choice.HEADING);
        Choice.byTopic(inputs.choices()).forEach((topic, choices) -> {
            out.println();
            out.println(topic.title());
            for (Choice choice : choices) {
                out.println("  " + Terminal.printable(choice.text()));
                if (!choice.override().isEmpty()) {
                    out.println("    To change it: " + choice.override().replaceAll(" \\([^,]*\\)", ""));
                }
            }
        });
        out.flush();
        report.warn(inputs.warnings());
        Warnings.lines(report.warnings()).forEach(warning -> terminal.say("warning: " + warning));
    }
}
