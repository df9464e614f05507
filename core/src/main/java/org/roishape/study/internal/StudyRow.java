package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;

/**
 * One row of an analysis's input, from a study table or a KNIME table. Asking for the file or image in a missing cell
 * makes the row {@link Unmeasurable}. Any thread may use it.
 */
public interface StudyRow {
    /** The row's subject, or else the fallback. */
    String nameOr(String fallback);

    /** What earlier steps have noted about the row, or empty. */
    String note();

    boolean isMissing(int column);

    /** Empty for a missing cell. */
    String text(int column);

    Path path(int column);

    ImageInput image(int column);

    /** Like {@link #image}, but two hemispheres' files stay apart, since each may have labels of its own. */
    default List<ImageInput> imagesBySide(int column) {
        return List.of(image(column));
    }

    /** Like {@link #image}, from its file and without noting a checksum or a warning. */
    default ImageInput reopen(int column) {
        return ImageInput.of(NiftiFile.open(path(column)));
    }

    /** An image of one volume. */
    default Image map(int column) {
        return image(column).readMap();
    }

    /** Notes warnings, which reach the report in row order. */
    void warn(Collection<String> messages);
}
