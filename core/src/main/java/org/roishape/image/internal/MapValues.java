package org.roishape.image.internal;

import java.util.Arrays;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.task.InputException;

/** One map's values by voxel. Those of a file in single precision stay so, which halves the memory to be crossed. */
public final class MapValues {
    private static final float[] ZEROS = new float[512];

    private final Grid grid;

    // One of the two is empty.
    private final float[] singles;
    private final double[] doubles;

    /** Arrays for one map after another; each overwrites the last. For one thread. */
    public static final class Memory {
        private float[] singles = new float[0];
        private double[] doubles = new double[0];

        public float[] singles(int length) {
            singles = singles.length == length ? singles : new float[length];
            return singles;
        }

        public double[] doubles(int length) {
            doubles = doubles.length == length ? doubles : new double[length];
            return doubles;
        }
    }

    private MapValues(Grid grid, float[] singles, double[] doubles) {
        this.grid = grid;
        this.singles = singles;
        this.doubles = doubles;
    }

    /** Keeps the array. */
    public static MapValues of(Grid grid, float[] values) {
        return new MapValues(grid, values, new double[0]);
    }

    /** Keeps the array. */
    public static MapValues of(Grid grid, double[] values) {
        return new MapValues(grid, new float[0], values);
    }

    public static MapValues of(Image map) {
        if (map.volumes() > 1) {
            throw new InputException(
                    "The image has " + map.volumes() + " volumes, and a map has one. Choose a volume.");
        }
        return of(map.grid(), map.values());
    }

    public Grid grid() {
        return grid;
    }

    public double at(int voxel) {
        return doubles.length == 0 ? singles[voxel] : doubles[voxel];
    }

    /** Passes quickly over the zeros at the start of some voxels. It may stop before their end, as at a negative zero. */
    public int firstNonZero(int from, int to) {
        int length = doubles.length == 0 ? Math.min(to - from, ZEROS.length) : 0;
        int zeros = length == 0 ? 0 : Arrays.mismatch(singles, from, from + length, ZEROS, 0, length);
        return from + (zeros < 0 ? length : zeros);
    }

    /** In a new array. */
    public double[] at(int[] voxels) {
        double[] values = new double[voxels.length];
        if (doubles.length == 0) {
            for (int n = 0; n < values.length; n++) {
                values[n] = singles[voxels[n]];
            }
        } else {
            Arrays.setAll(values, n -> doubles[voxels[n]]);
        }
        return values;
    }

    /** The same values as an image. */
    public Image toImage() {
        double[] values = doubles.length == 0 ? new double[singles.length] : doubles;
        for (int v = 0; v < singles.length; v++) {
            values[v] = singles[v];
        }
        return Image.of(grid, values);
    }
}
