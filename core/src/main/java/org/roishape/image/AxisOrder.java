package org.roishape.image;

/** How a grid's axes must be swapped and flipped to reach the nearest RAS order. */
final class AxisOrder {
    /** A point midway between two voxels goes to the right, front or upper one. */
    static final double HALF_UP = 0.5 + 1e-6;

    private final int[] lengths;
    private final Affine affine;
    /** For each world axis, the stored axis nearest to it. */
    private final int[] stored = new int[3];

    /** @param lengths of the stored axes */
    AxisOrder(Affine affine, int... lengths) {
        this.affine = affine;
        this.lengths = lengths;
        boolean[] worldTaken = new boolean[3];
        boolean[] storedTaken = new boolean[3];
        for (int round = 0; round < 3; round++) {
            int bestWorld = 0;
            int bestStored = 0;
            double best = -1;
            for (int world = 0; world < 3; world++) {
                for (int axis = 0; axis < 3; axis++) {
                    double cosine = Math.abs(affine.get(world, axis)) / affine.step(axis);
                    if (!worldTaken[world] && !storedTaken[axis] && cosine > best) {
                        best = cosine;
                        bestWorld = world;
                        bestStored = axis;
                    }
                }
            }
            worldTaken[bestWorld] = true;
            storedTaken[bestStored] = true;
            stored[bestWorld] = bestStored;
        }
    }

    String code() {
        char[] letters = new char[3];
        for (int world = 0; world < 3; world++) {
            letters[stored[world]] = (flipped(world) ? "LPI" : "RAS").charAt(world);
        }
        return new String(letters);
    }

    Affine rasAffine() {
        double[] toStored = new double[12];
        for (int world = 0; world < 3; world++) {
            toStored[4 * stored[world] + world] = flipped(world) ? -1 : 1;
            toStored[4 * stored[world] + 3] = flipped(world) ? length(world) - 1 : 0;
        }
        return affine.after(Affine.of(toStored));
    }

    /** The change of the stored index for one step along a RAS axis. */
    int stride(int world) {
        int stride = stored[world] == 0 ? 1 : stored[world] == 1 ? lengths[0] : lengths[0] * lengths[1];
        return flipped(world) ? -stride : stride;
    }

    /** The stored index of the first voxel in RAS order. */
    int start() {
        int start = 0;
        for (int world = 0; world < 3; world++) {
            start -= flipped(world) ? stride(world) * (length(world) - 1) : 0;
        }
        return start;
    }

    int length(int world) {
        return lengths[stored[world]];
    }

    private boolean flipped(int world) {
        return affine.get(world, stored[world]) < 0;
    }

    /** The stored index of the voxel that holds a world point, or -1. */
    int nearest(double x, double y, double z) {
        double[] at = rasAffine().inverse().apply(x, y, z);
        int index = start();
        for (int world = 0; world < 3; world++) {
            double place = at[world] + HALF_UP;
            if (!(place >= 0 && place < length(world))) {
                return -1;
            }
            index += ((int) place) * stride(world);
        }
        return index;
    }
}
