package org.roishape.knime.node;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.node.workflow.NodeContext;
import org.roishape.image.Image;
import org.roishape.image.internal.Spaces;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.location.Location;
import org.roishape.nifti.NiftiFile;
import org.roishape.roi.Roi;
import org.roishape.study.internal.Hemispheres;
import org.roishape.study.internal.StudyRow;
import org.roishape.study.internal.Unmeasurable;
import org.roishape.task.Progress;

/** An input row. */
public final class Row implements StudyRow {
    private final DataRow data;
    private final Header header;
    private final int subjects;
    private final Progress progress;

    /** Core may read on threads of its own, and a workflow-relative location resolves only in the node's context. */
    private final NodeContext node = NodeContext.getContext();

    private final List<String> warnings = new ArrayList<>(0);
    private final Spaces spaces = new Spaces();

    Row(DataRow data, Header header, int subjects, Progress progress) {
        this.data = data;
        this.header = header;
        this.subjects = subjects;
        this.progress = progress;
    }

    DataRow data() {
        return data;
    }

    /** The RowID. */
    public String id() {
        return data.getKey().getString();
    }

    @Override
    public String nameOr(String fallback) {
        return subjects < 0 || text(subjects).isEmpty() ? fallback : text(subjects);
    }

    @Override
    public String note() {
        int column = header.spec().findColumnIndex(OutputColumns.NOTE);
        return column < 0 ? "" : text(column);
    }

    @Override
    public boolean isMissing(int column) {
        return data.getCell(column).isMissing();
    }

    @Override
    public String text(int column) {
        return Cells.text(data.getCell(column));
    }

    /** A cell that is not missing. */
    public DataCell cell(int column) {
        if (isMissing(column)) {
            throw new Unmeasurable("'" + header.name(column) + "' is missing");
        }
        return data.getCell(column);
    }

    /** An image cell, or the image at a path, with the right hemisphere if a column has that. */
    @Override
    public ImageInput image(int column) {
        return cell(column) instanceof ImageCell image ? stored(image) : ImageInput.of(ImageCell.joined(files(column)));
    }

    @Override
    public List<ImageInput> imagesBySide(int column) {
        List<NiftiFile> sides =
                cell(column) instanceof ImageCell image ? image.hasPoints() ? sides(image) : List.of() : files(column);
        return sides.size() < 2
                ? List.of(image(column))
                : sides.stream().map(ImageInput::of).toList();
    }

    @Override
    public ImageInput reopen(int column) {
        return image(column);
    }

    /** The files of an image cell. */
    public List<NiftiFile> sides(ImageCell cell) {
        return NodeContexts.in(node, () -> cell.sides(progress));
    }

    private List<NiftiFile> files(int column) {
        NiftiFile left = openFile(column);
        int right = left.layout().isEmpty() ? -1 : Hemispheres.rightOf(header.empty(), column);
        return right < 0 || isMissing(right) ? List.of(left) : List.of(left, openFile(right));
    }

    private ImageInput stored(ImageCell cell) {
        spaces.note(cell.name(), cell.metadata(), nameOr(""));
        if (cell.hasPoints()) {
            NiftiFile file = ImageCell.joined(sides(cell));
            return ImageInput.of(cell.name(), file.layout().orElseThrow(), cell.volumes(), cell.metadata(), () -> file);
        }
        return ImageInput.of(
                cell.name(),
                cell.grid(),
                cell.volumes(),
                cell.metadata(),
                () -> NodeContexts.in(node, () -> cell.open(progress)));
    }

    private NiftiFile openFile(int column) {
        NiftiFile file = NiftiFile.open(path(column));
        warn(file.warnings());
        spaces.note(String.valueOf(file.path().getFileName()), file.metadata(), nameOr(""));
        return file;
    }

    public Roi roi(int column) {
        return ((RoiCell) cell(column)).roi();
    }

    /** An image of one volume, or an ROI as a mask. */
    @Override
    public Image map(int column) {
        return cell(column) instanceof RoiCell roi
                ? roi.roi().toMask()
                : image(column).readMap();
    }

    /** The file that a Path, URI or string cell names; a relative one starts from the workflow. */
    @Override
    public Path path(int column) {
        return NodeContexts.in(
                node, () -> Location.of(cell(column), Location.WORKFLOW).resolve());
    }

    @Override
    public synchronized void warn(Collection<String> messages) {
        warnings.addAll(messages);
    }

    /** Those of the images that were asked for. */
    Spaces spaces() {
        return spaces;
    }

    synchronized List<String> takeWarnings() {
        List<String> taken = List.copyOf(warnings);
        warnings.clear();
        return taken;
    }
}
