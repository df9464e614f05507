package org.roishape.wavelet.internal;

import java.util.Arrays;

/**
 * Counts the transitions at which voxels interact, one voxel against all others at once.
 *
 * <p>A voxel is reduced to a level for each scale on both sides of each transition: minus the logarithm of its strength,
 * in fixed point. A pair is significant where its levels sum to less than 0, so "at any scale" is an OR of sign bits and
 * "on both sides" an AND, which the compiler turns into vector instructions. The test is exactly symmetric, and differs
 * from one in real numbers only within about 1e-7 of the threshold.
 */
final class PairKernel {
    private static final double UNITS = 1 << 26;
    /** Keeps the sum of two levels within an int. */
    private static final double WEAKEST = 15;

    private final int[] transitions;
    private final int scales;
    /** By transition, side and scale, then by voxel. */
    private final int[][] planes;

    private int size;

    PairKernel(int[] transitions, int scales) {
        this.transitions = transitions;
        this.scales = scales;
        planes = new int[2 * transitions.length * scales][0];
    }

    static long bytesPerVoxel(int transitions, int scales) {
        return 2L * Integer.BYTES * transitions * scales;
    }

    int size() {
        return size;
    }

    /** Reduces a voxel's {@link Morlet#power}. */
    int[] levels(float[][] power) {
        int[] levels = new int[planes.length];
        for (int j = 0; j < scales; j++) {
            for (int side = 0; side < 2 * transitions.length; side++) {
                double level = -0.5 * Math.log(power[j][transitions[side / 2] + side % 2]);
                levels[side * scales + j] = (int) Math.rint(UNITS * Math.min(WEAKEST, level));
            }
        }
        return levels;
    }

    void reserve(int more) {
        if (size + more > planes[0].length) {
            Arrays.setAll(planes, p -> Arrays.copyOf(planes[p], size + more + size / 4));
        }
    }

    /** Appends voxels, for which room was reserved; they are numbered on from the last. */
    void add(int[][] levels) {
        for (int p = 0; p < planes.length; p++) {
            for (int n = 0; n < levels.length; n++) {
                planes[p][size + n] = levels[n][p];
            }
        }
        size += levels.length;
    }

    /** For each of some voxels, its count with every voxel. A few dozen at a time make good use of the cache. */
    int[][] counts(int[] some) {
        int[][] counts = new int[some.length][size];
        int[] before = new int[size];
        int[] after = new int[size];
        for (int k = 0; k < transitions.length; k++) {
            for (int n = 0; n < some.length; n++) {
                atAnyScale(2 * k, some[n], before);
                atAnyScale(2 * k + 1, some[n], after);
                countBoth(before, after, counts[n]);
            }
        }
        return counts;
    }

    private void atAnyScale(int side, int voxel, int[] signs) {
        int last = (side + 1) * scales - 1;
        start(planes[side * scales], voxel, signs);
        for (int p = side * scales + 1; p <= last; p += 4) {
            markFour(p, last, voxel, signs);
        }
    }

    private static void start(int[] plane, int voxel, int[] signs) {
        int own = plane[voxel];
        for (int v = 0; v < signs.length; v++) {
            signs[v] = plane[v] + own;
        }
    }

    /** Four planes in one sweep save memory traffic; repeating the last one changes no OR. */
    private void markFour(int first, int last, int voxel, int[] signs) {
        int[] a = planes[first];
        int[] b = planes[Math.min(first + 1, last)];
        int[] c = planes[Math.min(first + 2, last)];
        int[] d = planes[Math.min(first + 3, last)];
        int ownA = a[voxel];
        int ownB = b[voxel];
        int ownC = c[voxel];
        int ownD = d[voxel];
        for (int v = 0; v < signs.length; v++) {
            signs[v] |= (a[v] + ownA) | (b[v] + ownB) | (c[v] + ownC) | (d[v] + ownD);
        }
    }

    private static void countBoth(int[] before, int[] after, int[] counts) {
        for (int v = 0; v < counts.length; v++) {
            counts[v] += (before[v] & after[v]) >>> 31;
        }
    }
}
