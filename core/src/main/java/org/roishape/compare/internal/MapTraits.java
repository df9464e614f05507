package org.roishape.compare.internal;

import java.util.Arrays;
import org.roishape.image.Grid;
import org.roishape.image.internal.MapValues;
import org.roishape.image.internal.Smoothness;
import org.roishape.moments.internal.Ranking;
import org.roishape.report.internal.quality.MapCheck;

/**
 * What is measured of a whole map, on the voxels where it has data.
 *
 * @param deviation the median absolute deviation from the median; NaN for a map without data
 * @param smoothness the full width at half maximum of the Gaussian that would make white noise as smooth, in mm
 * @param looksThresholded whether it has zeros, and either lacks values near zero or holds only probabilities
 * @param check what the report's quality control needs
 */
record MapTraits(double median, double deviation, double smoothness, boolean looksThresholded, MapCheck check) {
    /** Keys are first counted by their upper bits, which leaves few to sort. */
    private static final int UPPER_BITS = 16;

    private static final int LOWER_BITS = Integer.SIZE - UPPER_BITS;

    /** Measures one map after another in the same memory. For one thread. */
    static final class Meter {
        private final int[] counts = new int[1 << UPPER_BITS];
        private int[] keys = new int[0];
        private float[] blank = new float[0];
        private int size;
        private float nearestZero;

        /** By axis, the summed differences of voxels to both their neighbours, and those between the neighbours. */
        private final double[] near = new double[3];

        private final double[] far = new double[3];

        /** @param data NaN where there is none */
        MapTraits measure(Grid grid, float[] data) {
            start(data);
            blank = new float[grid.nx()];
            Arrays.fill(blank, Float.NaN);
            Arrays.fill(near, 0);
            Arrays.fill(far, 0);
            for (int k = 0; k < grid.nz(); k++) {
                for (int j = 0; j < grid.ny(); j++) {
                    addLine(grid, data, j, k);
                }
            }
            // Unlike the ratio to the map's own variance, this one is hardly changed by wide activation.
            double[] ratios = new double[3];
            Arrays.setAll(ratios, axis -> 2 * far[axis] / near[axis]);
            MapCheck check = new MapCheck(MapValues.of(grid, data));
            return finish(data.length, size == 0 ? check : check.withSmoothness(Smoothness.of(grid, ratios)));
        }

        /** Of the vertices of a surface map, whose check is made. */
        MapTraits measure(float[] data, MapCheck check) {
            start(data);
            addKeys(data, 0, data.length);
            return finish(data.length, check);
        }

        private void start(float[] data) {
            keys = keys.length < data.length ? new int[data.length] : keys;
            size = 0;
            nearestZero = Float.POSITIVE_INFINITY;
            Arrays.fill(counts, 0);
        }

        private MapTraits finish(int points, MapCheck check) {
            if (size == 0) {
                return new MapTraits(Double.NaN, Double.NaN, Double.NaN, false, check);
            }
            double median = median();
            boolean probabilities = liesUpTo(nearestZero == 1 ? 100 : 1);
            takeDistances(median);
            double deviation = median();
            return new MapTraits(
                    median,
                    deviation,
                    check.stored().smoothness(),
                    size < points && (nearestZero > deviation || probabilities),
                    check);
        }

        /** Most of a map's box is empty, so each line is first cut down to its data. */
        private void addLine(Grid grid, float[] data, int j, int k) {
            int from = grid.index(0, j, k);
            int to = from + grid.nx();
            int empty = Arrays.mismatch(data, from, to, blank, 0, grid.nx());
            if (empty < 0) {
                return;
            }
            from += empty;
            while (Float.isNaN(data[to - 1])) {
                to--;
            }
            addKeys(data, from, to);
            addSteps(data, from + 1, to - 1, 0, 1);
            if (j > 0 && j + 1 < grid.ny()) {
                addSteps(data, from, to, 1, grid.nx());
            }
            if (k > 0 && k + 1 < grid.nz()) {
                addSteps(data, from, to, 2, grid.nx() * grid.ny());
            }
        }

        private void addKeys(float[] data, int from, int to) {
            int count = size;
            float nearest = nearestZero;
            for (int v = from; v < to; v++) {
                float value = data[v];
                if (!Float.isNaN(value)) {
                    int key = Ranking.key(value);
                    keys[count++] = key;
                    counts[key >>> LOWER_BITS]++;
                    nearest = Math.abs(value) < nearest ? Math.abs(value) : nearest;
                }
            }
            size = count;
            nearestZero = nearest;
        }

        private void addSteps(float[] data, int from, int to, int axis, int stride) {
            double single = near[axis];
            double twofold = far[axis];
            for (int v = from; v < to; v++) {
                float steps = Math.abs(data[v] - data[v - stride]) + Math.abs(data[v + stride] - data[v]);
                if (!Float.isNaN(steps)) {
                    single += steps;
                    twofold += Math.abs(data[v + stride] - data[v - stride]);
                }
            }
            near[axis] = single;
            far[axis] = twofold;
        }

        private double median() {
            int lower = (size - 1) / 2;
            int upper = size / 2;
            int first = 0;
            int below = 0;
            while (below + counts[first] <= lower) {
                below += counts[first++];
            }
            int last = first;
            int within = counts[first];
            while (below + within <= upper) {
                within += counts[++last];
            }
            float[] middle = valuesIn(first, last, within);
            Arrays.sort(middle);
            return ((double) middle[lower - below] + middle[upper - below]) / 2;
        }

        /** Whether all that were counted last lie between 0 and a limit. */
        private boolean liesUpTo(float limit) {
            return Arrays.stream(counts, Ranking.key(0) >>> LOWER_BITS, (Ranking.key(limit) >>> LOWER_BITS) + 1)
                            .sum()
                    == size;
        }

        /** Replaces each value by its distance from this one, whose key is the difference with its sign bit set, and counts them. */
        private void takeDistances(double from) {
            Arrays.fill(counts, 0);
            for (int n = 0; n < size; n++) {
                int key = Float.floatToRawIntBits((float) (Ranking.value(keys[n]) - from)) | Integer.MIN_VALUE;
                keys[n] = key;
                counts[key >>> LOWER_BITS]++;
            }
        }

        private float[] valuesIn(int first, int last, int count) {
            float[] values = new float[count];
            for (int n = 0, found = 0; n < size; n++) {
                // One comparison, which is nearly always false; of two, each would be a coin toss.
                if ((char) ((keys[n] >>> LOWER_BITS) - first) <= last - first) {
                    values[found++] = Ranking.value(keys[n]);
                }
            }
            return values;
        }
    }
}
