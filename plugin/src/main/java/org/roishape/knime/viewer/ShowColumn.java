package org.roishape.knime.viewer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataCell;
import org.roishape.knime.cell.ModelCell;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;
import org.roishape.viewer.internal.Gallery;

/** Puts each distinct cell of a column into the view. */
final class ShowColumn implements NodeJob {
    private final ImageViewerParameters parameters;
    private final int column;
    /** The images that ROIs are shown on, or -1. */
    private final int backdrop;

    ShowColumn(ImageViewerParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        Fields.read(parameters);
        Header input = inputs.at(0);
        column = input.pick(parameters.column, Kind.STORED, "z", "t");
        backdrop = input.is(column, Kind.ROI) ? input.find(Header.AUTO, Kind.IMAGE, "image") : -1;
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of();
    }

    @Override
    public void execute(Run run) {
        Map<DataCell, Row> distinct = new LinkedHashMap<>();
        run.input(0).forEach(row -> {
            if (!row.isMissing(column)) {
                distinct.putIfAbsent(row.cell(column), row);
            }
        });
        if (distinct.isEmpty()) {
            run.warn(WarningKind.LOSS.of("There is nothing to show: the column is empty."));
        }
        Gallery gallery = new Gallery(parameters.onSurface(run.values(parameters)), run, distinct.size());
        int done = 0;
        for (Row row : distinct.values()) {
            run.progress().update((double) done++ / distinct.size(), "Drawing");
            try {
                add(row, gallery);
            } catch (InputException e) {
                throw e.at("RowID " + row.id());
            }
            run.takeWarnings(row);
        }
        gallery.finish();
    }

    private void add(Row row, Gallery gallery) {
        DataCell cell = row.cell(column);
        if (cell instanceof RoiCell roi) {
            if (backdrop >= 0 && !row.isMissing(backdrop)) {
                gallery.regionsOn(row.image(backdrop));
            }
            gallery.addRegion(row.id(), roi.roi());
        } else if (cell instanceof ModelCell model && model.isTemplate()) {
            gallery.addTemplate(row.id(), model.template());
        } else if (cell instanceof ModelCell model) {
            gallery.addModel(row.id(), row.nameOr(row.text(column)), model.model());
        } else {
            gallery.addImage(row.id(), row.nameOr(""), row.image(column));
        }
    }
}
