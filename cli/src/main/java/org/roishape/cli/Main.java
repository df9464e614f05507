package org.roishape.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roishape.job.internal.CmrepFitJob;
import org.roishape.job.internal.CmrepProjectJob;
import org.roishape.job.internal.CmrepSampleJob;
import org.roishape.job.internal.CmrepTemplateJob;
import org.roishape.job.internal.FroiJob;
import org.roishape.job.internal.GlmJob;
import org.roishape.job.internal.GroupJob;
import org.roishape.job.internal.MomentsJob;
import org.roishape.job.internal.MorphometryJob;
import org.roishape.job.internal.PeaksJob;
import org.roishape.job.internal.TestJob;
import org.roishape.job.internal.TracemapJob;
import org.roishape.job.internal.XwtJob;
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
        commands.put("demo", () -> new DemoCommand(Main::parser));
        commands.put("info", InfoCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("moments", () -> new ShardedAnalysis(Usages.MOMENTS, MomentsJob::new));
        commands.put("test", () -> new JobCommand<>(Usages.TEST, TestJob::new));
        commands.put("cpsm", CpsmCommand::new);
        commands.put("cmrep-fit", () -> new ShardedAnalysis(Usages.CMREP_FIT, CmrepFitJob::new));
        commands.put("cmrep-template", () -> new JobCommand<>(Usages.CMREP_TEMPLATE, CmrepTemplateJob::new));
        commands.put("cmrep-sample", () -> new ShardedAnalysis(Usages.CMREP_SAMPLE, CmrepSampleJob::new));
        commands.put("cmrep-project", () -> new JobCommand<>(Usages.CMREP_PROJECT, CmrepProjectJob::new));
        commands.put("morphometry", () -> new JobCommand<>(Usages.MORPHOMETRY, MorphometryJob::new));
        commands.put("group", () -> new JobCommand<>(Usages.GROUP, GroupJob::new));
        commands.put("glm", () -> new ShardedAnalysis(Usages.GLM, GlmJob::new));
        commands.put("froi", () -> new JobCommand<>(Usages.FROI, FroiJob::new));
        commands.put("peaks", () -> new JobCommand<>(Usages.PEAKS, PeaksJob::new));
        commands.put("xwt", () -> new ShardedAnalysis(Usages.XWT, XwtJob::new));
        commands.put("tracemap", () -> new JobCommand<>(Usages.TRACEMAP, TracemapJob::new));
        commands.put("merge", () -> new MergeCommand(Main::parser));
        commands.put("completion", () -> new CompletionCommand(() -> parser(Path.of(""))));
        return commands;
    }

    /** Not a lambda, since those of picocli's interfaces cannot go into the launcher's archive of classes. */
    private record FromFolder(Path folder) implements ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            Path whole = folder.resolve(text);
            // Two hemispheres' files stand in one word, with a comma between them.
            return Files.exists(whole)
                            || !text.contains(",")
                            || !Files.isRegularFile(folder.resolve(text.substring(0, text.indexOf(','))))
                    ? whole
                    : Path.of(Stream.of(text.split(",", 0))
                            .map(part -> folder.resolve(part).toString())
                            .collect(Collectors.joining(",")));
        }
    }
}
