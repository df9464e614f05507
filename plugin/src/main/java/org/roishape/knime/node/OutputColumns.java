package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.MissingCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.property.ValueFormatHandler;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.FSLocationValueMetaData;
import org.knime.filehandling.core.data.location.cell.SimpleFSLocationCellFactory;
import org.roishape.knime.cell.SignificantDigits;
import org.roishape.knime.location.Location;
import org.roishape.table.Column;
import org.roishape.task.InputException;
import org.roishape.task.internal.Face;

/**
 * An output table's columns: those of an input, if any, and then the added ones. {@link ColumnNames} settles a name that
 * both have. Only {@code note} is continued instead, so that a row keeps its reasons in one place. Each method returns a
 * new layout.
 */
public final class OutputColumns {
    static final String NOTE = "note";

    private final DataTableSpec carried;
    private final List<DataColumnSpec> added;
    private final Picks picks;
    private final int note;
    private final int earlierNote;

    private OutputColumns(DataTableSpec carried, List<DataColumnSpec> added, Picks picks) {
        this.picks = picks;
        this.carried = carried;
        this.added = added;
        note = added.stream().map(DataColumnSpec::getName).toList().indexOf(NOTE);
        int earlier = note < 0 ? -1 : carried.findColumnIndex(NOTE);
        earlierNote = earlier >= 0 && carried.getColumnSpec(earlier).getType().equals(StringCell.TYPE) ? earlier : -1;
    }

    /** A table of these columns alone. */
    public static OutputColumns of(List<Column> columns) {
        return new OutputColumns(new DataTableSpec(), List.of(), new Picks(true)).add(columns);
    }

    /** A table that keeps an input's columns. */
    public static OutputColumns after(Header input) {
        return new OutputColumns(input.spec(), List.of(), input.picks());
    }

    public OutputColumns add(List<Column> columns) {
        OutputColumns layout = this;
        for (Column column : columns) {
            layout = layout.add(column.name(), Cells.type(column.type()));
        }
        return layout;
    }

    public OutputColumns add(String name, DataType type) {
        DataColumnSpecCreator column = new DataColumnSpecCreator(checked(name), type);
        if (type.equals(DoubleCell.TYPE)) {
            // KNIME's own three decimals would show small p-values and invariants as 0.
            column.setValueFormatHandler(new ValueFormatHandler(new SignificantDigits()));
        }
        return add(column);
    }

    /** Adds a column of files near a location. KNIME's file nodes need to know a Path column's file system early. */
    public OutputColumns addFiles(String name, ColumnTypes types, Location near) {
        if (types == ColumnTypes.TEXT) {
            return add(name, StringCell.TYPE);
        }
        FSLocation system = near.toKnime();
        DataColumnSpecCreator column = new DataColumnSpecCreator(checked(name), SimpleFSLocationCellFactory.TYPE);
        column.addMetaData(
                new FSLocationValueMetaData(
                        system.getFileSystemCategory(),
                        system.getFileSystemSpecifier().orElse(null)),
                true);
        return add(column);
    }

    /** Adds a column of text whose values are known, so that later dialogs can list them before the node has run. */
    public OutputColumns addLevels(String name, Collection<String> values) {
        DataColumnSpecCreator column = new DataColumnSpecCreator(checked(name), StringCell.TYPE);
        column.setDomain(
                new DataColumnDomainCreator(values.stream().map(StringCell::new).toArray(DataCell[]::new))
                        .createDomain());
        return add(column);
    }

    /** These columns as the user's own, which a new layout keeps. */
    public OutputColumns asUsers(Inputs inputs) {
        return new OutputColumns(
                new DataTableSpec(added.stream().map(ColumnNames::users).toArray(DataColumnSpec[]::new)),
                List.of(),
                inputs.picks());
    }

    private String checked(String name) {
        if (name.isBlank() || added.stream().anyMatch(column -> column.getName().equals(name))) {
            throw new InputException("The output cannot have a new column called '" + name + "'. Choose another name.");
        }
        return name;
    }

    private OutputColumns add(DataColumnSpecCreator column) {
        List<DataColumnSpec> more = new ArrayList<>(added);
        more.add(column.createSpec());
        return new OutputColumns(carried, List.copyOf(more), picks);
    }

    /** Adds the column that says why a row could not be measured. */
    public OutputColumns addNote() {
        return add(NOTE, StringCell.TYPE);
    }

    DataTableSpec spec() {
        List<DataColumnSpec> kept = IntStream.range(0, carried.getNumColumns())
                .filter(c -> c != earlierNote)
                .mapToObj(carried::getColumnSpec)
                .toList();
        return new DataTableSpec(ColumnNames.join(kept, added, picks).toArray(DataColumnSpec[]::new));
    }

    /** The added values of a row that has nothing but a reason. */
    public List<@Nullable Object> failure(String reason) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int c = 0; c < added.size(); c++) {
            values.add(c == note ? reason : new MissingCell(reason));
        }
        return values;
    }

    List<DataCell> cells(@Nullable DataRow input, List<? extends @Nullable Object> values, Face face) {
        if (values.size() != added.size()) {
            throw new IllegalArgumentException(values.size() + " values for " + added.size() + " columns");
        }
        List<DataCell> cells = new ArrayList<>(carried.getNumColumns() + added.size());
        String earlier = "";
        for (int c = 0; input != null && c < carried.getNumColumns(); c++) {
            if (c == earlierNote) {
                earlier = Cells.text(input.getCell(c));
            } else {
                cells.add(input.getCell(c));
            }
        }
        String reason = note < 0 ? "" : face.word(Objects.toString(values.get(note), ""));
        String notes = earlier.contains(reason)
                ? earlier
                : earlier.isEmpty() ? reason : earlier.replaceFirst("\\.$", "") + "; " + reason;
        for (int c = 0; c < added.size(); c++) {
            cells.add(c == note ? Cells.toKnime(notes, "") : Cells.toKnime(values.get(c), reason));
        }
        return cells;
    }
}
