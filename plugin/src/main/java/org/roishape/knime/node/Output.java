package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.roishape.table.Table;
import org.roishape.task.internal.Face;

/** An output table being filled, from the node's own thread. Values are core's cells, or KNIME's. */
public final class Output {
    private final OutputColumns layout;
    private final BufferedDataContainer container;
    private final Face face;
    private long rows;

    Output(OutputColumns layout, BufferedDataContainer container, Face face) {
        this.face = face;
        this.layout = layout;
        this.container = container;
    }

    /** Joins the parts of a row: a list gives all its values, and anything else is one value. */
    public static List<@Nullable Object> values(@Nullable Object... parts) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof List<?> list) {
                values.addAll(list);
            } else {
                values.add(part);
            }
        }
        return values;
    }

    /** Adds a row that belongs to no input row. */
    public void add(List<? extends @Nullable Object> values) {
        container.addRowToTable(new DefaultRow(RowKey.createRowKey(rows++), layout.cells(null, values, face)));
    }

    /** Adds a row whose kept cells come from one of core's tables. */
    public void add(List<? extends @Nullable Object> kept, List<? extends @Nullable Object> values) {
        RowKey key = RowKey.createRowKey(rows++);
        DataRow input = new DefaultRow(
                key, kept.stream().map(value -> Cells.toKnime(value, "")).toList());
        container.addRowToTable(new DefaultRow(key, layout.cells(input, values, face)));
    }

    public void addAll(Table table) {
        for (int row = 0; row < table.size(); row++) {
            add(table.row(row));
        }
    }

    /** Adds an input row's only result, under the same RowID. */
    public void add(Row input, List<? extends @Nullable Object> values) {
        container.addRowToTable(new DefaultRow(input.data().getKey(), layout.cells(input.data(), values, face)));
    }

    /** Adds one of an input row's results; its RowID does not depend on how a loop has split the table. */
    public void add(Row input, int number, List<? extends @Nullable Object> values) {
        container.addRowToTable(
                new DefaultRow(new RowKey(input.id() + "_" + (number + 1)), layout.cells(input.data(), values, face)));
    }

    /** Adds all of a table's rows as an input row's results. */
    public void addAll(Row input, Table results) {
        for (int row = 0; row < results.size(); row++) {
            add(input, row, results.row(row));
        }
    }

    /** Keeps a row that has no result, with the reason in its note and in each missing cell. */
    public void addFailure(Row input, String reason) {
        add(input, layout.failure(face.word(reason)));
    }

    /** Likewise, where rows with results are numbered. */
    public void addNumberedFailure(Row input, String reason) {
        add(input, 0, layout.failure(face.word(reason)));
    }

    /** A table of one row, whose long texts its columns' domains must not repeat. */
    static BufferedDataTable single(
            ExecutionContext context, OutputColumns layout, List<? extends @Nullable Object> values) {
        DataContainerSettings noDomain =
                DataContainerSettings.builder().withDomainUpdate(false).build();
        Output table = new Output(layout, context.createDataContainer(layout.spec(), noDomain), Face.COMMAND);
        table.add(values);
        return table.close();
    }

    BufferedDataTable close() {
        container.close();
        return container.getTable();
    }
}
