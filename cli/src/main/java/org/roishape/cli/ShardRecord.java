package org.roishape.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.job.internal.JobRun;
import org.roishape.job.internal.Shard;
import org.roishape.report.Checksums;
import org.roishape.report.internal.InputLog;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.table.Column;
import org.roishape.table.TableWriter;
import org.roishape.task.InputException;
import org.roishape.task.Version;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;

/**
 * A finished shard's shard.json: enough to tell whether it is still current, whether it belongs with others, and to
 * write the report for all of them.
 *
 * @param call the arguments, which hold in the working folder
 * @param fingerprint equal for the shards of one analysis
 * @param inputs checksums by path, as the call spelt it
 * @param outputs checksums by path within the shard's folder
 * @param kinds of the warnings, in their order; absent from the shards of releases 1.0 and 1.1
 * @param choices how the input was read; absent from the shards of releases 1.0 and 1.1
 * @param tables the declared columns, by file; absent from the shards of releases 1.0 and 1.1
 */
record ShardRecord(
        int format,
        int number,
        int count,
        List<String> call,
        String workingFolder,
        String fingerprint,
        Map<String, String> inputs,
        Map<String, String> outputs,
        List<String> warnings,
        @Nullable List<WarningKind> kinds,
        @Nullable List<Choice> choices,
        @Nullable Map<String, List<Column>> tables) {
    static final String FILE = "shard.json";

    private static final int FORMAT = 1;

    /** Covers the release, the settings, the whole study table and the files that all rows share. */
    static String fingerprint(String settings, Study whole, InputLog shared) {
        return Checksums.of(Version.current()
                + settings
                + TableWriter.rows(whole.table(), Path::toString)
                + shared.checksums().values());
    }

    /** Whether the folder holds this analysis's shard, whole and made from the files as they are now. */
    static boolean isDone(Path folder, String fingerprint) {
        try {
            ShardRecord earlier = read(folder);
            return earlier.fingerprint.equals(fingerprint)
                    && earlier.raised().stream().noneMatch(WarningKind.SKIPPED::isKindOf)
                    && earlier.isWhole(folder)
                    && unchanged(Path.of(""), earlier.inputs);
        } catch (InputException absentOrDamaged) {
            return false;
        }
    }

    /** Raises the stored warnings again, with their kinds. */
    List<String> raised() {
        return IntStream.range(0, warnings.size())
                .mapToObj(n -> kind(n).of(warnings.get(n)))
                .toList();
    }

    private WarningKind kind(int n) {
        if (kinds != null && n < kinds.size() && kinds.get(n) != null) {
            return kinds.get(n);
        }
        return warnings.get(n).startsWith(Outcome.SKIPPED) ? WarningKind.SKIPPED : WarningKind.find(warnings.get(n));
    }

    boolean isWhole(Path folder) {
        return unchanged(folder, outputs);
    }

    private static boolean unchanged(Path folder, Map<String, String> checksums) {
        return checksums.entrySet().stream().allMatch(entry -> {
            Path file = folder.resolve(entry.getKey());
            return Files.isRegularFile(file) && Checksums.of(file).equals(entry.getValue());
        });
    }

    static void write(JobRun run, Shard shard, List<String> call, String fingerprint) {
        Map<String, String> inputs = new LinkedHashMap<>();
        run.inputs().checksums().forEach((file, checksum) -> inputs.put(file.toString(), checksum));
        Map<String, String> outputs = new LinkedHashMap<>();
        Path record = run.out().file(FILE);
        try (Stream<Path> files = Files.walk(record.resolveSibling(""))) {
            files.filter(Files::isRegularFile)
                    .sorted()
                    .forEach(file -> outputs.put(run.out().spell(file, record), Checksums.of(file)));
        } catch (IOException e) {
            throw InputException.writing(record, e);
        }
        String here = Path.of("").toAbsolutePath().toString();
        List<String> warnings = run.inputs().warnings();
        Gson json = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        run.out()
                .write(
                        FILE,
                        json.toJson(new ShardRecord(
                                FORMAT,
                                shard.number(),
                                shard.count(),
                                call,
                                here,
                                fingerprint,
                                inputs,
                                outputs,
                                warnings,
                                warnings.stream().map(WarningKind::find).toList(),
                                run.inputs().choices(),
                                new TreeMap<>(run.tables()))));
    }

    static ShardRecord read(Path folder) {
        Path file = folder.resolve(FILE);
        String damaged = file + ": is damaged. Run that shard again.";
        try {
            ShardRecord record = new Gson().fromJson(Files.readString(file), ShardRecord.class);
            if (record != null && record.format > FORMAT) {
                throw new InputException(file + ": was written by a later RoiShape. Merge with that release.");
            }
            if (record == null
                    || Stream.of(
                                    record.call,
                                    record.workingFolder,
                                    record.fingerprint,
                                    record.inputs,
                                    record.outputs,
                                    record.warnings)
                            .anyMatch(Objects::isNull)) {
                throw new InputException(damaged);
            }
            return record;
        } catch (IOException e) {
            throw InputException.reading(file, e);
        } catch (JsonParseException e) {
            throw new InputException(damaged, e);
        }
    }
}
