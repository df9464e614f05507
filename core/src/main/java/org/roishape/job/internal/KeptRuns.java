package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.glm.internal.FixedEffects;
import org.roishape.glm.internal.GlmStudy;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/**
 * The maps of single runs. Each result row names a list of its runs' maps, so that runs.tsv can be made from result rows
 * alone, also after a merge.
 */
final class KeptRuns {
    static final Column LIST = new Column("run_maps", Column.Type.PATH, "A table of each run's own maps");

    private static final String TABLE = "runs.tsv";
    private static final List<Column> COLUMNS = List.of(
            new Column("run", Column.Type.TEXT, "The run, by what tells it from the subject's others"),
            new Column("t", Column.Type.PATH, "The run's t-map"),
            new Column("effect", Column.Type.PATH, "The run's effect"),
            new Column("z", Column.Type.PATH, "The run's z-map"));

    private final JobRun run;
    private final Map<String, Table.Builder> byContrast = new HashMap<>();
    private final List<Table> gathered = new ArrayList<>();

    KeptRuns(JobRun run) {
        this.run = run;
    }

    /** Stores one run's maps under names that start as given. The stem is that of the run's own file. */
    void store(String start, String stem, List<GlmStudy.Result> results) {
        String name = stem.replaceFirst("^sub-[^_]+_(?=.+_bold$)", "")
                .replaceFirst("(_(space|res|den|desc|hemi)-[^_]+)*_bold$", "");
        for (GlmStudy.Result result : results) {
            FixedEffects.Maps maps = result.maps();
            if (maps != null) {
                String prefix = start + "_" + result.contrast() + "_";
                byContrast
                        .computeIfAbsent(result.contrast(), first -> Table.builder(COLUMNS))
                        .add(List.of(name), maps.store(run, prefix));
            }
        }
    }

    /** Writes the list of what has been stored for a contrast, if anything has. */
    @Nullable
    Path list(String folder, String contrast) {
        Table.Builder rows = byContrast.remove(contrast);
        return rows == null ? null : run.write(folder + "/" + contrast + "_runs.tsv", rows.build());
    }

    /** Takes the runs of a result row, each with the study's columns and the contrast. */
    void gather(Table results, int row) {
        int lists = results.find(LIST.name());
        if (lists < 0 || results.get(row, lists) == null) {
            return;
        }
        Table list = TableReader.readWritten(results.path(row, lists));
        int shared = results.require("contrast") + 1;
        Table.Builder rows = start(results.columns());
        for (int n = 0; n < list.size(); n++) {
            rows.add(
                    results.row(row).subList(0, shared),
                    List.of(list.text(n, 0), list.path(n, 1), list.path(n, 2), list.path(n, 3), list.path(n, 2)));
        }
        gathered.add(rows.build());
    }

    private static Table.Builder start(List<Column> ofResults) {
        int shared = Table.builder(ofResults).build().require("contrast") + 1;
        return Table.builder(ofResults.subList(0, shared))
                .build()
                .extend(Stream.concat(COLUMNS.stream(), Stream.of(COLUMNS.get(2).named(Study.PATH)))
                        .toList());
    }

    /** Writes what was gathered from this result table, and returns a sentence about the file if there is one. */
    List<String> write(String source) {
        if (gathered.isEmpty()) {
            return List.of();
        }
        List<Column> declared = Objects.requireNonNull(run.tables().get(source));
        try (GrowingTable table =
                new GrowingTable(run, TABLE, start(declared).build().columns())) {
            gathered.forEach(rows -> table.append(table.spell(rows)));
        }
        return List.of(TABLE + " lists each run's own maps, as a study for froi.");
    }
}
