package org.roishape.group.internal.pointwise;

import java.util.Arrays;
import java.util.List;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/** The points of one run that pass the cluster-forming threshold under each of a batch of resamples. */
public final class Hits {
    /** Points per run: long enough for vector loops, short enough for the cache. */
    public static final int RUN = 512;

    private static final double PER_BATCH = 4e6;
    private static final int RESAMPLES_PER_TASK = 250;

    /** A hit is one long: the resample, the point within the run, and the statistic in single precision. */
    private static final int RESAMPLE_SHIFT = 44;

    private static final int POINT_MASK = 0xfff;

    private long[] hits = new long[1024];
    private int count;

    /** The number of runs that cover so many points. */
    public static int runs(int points) {
        return (points - 1) / RUN + 1;
    }

    /** How many resamples' hits fit a fixed budget of memory. */
    static int batch(int points, double clusterP) {
        return (int) Math.max(1, PER_BATCH / (clusterP * points));
    }

    /** The size of the fewest equal parts that are no larger than {@code most}. */
    static int evenly(int count, int most) {
        return (count - 1) / ((count - 1) / most + 1) + 1;
    }

    void add(int resample, int pointInRun, float statistic) {
        hits = count < hits.length ? hits : Arrays.copyOf(hits, 2 * count);
        hits[count++] = (long) resample << RESAMPLE_SHIFT
                | (long) pointInRun << Integer.SIZE
                | Integer.toUnsignedLong(Float.floatToRawIntBits(statistic));
    }

    /** By resample, then point. */
    long[] sorted() {
        long[] sorted = Arrays.copyOf(hits, count);
        Arrays.sort(sorted);
        return sorted;
    }

    /** Each resample's greatest cluster mass, from the {@link #sorted} hits of every run. */
    static double[] greatestMasses(List<long[]> runs, int resamples, Pool<ClusterMass> clusters, Progress progress) {
        return Parallel.map((resamples - 1) / RESAMPLES_PER_TASK + 1, "Measuring clusters", progress, task -> {
                    int from = task * RESAMPLES_PER_TASK;
                    return clusters.use(
                            each -> masses(runs, from, Math.min(resamples, from + RESAMPLES_PER_TASK), each));
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] masses(List<long[]> runs, int from, int to, ClusterMass clusters) {
        // No hit equals the key, since its statistic would be zero.
        int[] cursors = runs.stream()
                .mapToInt(hits -> -Arrays.binarySearch(hits, (long) from << RESAMPLE_SHIFT) - 1)
                .toArray();
        double[] found = new double[to - from];
        for (int s = from; s < to; s++) {
            clusters.clear();
            for (int run = 0; run < cursors.length; run++) {
                long[] hits = runs.get(run);
                while (cursors[run] < hits.length && hits[cursors[run]] >> RESAMPLE_SHIFT == s) {
                    long hit = hits[cursors[run]++];
                    clusters.add(
                            run * RUN + ((int) (hit >> Integer.SIZE) & POINT_MASK), Float.intBitsToFloat((int) hit));
                }
            }
            found[s - from] = clusters.greatest();
        }
        return found;
    }
}
