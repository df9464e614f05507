package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.Collection;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;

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

    /** An image of one volume. */
    default Image map(int column) {
        return image(column).readMap();
    }

    /** Notes warnings, which reach the report in row order. */
    void warn(Collection<String> messages);
}
