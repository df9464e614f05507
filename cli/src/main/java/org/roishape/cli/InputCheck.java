package org.roishape.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.roishape.image.Grid;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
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

    static void run(Analysis command, Terminal terminal) {
        InputLog inputs = command.newInputLog();
        Report report = new Report("");
        // What a command writes while it prepares is discarded.
        try (OutputFolder nowhere =
                OutputFolder.open(Path.of(System.getProperty("java.io.tmpdir"), "roishape-check"))) {
            command.inspect(new CommandRun(nowhere, report, inputs, terminal));
        }
        PrintWriter out = command.spec().commandLine().getOut();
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

    /** Reads the header of each row's image. */
    static void headers(Study study, boolean skipUnreadable, CommandRun run) {
        int images = study.table().require(study.imageColumn());
        Parallel.forEach(
                study.size(),
                "Reading headers",
                run.progress(),
                index -> {
                    TableRow row = new TableRow(study, index);
                    row.attempt(skipUnreadable, () -> row.inputs().header(row.path(images), study.name(index)));
                    return row.inputs();
                },
                (log, index) -> run.inputs().addAll(log));
    }

    /** Reads the header of one image. */
    static NiftiFile header(Path file, CommandRun run) {
        NiftiFile image = run.inputs().header(file, "");
        Grid grid = image.grid();
        run.inputs()
                .record(List.of(
                        Choice.Topic.FILES.choice(Choice.name(file) + " is an image of " + grid.nx() + " x " + grid.ny()
                                + " x " + grid.nz() + " voxels and " + Choice.count(image.volumes(), "volume") + ".")));
        return image;
    }

    /** Reads a design in which each row is a map. */
    static void design(Table table, Values values, CommandRun run) {
        DesignModel model = DesignModel.of(table, values);
        run.inputs().warn(model.warnings());
    }
}
