package org.roishape.imagefile.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.roishape.image.Affine;
import org.roishape.image.Metadata;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** FreeSurfer's MGH format, and MGZ, which is the same gzipped. Coordinates are its scanner RAS. */
final class MghHeader {
    private static final int BYTES = 284;
    private static final int SCANNER = 1;

    private MghHeader() {}

    /** The first number is the version, 1, in whose middle bytes newer releases state a purpose. */
    static boolean begins(byte[] start) {
        return start.length >= 4 && start[3] == 1 && start[0] == 0;
    }

    static ImageHeader read(Path file, byte[] start) {
        List<String> warnings = new ArrayList<>();
        ByteBuffer header = ByteBuffer.wrap(start);
        Extent extent = HeaderChecks.in(file, () -> extent(header));
        Coding coding = Coding.unscaled(HeaderChecks.in(file, () -> type(header.getInt(20))));
        boolean surface = isSurface(header);
        Affine affine = surface ? Affine.IDENTITY : HeaderChecks.in(file, () -> affine(header, extent, warnings));
        Voxels voxels = new Voxels(
                        StoredBytes.whole(file),
                        BYTES,
                        ByteOrder.BIG_ENDIAN,
                        extent,
                        Collections.nCopies(extent.volumes(), coding))
                .checked();
        Metadata metadata = new Metadata(extent.volumes() > 1 ? seconds(voxels) : Double.NaN, SCANNER, "", "");
        return new ImageHeader(
                List.of(file),
                extent.grid(affine),
                affine,
                metadata,
                voxels,
                surface ? Contents.onMesh(file, extent) : Contents.UNSTATED,
                warnings);
    }

    private static Extent extent(ByteBuffer header) {
        if (header.limit() < BYTES) {
            throw new InputException(HeaderChecks.CUT_HEADER);
        }
        if (isSurface(header)) {
            return Extent.ofPoints((double) header.getInt(4) * header.getInt(12), header.getInt(16));
        }
        return Extent.of(header.getInt(4), header.getInt(8), header.getInt(12), header.getInt(16));
    }

    private static boolean isSurface(ByteBuffer header) {
        return (header.getInt(4) >= Extent.FEWEST_VERTICES && header.getInt(8) == 1 && header.getInt(12) == 1)
                || Extent.isTemplateMesh(header.getInt(4), header.getInt(8), header.getInt(12));
    }

    private static DataType type(int code) {
        return switch (code) {
            case 0 -> DataType.UINT8;
            case 1 -> DataType.INT32;
            case 3 -> DataType.FLOAT32;
            case 4 -> DataType.INT16;
            case 10 -> DataType.UINT16;
            default ->
                throw new InputException("its MGH type " + code + " is not a real number type. Save it as NIfTI.");
        };
    }

    /** The header gives voxel sizes, the axes' directions and the position of the grid's middle. */
    private static Affine affine(ByteBuffer header, Extent extent, List<String> warnings) {
        double[] stated = {1, 1, 1, -1, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0};
        if (header.getShort(28) > 0) {
            for (int n = 0; n < stated.length; n++) {
                stated[n] = header.getFloat(30 + 4 * n);
            }
        } else {
            warnings.add(WarningKind.DOUBT.of(
                    "it states no orientation, so FreeSurfer's coronal 1 mm grid, and left and right, are assumed."));
        }
        int[] lengths = extent.lengths();
        double[] numbers = new double[12];
        for (int row = 0; row < 3; row++) {
            numbers[4 * row + 3] = stated[12 + row];
            for (int axis = 0; axis < 3; axis++) {
                numbers[4 * row + axis] = stated[3 + 3 * axis + row] * stated[axis];
                numbers[4 * row + 3] -= numbers[4 * row + axis] * lengths[axis] / 2;
            }
        }
        return HeaderGeometry.usable(Affine.of(numbers), "orientation");
    }

    /** The TR, in milliseconds, is the first of the optional numbers after the voxels. */
    private static double seconds(Voxels voxels) {
        byte[] trailer = voxels.trailer(Float.BYTES);
        return trailer.length < Float.BYTES
                ? Double.NaN
                : HeaderChecks.positiveDecimal(ByteBuffer.wrap(trailer).getFloat()) / 1e3;
    }
}
