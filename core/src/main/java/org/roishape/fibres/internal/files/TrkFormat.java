package org.roishape.fibres.internal.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.task.internal.WarningKind;

/** TrackVis files, whose points are millimetres from the corner of an image, placed in the world as nibabel does. */
final class TrkFormat {
    static final String MAGIC = "TRACK";

    private static final int HEADER_BYTES = 1000;
    private static final int DIMENSIONS = 6;
    private static final int VOXEL_SIZES = 12;
    private static final int SCALARS = 36;
    private static final int PROPERTIES = 238;
    private static final int TO_WORLD = 440;
    private static final int VOXEL_ORDER = 948;
    private static final int COUNT = 988;
    private static final int VERSION = 992;
    private static final int HEADER_SIZE = 996;
    private static final int MOST_EXTRAS = 1000;

    /** The two directions of each world axis in turn. */
    private static final String DIRECTIONS = "RLAPSI";

    private TrkFormat() {}

    static List<String> read(InputStream in, Points points) throws IOException {
        ByteBuffer header = header(in);
        int scalars = header.getShort(SCALARS);
        int properties = header.getShort(PROPERTIES);
        int count = header.getInt(COUNT);
        if (scalars < 0 || scalars > MOST_EXTRAS || properties < 0 || properties > MOST_EXTRAS || count < 0) {
            throw Damage.inHeader("has impossible counts");
        }
        List<String> warnings = new ArrayList<>();
        Affine toWorld = toWorld(header, warnings);
        Bytes data = new Bytes(in, header.order());
        // A count of 0 means that it was not recorded.
        while (count == 0 ? !data.atEnd() : points.count() < count) {
            long length = data.whole(4);
            if (length > Points.MOST_POINTS) {
                throw points.fault("claims " + length + " points");
            }
            for (int n = 0; n < length; n++) {
                double[] point = toWorld.apply(data.real(4), data.real(4), data.real(4));
                points.add(point[0], point[1], point[2]);
                data.skip(4 * scalars);
            }
            data.skip(4 * properties);
            points.end();
        }
        if (!data.atEnd()) {
            warnings.add(WarningKind.LOSS.of(
                    "there is more after the " + count + " streamlines that its header counts, and it was left out."));
        }
        return warnings;
    }

    private static ByteBuffer header(InputStream in) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
        if (header.limit() < HEADER_BYTES) {
            throw new EOFException();
        }
        if (header.getInt(HEADER_SIZE) != HEADER_BYTES) {
            header.order(ByteOrder.LITTLE_ENDIAN);
        }
        if (header.getInt(HEADER_SIZE) != HEADER_BYTES || header.getInt(VERSION) < 1 || header.getInt(VERSION) > 3) {
            throw Damage.inHeader("is not that of TrackVis version 1 to 3");
        }
        return header;
    }

    private static Affine toWorld(ByteBuffer header, List<String> warnings) throws Damage {
        Affine voxelToWorld = Affine.IDENTITY;
        if (header.getInt(VERSION) > 1 && header.getFloat(TO_WORLD + 4 * 15) != 0) {
            double[] rows = new double[12];
            for (int n = 0; n < rows.length; n++) {
                rows[n] = header.getFloat(TO_WORLD + 4 * n);
            }
            voxelToWorld = Affine.of(rows);
        } else {
            warnings.add(
                    WarningKind.DOUBT.of(
                            "its header does not place it in the world, so its position may be wrong. Export it again with a reference image."));
        }
        double[] perMillimetre = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            perMillimetre[axis] = 1.0 / header.getFloat(VOXEL_SIZES + 4 * axis);
        }
        Affine toVoxels = Affine.scaling(perMillimetre[0], perMillimetre[1], perMillimetre[2], -0.5, -0.5, -0.5);
        if (!voxelToWorld.isInvertible() || !toVoxels.isInvertible()) {
            throw Damage.inHeader("has voxel sizes or a matrix that span no space");
        }
        String order = new Grid(1, 1, 1, voxelToWorld).orientation();
        return voxelToWorld.after(reordering(header, order, warnings)).after(toVoxels);
    }

    /** From the voxel order in which the points are stored to the one that the header's matrix takes. */
    private static Affine reordering(ByteBuffer header, String wanted, List<String> warnings) throws Damage {
        String stored = StandardCharsets.ISO_8859_1
                .decode(header.slice(VOXEL_ORDER, 3))
                .toString()
                .toUpperCase(Locale.ROOT);
        if (stored.charAt(0) == 0) {
            stored = "LPS";
            warnings.add(WarningKind.DOUBT.of(
                    "its header gives no voxel order, so TrackVis's LPS is assumed and left and right may be wrong."));
        }
        if (stored.chars()
                        .map(TrkFormat::worldAxis)
                        .filter(axis -> axis >= 0)
                        .distinct()
                        .count()
                != 3) {
            throw Damage.inHeader("has no valid voxel order");
        }
        List<Integer> axes = wanted.chars().map(TrkFormat::worldAxis).boxed().toList();
        double[] rows = new double[12];
        boolean swapped = false;
        for (int axis = 0; axis < 3; axis++) {
            int other = axes.indexOf(worldAxis(stored.charAt(axis)));
            boolean flipped = wanted.charAt(other) != stored.charAt(axis);
            rows[4 * axis + other] = flipped ? -1 : 1;
            rows[4 * axis + 3] = flipped ? header.getShort(DIMENSIONS + 2 * axis) - 1 : 0;
            swapped |= other != axis;
        }
        if (swapped) {
            warnings.add(WarningKind.DOUBT.of("its voxel order " + stored + " swaps axes against its matrix's " + wanted
                    + ". It is read as nibabel reads it, but its position may be wrong: check the figure."));
        }
        return Affine.of(rows);
    }

    private static int worldAxis(int letter) {
        return Math.floorDiv(DIRECTIONS.indexOf(letter), 2);
    }
}
