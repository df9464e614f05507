package org.roishape.job.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.cpsm.SliceScore;
import org.roishape.cpsm.internal.CpsmAnalysis;
import org.roishape.cpsm.internal.MapComparison;
import org.roishape.study.internal.Outcome;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.table.Table;

/** Writes cpsm.tsv and slices.tsv as comparisons arrive, since all pairs of a cohort need not fit in memory. */
public final class ComparisonTables implements CpsmAnalysis.Sink, AutoCloseable {
    public static final String COMPARISONS = "cpsm.tsv";
    static final String SLICES = "slices.tsv";

    private final Table study;
    private final Columns<MapComparison> measures;
    private final Columns<MapComparison> keys;
    private final GrowingTable comparisons;
    private final GrowingTable slices;

    /** Each study row's cells as text, which thousands of lines repeat. */
    private final Map<Integer, String> carried = new HashMap<>();

    public ComparisonTables(JobRun run, Table study, boolean withRois) {
        this.study = study;
        measures = MapComparison.columns(withRois);
        keys = MapComparison.sliceKeys(withRois);
        List<Column> perSlice = Stream.concat(keys.list().stream(), SliceScore.COLUMNS.list().stream())
                .toList();
        comparisons = new GrowingTable(
                run, COMPARISONS, study.extend(measures.list()).build().columns());
        slices = new GrowingTable(run, SLICES, study.extend(perSlice).build().columns());
    }

    @Override
    public void add(int row, MapComparison comparison) {
        String start = start(row);
        comparisons.append(start + comparisons.spell(measures.table(List.of(comparison))));
        if (!comparison.slices().isEmpty()) {
            String key = start + open(keys.table(List.of(comparison)));
            StringBuilder lines = new StringBuilder();
            for (SliceScore slice : comparison.slices()) {
                appendLine(lines.append(key), SliceScore.COLUMNS.values(slice));
            }
            slices.append(lines.toString());
        }
    }

    @Override
    public void addFailure(int row, String reason) {
        Table.Builder failure = Table.builder(measures.list());
        failure.add(new Outcome<>(null, reason).cells(measures.list()));
        comparisons.append(start(row) + comparisons.spell(failure.build()));
    }

    /** Takes the lines of shards. As in a single run, the rows without an image come last. */
    public void copy(CpsmShards shards, IntPredicate hasImage) {
        StringBuilder last = new StringBuilder();
        shards.forEachLine(COMPARISONS, (line, row) -> {
            if (hasImage.test(row)) {
                comparisons.append(start(row) + line + "\n");
            } else {
                last.append(start(row)).append(line).append('\n');
            }
        });
        comparisons.append(last.toString());
        shards.forEachLine(SLICES, (line, row) -> slices.append(start(row) + line + "\n"));
    }

    private String start(int row) {
        return carried.computeIfAbsent(row, same -> {
            Table.Builder alone = Table.builder(study.columns());
            alone.add(study.row(row));
            return open(alone.build());
        });
    }

    /** A slice's cells are all numbers, which need none of a table's quoting. */
    private static void appendLine(StringBuilder text, List<@Nullable Object> numbers) {
        for (Object number : numbers) {
            text.append(Numbers.format(((Number) Objects.requireNonNull(number)).doubleValue()))
                    .append('\t');
        }
        text.setCharAt(text.length() - 1, '\n');
    }

    /** A one-row table as the start of a line. */
    private String open(Table row) {
        String line = comparisons.spell(row);
        return line.substring(0, line.length() - 1) + "\t";
    }

    @Override
    public void close() {
        try (comparisons) {
            slices.close();
        }
    }
}
