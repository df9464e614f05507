package org.roishape.peaks.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.roishape.image.Grid;

/** Finds the local maxima of a cluster. A flat top counts once, at its most central voxel; a flat shoulder never. */
final class LocalMaxima {
    private final Grid grid;
    private final double[] values;
    private final int sign;
    private final BitSet seen = new BitSet();
    private int[] flat = new int[16];

    /** @param sign -1 to find minima */
    LocalMaxima(Grid grid, double[] values, int sign) {
        this.grid = grid;
        this.values = values;
        this.sign = sign;
    }

    int[] of(int[] cluster) {
        IntStream.Builder maxima = IntStream.builder();
        for (int voxel : cluster) {
            int maximum = seen.get(voxel) ? -1 : explore(voxel);
            if (maximum >= 0) {
                maxima.add(maximum);
            }
        }
        return maxima.build().toArray();
    }

    /** Walks over the equal values joined to a voxel; -1 if any of them has a higher neighbour. */
    private int explore(int start) {
        double height = sign * values[start];
        boolean highest = true;
        int size = 0;
        flat[size++] = start;
        seen.set(start);
        for (int head = 0; head < size; head++) {
            int i = grid.i(flat[head]);
            int j = grid.j(flat[head]);
            int k = grid.k(flat[head]);
            for (int n = 0; n < 27; n++) {
                int di = n % 3 - 1;
                int dj = n / 3 % 3 - 1;
                int dk = n / 9 - 1;
                int next = grid.index(i + di, j + dj, k + dk);
                if (!grid.contains(i + di, j + dj, k + dk) || !Double.isFinite(values[next])) {
                    continue;
                }
                highest &= sign * values[next] <= height;
                if (sign * values[next] == height && !seen.get(next)) {
                    seen.set(next);
                    flat = size < flat.length ? flat : Arrays.copyOf(flat, 2 * size);
                    flat[size++] = next;
                }
            }
        }
        return highest ? central(Arrays.copyOf(flat, size)) : -1;
    }

    private int central(int[] voxels) {
        Arrays.sort(voxels);
        double[] sum = new double[3];
        for (int voxel : voxels) {
            sum[0] += grid.i(voxel);
            sum[1] += grid.j(voxel);
            sum[2] += grid.k(voxel);
        }
        int best = voxels[0];
        double least = Double.POSITIVE_INFINITY;
        double count = voxels.length;
        for (int voxel : voxels) {
            // Scaled by the count to whole numbers, so that rounding cannot decide a tie.
            double di = count * grid.i(voxel) - sum[0];
            double dj = count * grid.j(voxel) - sum[1];
            double dk = count * grid.k(voxel) - sum[2];
            if (di * di + dj * dj + dk * dk < least) {
                least = di * di + dj * dj + dk * dk;
                best = voxel;
            }
        }
        return best;
    }
}
