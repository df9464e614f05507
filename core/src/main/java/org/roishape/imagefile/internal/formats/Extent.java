package org.roishape.imagefile.internal.formats;

import java.util.Set;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.task.InputException;

/** The size that a header claims, within the limits that hold for every format. */
record Extent(int nx, int ny, int nz, int volumes) {
    /** For all that a file holds besides its voxels. */
    static final int MAX_HEADER_BYTES = 64 << 20;

    /** The smallest surface that FreeSurfer ships, fsaverage3, has this many vertices. */
    static final int FEWEST_VERTICES = 642;

    private static final Set<Long> TEMPLATE_MESHES = Set.of(642L, 2562L, 10_242L, 32_492L, 40_962L, 59_292L, 163_842L);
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

    /** For maps on the points of a surface or a CIFTI file. */
    static Extent ofPoints(double points, double maps) {
        if (points < 1 || maps < 1) {
            throw new InputException(
                    "its header claims " + (long) maps + " maps of " + (long) points + " points. Save it again.");
        }
        within(points, PointLayout.MOST_POINTS, "points");
        within(maps, MAX_VOLUMES, "maps");
        within(points * maps, MAX_VALUES, "values in all");
        return new Extent((int) points, 1, 1, (int) maps);
    }

    /** Whether a line of values, which FreeSurfer may have folded, has as many as one of the usual templates. */
    static boolean isTemplateMesh(long nx, long ny, long nz) {
        return ny == 1 && nx >= FEWEST_VERTICES && nz >= 1 && nz <= nx && TEMPLATE_MESHES.contains(nx * nz);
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
