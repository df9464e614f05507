package org.roishape.image;

import org.jspecify.annotations.Nullable;

/**
 * Where an image's voxels lie in the world, and the index arithmetic of its flat array: the first axis runs fastest.
 *
 * @param affine from voxel indices to world millimetres
 */
public record Grid(int nx, int ny, int nz, Affine affine) {
    /** Grids whose voxel centres agree to this share of a voxel differ only by rounding. */
    private static final double SAME_WITHIN_VOXELS = 5e-3;

    public Grid {
        if (nx < 1 || ny < 1 || nz < 1 || (double) nx * ny * nz > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("No grid can have " + nx + " x " + ny + " x " + nz + " voxels");
        }
        if (!affine.isInvertible()) {
            throw new IllegalArgumentException("A grid needs an invertible affine, not " + affine);
        }
    }

    // Written out, because Java is slow to set up a record's own, and every command uses these.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid that
                && nx == that.nx
                && ny == that.ny
                && nz == that.nz
                && affine.equals(that.affine);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * nx + ny) + nz) + affine.hashCode();
    }

    /** The number of voxels. */
    public int size() {
        return nx * ny * nz;
    }

    /** The number of voxels along axis 0, 1 or 2. */
    public int length(int axis) {
        return axis == 0 ? nx : axis == 1 ? ny : nz;
    }

    public int index(int i, int j, int k) {
        return i + nx * (j + ny * k);
    }

    public int i(int index) {
        return index % nx;
    }

    public int j(int index) {
        return index / nx % ny;
    }

    public int k(int index) {
        return index / (nx * ny);
    }

    public boolean contains(int i, int j, int k) {
        return i >= 0 && j >= 0 && k >= 0 && i < nx && j < ny && k < nz;
    }

    /** A voxel's centre in world millimetres. */
    public double[] world(int index) {
        return affine.apply(i(index), j(index), k(index));
    }

    /** The voxel that holds a world point, or -1 outside the grid. For many points, use a {@link VoxelLookup}. */
    public int nearest(double x, double y, double z) {
        return axisOrder().nearest(x, y, z);
    }

    /** In cubic millimetres. */
    public double voxelVolume() {
        return Math.abs(affine.determinant());
    }

    /** Where each axis points, such as {@code RAS} or {@code LPI}. */
    public String orientation() {
        return axisOrder().code();
    }

    /** The same voxels, with the axes swapped and flipped into the nearest RAS order. */
    public Grid toRas() {
        AxisOrder order = axisOrder();
        return new Grid(order.length(0), order.length(1), order.length(2), order.rasAffine());
    }

    AxisOrder axisOrder() {
        return new AxisOrder(affine, nx, ny, nz);
    }

    /** Whether each index means the same voxel in both grids, rounding of the affines aside. */
    public boolean matches(Grid other) {
        if (equals(other)) {
            return true;
        }
        if (nx != other.nx || ny != other.ny || nz != other.nz) {
            return false;
        }
        Affine between = affine.inverse().after(other.affine);
        for (int corner = 0; corner < 8; corner++) {
            double[] point = {(corner & 1) * nx, (corner >> 1 & 1) * ny, (corner >> 2) * nz};
            for (int axis = 0; axis < 3; axis++) {
                double moved = between.coordinate(axis, point[0], point[1], point[2]);
                if (Math.abs(moved - point[axis]) > SAME_WITHIN_VOXELS) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether both grids hold the same voxels, in any axis order. */
    public boolean hasSameVoxels(Grid other) {
        return toRas().matches(other.toRas());
    }
}
