package org.roishape.nifti;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.ValueSummary;
import org.roishape.imagefile.internal.formats.SurfaceHeaders;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.task.Progress;

/** An image file's header facts and value range. */
public record ImageInfo(Grid grid, Affine fileAffine, int volumes, double repetitionTime, ValueSummary values) {
    public static final Columns<ImageInfo> COLUMNS = Columns.<ImageInfo>of()
            .integer("nx", "Voxels along the first axis", info -> info.grid.nx())
            .integer("ny", "Voxels along the second axis", info -> info.grid.ny())
            .integer("nz", "Voxels along the third axis", info -> info.grid.nz())
            .integer("volumes", "Volumes, over all dimensions past the third", ImageInfo::volumes)
            .number("tr", "Seconds between volumes, from the BIDS sidecar or the header", ImageInfo::repetitionTime)
            .text("orientation", "Where the three axes point, such as RAS", info -> info.grid.orientation())
            .text("affine", "The 12 numbers from voxel to world, by rows", ImageInfo::affineText)
            .number("min", "The least finite value", info -> info.values.min())
            .number("max", "The greatest finite value", info -> info.values.max())
            .number("mean", "The mean of the finite values", info -> info.values.mean())
            .number("non_finite", "How many values are NaN or infinite", info -> (double) info.values.nonFinite());

    /** Reads the whole file, a volume at a time, and so also proves that it is undamaged. A surface map is one line. */
    public static ImageInfo of(NiftiFile image, Progress progress) {
        NiftiFile file = image.layout().isPresent() ? image.with(SurfaceHeaders.flat(image.header())) : image;
        return new ImageInfo(
                file.grid(),
                file.fileAffine(),
                file.volumes(),
                file.metadata().repetitionTime(),
                ValueSummary.of(file, progress));
    }

    private String affineText() {
        return Arrays.stream(fileAffine.toArray()).mapToObj(Numbers::format).collect(Collectors.joining(" "));
    }
}
