package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.roishape.knime.cell.RoiCell;
import org.roishape.roi.RoiSource;
import org.roishape.study.Study;
import org.roishape.study.internal.Unmeasurable;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** The rows at an input port, and the ways of going through them. */
public final class InputTable {
    private final RowHost run;
    private final BufferedDataTable table;
    private final Header header;
    private final int port;
    private final int subjects;

    InputTable(RowHost run, BufferedDataTable table, Header header, int port) {
        this.run = run;
        this.table = table;
        this.header = header;
        this.port = port;
        subjects = Study.subjectColumn(header.empty());
    }

    public Header header() {
        return header;
    }

    public long size() {
        return table.size();
    }

    /** Starts row-wise work, which keeps only a bounded number of rows in memory. */
    public RowWise rowWise(String activity) {
        return new RowWise(run, size(), this::forEach, activity);
    }

    /** All rows, for work that needs them together. They hold no voxels. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        forEach(rows::add);
        return rows;
    }

    /** Ends the node with empty outputs and a warning if the table is empty, so that a loop goes on. */
    public InputTable requireRows() {
        if (size() == 0) {
            throw new EmptyInput(port);
        }
        return this;
    }

    /** The first row, as a sample for a dialog. */
    public Row first() {
        requireRows();
        try (CloseableRowIterator rows = table.iterator()) {
            return new Row(rows.next(), header, subjects, run.progress());
        }
    }

    /** The content of a table that must have one row, such as a mask or an atlas. */
    public <T> T only(String what, Function<Row, T> reader) {
        requireRows();
        if (size() != 1) {
            throw new InputException("Input " + (port + 1) + " has " + size() + " rows but must have one, with " + what
                    + ". Filter its rows.");
        }
        return read(rows().get(0), what, reader);
    }

    /** The content of every row, none of which may lack it. */
    public <T> List<T> each(String what, Function<Row, T> reader) {
        return rows().stream().map(row -> read(row, what, reader)).toList();
    }

    private <T> T read(Row row, String what, Function<Row, T> reader) {
        try {
            T content = reader.apply(row);
            run.takeWarnings(row);
            return content;
        } catch (Unmeasurable e) {
            throw new InputException(
                    "Input " + (port + 1) + " must hold " + what + ", but " + e.getMessage()
                            + ". Check the node before it.",
                    e);
        }
    }

    /** Warns if a column has the same image in several rows, as after ROI Mask, since each row counts as a subject. */
    public void warnOfRepeats(int column) {
        Set<DataCell> seen = new HashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        forEach(row -> {
            if (!row.isMissing(column) && !seen.add(row.cell(column))) {
                repeated.add(row.text(column));
            }
        });
        repeated.stream()
                .findFirst()
                .ifPresent(name -> run.warn(WarningKind.DOUBT.of("Some images, such as " + name
                        + ", are in several rows and count once for each. Give each image one row.")));
    }

    /** The distinct ROIs of a column. */
    public RoiSource regions(int column) {
        requireRows();
        Map<String, RoiCell> byName = new LinkedHashMap<>();
        forEach(row -> {
            if (!row.isMissing(column)
                    && row.cell(column) instanceof RoiCell cell
                    && !byName.computeIfAbsent(cell.name(), name -> cell).equals(cell)) {
                throw new InputException("Input " + (port + 1) + " has different ROIs called '" + cell.name()
                        + "'. Keep the rows of one subject.");
            }
        });
        if (byName.isEmpty()) {
            throw new InputException("Input " + (port + 1) + " has no ROI. Check the node before it.");
        }
        return new ListedRois(byName.values().stream().map(RoiCell::roi).toList());
    }

    /** The table as core takes it; our own cells appear as their names. */
    public Table toTable() {
        List<Column> columns = header.empty().columns();
        Table.Builder builder = Table.builder(columns);
        // Names repeat over many rows, and would otherwise each be a copy.
        Map<Object, Object> texts = new HashMap<>();
        forEach(row -> {
            List<@Nullable Object> cells = new ArrayList<>(columns.size());
            for (int c = 0; c < columns.size(); c++) {
                Object cell = Cells.toCore(row.data().getCell(c), columns.get(c).type());
                cells.add(cell instanceof String ? texts.computeIfAbsent(cell, text -> text) : cell);
            }
            builder.add(cells);
        });
        return builder.build();
    }

    /** Goes through the rows in order, on this thread. */
    public void forEach(Consumer<Row> visitor) {
        try (CloseableRowIterator rows = table.iterator()) {
            while (rows.hasNext()) {
                run.progress().checkCancelled();
                visitor.accept(new Row(rows.next(), header, subjects, run.progress()));
            }
        }
    }
}
