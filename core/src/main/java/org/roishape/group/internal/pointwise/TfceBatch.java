package org.roishape.group.internal.pointwise;

import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/** Room for the whole maps of a batch of resamples, which TFCE needs. The batch's size changes no result. */
public final class TfceBatch {
    /** Maps are resampled in single precision, so one this near the observed value is taken to reach it. */
    public static final double TIE = 1e-4;

    private static final long MOST_BYTES = 256 << 20;
    private static final int MOST_MAPS = 1024;
    private static final int HEAP_SHARES = 5;

    private final float[][] maps;
    private final Alternative tail;
    private final Pool<Tfce> enhancers;

    public TfceBatch(Neighbourhood space, Alternative tail, int resamples) {
        this.tail = tail;
        long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARES);
        long fit = Math.max(1, bytes / Float.BYTES / space.size());
        maps = new float[(int) Math.min(Math.min(MOST_MAPS, resamples), fit)][space.size()];
        enhancers = new Pool<>(() -> new Tfce(space));
    }

    /** To be filled, by resample and then point. */
    public float[][] maps() {
        return maps;
    }

    /** The greatest enhanced value of each of the first maps. */
    public double[] greatest(int count, Progress progress) {
        return Parallel.map(
                        count, "Enhancing clusters", progress, s -> enhancers.use(tfce -> tfce.greatest(maps[s], tail)))
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    public double[] enhance(double[] statistic) {
        return enhancers.use(tfce -> tfce.enhance(statistic, tail));
    }
}
