package org.roishape.compare.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the voxels of one region that maps have in common, and the maps that would cost too many of them. It keeps a
 * number for each voxel and one for each map, and the order of the maps changes nothing, so parts of a study can be
 * counted apart and joined.
 */
final class Coverage {
    /** A map that has this share of the median map's voxels stays, as long as the region stays usable. */
    private static final double SOUND_MAP = 0.9;

    private static final double USABLE_REGION = 0.5;

    /** Leaving out one percent of the maps must win this many percent of the voxels. */
    private static final int WORTH_OF_MAPS = 3;

    /** Without their sign, the bits of numbers lie below these. Comparing bits needs no branch. */
    private static final int LEAST_NAN = Float.floatToRawIntBits(Float.POSITIVE_INFINITY) + 1;

    private final int[] countOfRow;

    /** For each voxel, the most voxels that any map has which lacks this one. */
    private final int[] bestWithout;

    /**
     * The decision.
     *
     * @param least maps with fewer voxels in the region are left out
     * @param positions where the voxels that all other maps have stand among the region's
     */
    record Common(int least, int[] positions) {}

    Coverage(int rows, int voxels) {
        this(new int[rows], new int[voxels]);
    }

    private Coverage(int[] countOfRow, int[] bestWithout) {
        this.countOfRow = countOfRow;
        this.bestWithout = bestWithout;
    }

    static Coverage read(ShardFile.In in) throws IOException {
        return new Coverage(in.ints(), in.ints());
    }

    void write(ShardFile.Out out) throws IOException {
        out.ints(countOfRow);
        out.ints(bestWithout);
    }

    /** The voxels where a map has data. */
    static int count(float[] values) {
        int count = 0;
        for (float value : values) {
            count += ((Float.floatToRawIntBits(value) & Integer.MAX_VALUE) - LEAST_NAN) >>> 31;
        }
        return count;
    }

    /** Takes a map's values at the region's voxels, with NaN where it has no data. */
    void add(int row, float[] values) {
        int count = count(values);
        countOfRow[row] = count;
        for (int v = 0; count < values.length && v < values.length; v++) {
            if (Float.isNaN(values[v])) {
                bestWithout[v] = Math.max(bestWithout[v], count);
            }
        }
    }

    /** Of these maps and some others. */
    Coverage and(Coverage other) {
        int[] counts = Arrays.copyOf(countOfRow, countOfRow.length + other.countOfRow.length);
        System.arraycopy(other.countOfRow, 0, counts, countOfRow.length, other.countOfRow.length);
        int[] best = new int[bestWithout.length];
        Arrays.setAll(best, v -> Math.max(bestWithout[v], other.bestWithout[v]));
        return new Coverage(counts, best);
    }

    /** Leaves out the worst-covered maps for as long as that keeps the most data. */
    Common decide() {
        int[] counts =
                IntStream.of(countOfRow).filter(count -> count > 0).sorted().toArray();
        if (counts.length == 0) {
            return new Common(1, new int[0]);
        }
        int[] obstacles = bestWithout.clone();
        Arrays.sort(obstacles);
        int median = counts[counts.length / 2];
        int best = 0;
        double bestScore = -1;
        int common = 0;
        for (int dropped = 0; dropped < counts.length; dropped++) {
            while (common < obstacles.length && obstacles[common] < counts[dropped]) {
                common++;
            }
            double score = Math.pow(counts.length - dropped, WORTH_OF_MAPS) * common;
            if (score > bestScore) {
                best = counts[dropped];
                bestScore = score;
            }
            if (counts[dropped] >= SOUND_MAP * median && common >= USABLE_REGION * median) {
                break;
            }
        }
        int least = best;
        return new Common(
                least,
                IntStream.range(0, bestWithout.length)
                        .filter(v -> bestWithout[v] < least)
                        .toArray());
    }
}
