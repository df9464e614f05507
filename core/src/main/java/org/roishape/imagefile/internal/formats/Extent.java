package org.roishape.imagefile.internal.formats;

import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.task.InputException;

/** The size that a header claims, within the limits that hold for every format. */
record Extent(int nx, int ny, int nz, int volumes) {
    /** For all that a file holds besides its voxels. */
    static final int MAX_HEADER_BYTES = 64 << 20;

    private static final int MAX_LENGTH = 32_767;
    private static final long MAX_VOLUME_VOXELS = 1L << 28;
    private static final long MAX_VOLUMES = 1_000_000;
    private static final long MAX_VALUES = 1L << 35;

    /** From the lengths of the three axes; any further ones count as volumes. */
    static Extent of(double... claimed) {
        double[] lengths = {1, 1, 1, 1};
        for (int n = 0; n < claimed.length; n++) {
            if (claimed[n] < 1 || claimed[n] != Math.rint(claimed[n])) {
                throw new InputException(
                        "its dimension " + (n + 1) + " has length " + (long) claimed[n] + ". Save it again as NIfTI.");
            }
            lengths[Math.min(n, 3)] *= claimed[n];
        }
        double voxels = lengths[0] * lengths[1] * lengths[2];
        within(Math.max(lengths[0], Math.max(lengths[1], lengths[2])), MAX_LENGTH, "voxels along an axis");
        within(voxels, MAX_VOLUME_VOXELS, "voxels in a volume");
        within(lengths[3], MAX_VOLUMES, "volumes");
        within(voxels * lengths[3], MAX_VALUES, "values in all");
        return new Extent((int) lengths[0], (int) lengths[1], (int) lengths[2], (int) lengths[3]);
    }

    static void within(double claimed, long limit, String what) {
        if (claimed > (double) limit) {
            throw new InputException("its header claims " + (long) claimed + " " + what + "; the limit is " + limit
                    + ". If the header is not damaged, crop or split the image.");
        }
    }

    int[] lengths() {
        return new int[] {nx, ny, nz};
    }

    int voxels() {
        return nx * ny * nz;
    }

    Grid grid(Affine affine) {
        return new Grid(nx, ny, nz, affine);
    }
}
