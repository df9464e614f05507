package org.roishape.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.roishape.report.Checksums;
import org.roishape.task.Version;
import org.roishape.task.internal.Ahead;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point, which finds the command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // Java is slow to set up checksums and resources, which every analysis needs once its arguments are parsed.
        Ahead.of(() -> Checksums.of(Version.current()));
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(out, err, args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return parser(Path.of(""), args).setOut(out).setErr(err).execute(args);
        } catch (OutOfMemoryError e) {
            return Failures.outOfMemory(err);
        } finally {
            out.flush();
        }
    }

    /** A parser for these arguments that takes relative paths from the given folder. */
    static CommandLine parser(Path workingFolder, String... args) {
        CommandSpec all = CommandSpec.create().name("roishape");
        Help.describe(all, "Analyses the shape of fMRI activation within regions of interest.", Help.FOOTER);
        Help.addFlags(all);
        Map<String, Supplier<Command>> commands = commands();
        // Setting up a command takes time, so only the one that was asked for is.
        boolean known = args.length > 0 && commands.containsKey(args[0]);
        for (Map.Entry<String, Supplier<Command>> command : commands.entrySet()) {
            if (!known || command.getKey().equals(args[0])) {
                all.addSubcommand(command.getKey(), command.getValue().get().declare());
            }
        }
        Failures failures = new Failures();
        return new CommandLine(all)
                .registerConverter(Path.class, new FromFolder(workingFolder))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
    }

    private static Map<String, Supplier<Command>> commands() {
        Map<String, Supplier<Command>> commands = new LinkedHashMap<>();
        commands.put("demo", DemoCommand::new);
        commands.put("info", InfoCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("moments", MomentsCommand::new);
        commands.put("test", TestCommand::new);
        commands.put("cpsm", CpsmCommand::new);
        commands.put("cmrep-fit", CmrepFitCommand::new);
        commands.put("cmrep-template", CmrepTemplateCommand::new);
        commands.put("cmrep-sample", CmrepSampleCommand::new);
        commands.put("cmrep-project", CmrepProjectCommand::new);
        commands.put("morphometry", MorphometryCommand::new);
        commands.put("group", GroupCommand::new);
        commands.put("glm", GlmCommand::new);
        commands.put("peaks", PeaksCommand::new);
        commands.put("xwt", XwtCommand::new);
        commands.put("tracemap", TracemapCommand::new);
        commands.put("merge", MergeCommand::new);
        return commands;
    }

    /** Not a lambda, since those of picocli's interfaces cannot go into the launcher's archive of classes. */
    private record FromFolder(Path folder) implements ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            return folder.resolve(text);
        }
    }
}
