package org.roishape.job.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.roishape.study.FileNames;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Table;

/** Turns result rows into studies for the next command: one for each task and contrast, so that none are pooled. */
final class StudyTables {
    private static final List<Column> ADDED = List.of(new Column(Study.PATH, Column.Type.PATH, "The image to analyse"));

    private final String images;
    private final List<String> kinds;
    private final Map<List<String>, List<Table>> byKind = new LinkedHashMap<>();

    /**
     * @param images the column that becomes the studies' path
     * @param kinds the columns in which a study's rows must agree, where present
     */
    StudyTables(String images, String... kinds) {
        this.images = images;
        this.kinds = List.of(kinds);
    }

    void add(Table results, int row) {
        List<String> kind = kinds.stream()
                .map(name -> results.find(name) < 0 ? "" : results.text(row, results.find(name)))
                .toList();
        Table.Builder one = results.extend(ADDED);
        one.add(results.row(row), Collections.singletonList(results.get(row, results.require(images))));
        byKind.computeIfAbsent(kind, first -> new ArrayList<>()).add(one.build());
    }

    /**
     * Returns a sentence about each file.
     *
     * @param source the result table that the rows are from. After a merge they are text, but it keeps its declared columns.
     */
    List<String> write(JobRun run, String source, String use) {
        List<Column> declared = Objects.requireNonNull(run.tables().get(source));
        List<Column> columns =
                Table.builder(declared).build().extend(ADDED).build().columns();
        FileNames names = new FileNames();
        List<String> sentences = new ArrayList<>();
        byKind.forEach((kind, rows) -> {
            Stream<String> parts =
                    byKind.size() == 1 ? Stream.empty() : kind.stream().filter(part -> !part.isEmpty());
            String name = names.next(String.join(
                            "_", Stream.concat(Stream.of("study"), parts).toList())) + ".tsv";
            try (GrowingTable table = new GrowingTable(run, name, columns)) {
                rows.forEach(row -> table.append(table.spell(row)));
            }
            sentences.add(name + " is a study for " + use + ".");
        });
        return sentences;
    }
}
