package org.roishape.api;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.roishape.report.internal.Summary;
import org.roishape.table.Table;
import org.roishape.task.Warning;
import org.roishape.task.internal.WarningKind;

/**
 * What an analysis found. All of it is in memory, but for the images, which are in the folder given to {@link
 * Analysis#into}.
 *
 * @param <R> a row of the main table
 * @since 1.2
 */
public final class Results<R> {
    private final List<R> rows;
    private final Map<String, Table> tables;
    private final Summary summary;
    private final List<Warning> warnings;
    private final String report;

    Results(List<R> rows, Map<String, Table> tables, Summary summary, String report) {
        this.rows = rows;
        this.tables = Collections.unmodifiableMap(tables);
        this.summary = summary;
        warnings = summary.warnings().stream()
                .map(text -> new Warning(
                        WarningKind.given(text).orElse(WarningKind.DOUBT).gravity(), text))
                .sorted(Comparator.comparing(Warning::gravity))
                .toList();
        this.report = report;
    }

    /** The rows of the main table. */
    public List<R> rows() {
        return rows;
    }

    /** Every table, by the name of its file without {@code .tsv}. Each column has a type and a description. */
    public Map<String, Table> tables() {
        return tables;
    }

    /**
     * One of the {@link #tables}, such as {@code "effects"}.
     *
     * @throws NoSuchElementException if there is none of that name
     */
    public Table table(String name) {
        Table table = tables.get(name);
        if (table == null) {
            throw new NoSuchElementException("There is no table '" + name + "', only " + tables.keySet() + ".");
        }
        return table;
    }

    /** The answer in plain sentences, as the report opens with it. */
    public List<String> verdict() {
        return summary.verdict();
    }

    /** All that the report warns of, the gravest first. Nothing is printed, so a program should pass these on. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** The report, as one HTML page with its figures and methods. */
    public String report() {
        return report;
    }
}
