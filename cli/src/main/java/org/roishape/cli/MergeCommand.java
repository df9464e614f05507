package org.roishape.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.cli.SplitAnalysis.Part;
import org.roishape.job.internal.JobRun;
import org.roishape.task.InputException;
import picocli.CommandLine;

/** Joins shards into the tables, files and report of a single run. */
final class MergeCommand extends AnalysisCommand {
    private final SortedMap<Integer, Part> parts = new TreeMap<>();
    private @Nullable SplitAnalysis<?> original;

    private final ParserFactory commands;

    MergeCommand(ParserFactory commands) {
        this.commands = commands;
    }

    @Override
    Usage usage() {
        return new Usage(
                "Join the shards of a --shard run into what a single run gives.",
                Usage.Operand.several(
                        "DIR", "The folders that the shards were given as --out, or the shards' own folders."),
                "merge parts --out results");
    }

    @Override
    boolean readsTables() {
        return false;
    }

    @Override
    String title() {
        return original().title();
    }

    @Override
    Map<String, String> settings(Path shownFrom) {
        return original().settings(Path.of(first().record().workingFolder()));
    }

    @Override
    void analyse(JobRun run) {
        original().merge(List.copyOf(parts.values()), run);
    }

    /** The sharded command with its flags, which knows how to write the report. */
    private SplitAnalysis<?> original() {
        if (original == null) {
            findParts();
            ShardRecord record = first().record();
            String[] call = record.call().toArray(String[]::new);
            List<CommandLine> parsed = commands.parser(Path.of(record.workingFolder()), call)
                    .parseArgs(call)
                    .asCommandLineList();
            if (!(parsed.get(parsed.size() - 1).getCommand() instanceof SplitAnalysis<?> command)) {
                throw new InputException(first().folder() + ": its shard.json is damaged. Run that shard again.");
            }
            original = command;
        }
        return original;
    }

    private Part first() {
        return parts.values().iterator().next();
    }

    private void findParts() {
        for (Path source : paths()) {
            try (Stream<Path> inside = Files.list(source)) {
                Stream.concat(Stream.of(source), inside.sorted())
                        .filter(folder -> Files.exists(folder.resolve(ShardRecord.FILE)))
                        .forEach(folder -> add(new Part(folder, ShardRecord.read(folder))));
            } catch (IOException e) {
                throw InputException.reading(source, e);
            }
        }
        if (parts.isEmpty()) {
            throw new InputException(paths().get(0) + ": holds no finished shard. Run the command with --shard first."
                    + CompareShards.advice(paths()));
        }
        int count = first().record().count();
        String missing = IntStream.rangeClosed(1, count)
                .filter(number -> !parts.containsKey(number))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));
        if (!missing.isEmpty()) {
            throw new InputException("Of " + count + " shards, these are missing: " + missing
                    + ". Run them, then merge." + CompareShards.advice(paths()));
        }
    }

    private void add(Part part) {
        ShardRecord record = part.record();
        if (!parts.isEmpty()
                && (!record.fingerprint().equals(first().record().fingerprint())
                        || record.count() != first().record().count())) {
            throw new InputException(part.folder() + " and " + first().folder()
                    + " differ in study, settings, release or shard count. Run them again alike, or remove one."
                    + CompareShards.advice(paths()));
        }
        if (!record.isWhole(part.folder())) {
            throw new InputException(part.folder() + ": its files were changed or lost. Run that shard again.");
        }
        parts.put(record.number(), part);
    }
}
