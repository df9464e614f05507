package org.roishape.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.roishape.job.internal.Arguments;
import org.roishape.job.internal.GrowingTable;
import org.roishape.job.internal.JobRun;
import org.roishape.job.internal.Shard;
import org.roishape.job.internal.TableJob;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.InputException;

/** A command whose shards each write a part of its one table, from which the report is made. */
final class ShardedAnalysis extends SplitAnalysis<TableJob> {
    ShardedAnalysis(Usage usage, Function<Arguments, TableJob> jobs) {
        super(usage, jobs);
    }

    @Override
    void runShard(Shard part, Terminal terminal) {
        runUnlessDone(part, terminal, run -> {
            TableJob.Plan plan = job.plan(run, part);
            return new Ready(plan.whole(), () -> plan.measure().accept(rows -> {}));
        });
    }

    @Override
    void merge(List<Part> parts, JobRun run) {
        TableJob.Summary summary = job.summary(run);
        try (GrowingTable merged = new GrowingTable(
                run,
                job.tableName(),
                TableReader.readWritten(parts.get(0).folder().resolve(job.tableName()))
                        .columns())) {
            for (Part part : parts) {
                run.progress().update((part.record().number() - 1.0) / parts.size(), "Merging");
                Table rows =
                        Study.withPaths(TableReader.readWritten(part.folder().resolve(job.tableName())));
                Map<Path, Path> copies = copyFiles(part, job.tableName(), run);
                Table moved = rows.mapPaths(path -> copies.getOrDefault(absolute(path), path));
                merged.append(merged.spell(moved));
                summary.add(moved);
                part.noteIn(run);
            }
        }
        reportIfPossible(run, summary::finish);
    }

    /** Returns each copy by its original. */
    private static Map<Path, Path> copyFiles(Part part, String tableName, JobRun run) {
        Map<Path, Path> copies = new LinkedHashMap<>();
        for (String name : part.record().outputs().keySet()) {
            if (!name.equals(tableName)) {
                Path copy = run.out().file(name);
                try {
                    // A file that every shard writes alike, such as a template, is kept once.
                    if (!Files.exists(copy)) {
                        Files.copy(part.folder().resolve(name), copy);
                    } else if (Files.mismatch(part.folder().resolve(name), copy) >= 0) {
                        throw new InputException("Two shards hold different files " + name + ". Run it unsharded.");
                    }
                } catch (IOException e) {
                    throw InputException.writing(run.out().destination(copy), e);
                }
                copies.put(absolute(part.folder().resolve(name)), copy);
            }
        }
        return copies;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
