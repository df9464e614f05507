package org.roishape.imagefile.internal.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Metadata;

/**
 * A checked header of any format.
 *
 * @param files all that make up the image, the header's first
 * @param fileAffine the affine in the file's own units
 * @param warnings what had to be assumed, not yet naming the file
 */
public record ImageHeader(
        List<Path> files,
        Grid grid,
        Affine fileAffine,
        Metadata metadata,
        StoredValues voxels,
        Contents contents,
        List<String> warnings) {
    /** For contents with a layout, and no grid of their own. */
    static ImageHeader ofPoints(
            List<Path> files, Metadata metadata, StoredValues values, Contents contents, List<String> warnings) {
        Grid line = Objects.requireNonNull(contents.layout()).flatGrid();
        return new ImageHeader(files, line, line.affine(), metadata, values, contents, warnings);
    }
}
