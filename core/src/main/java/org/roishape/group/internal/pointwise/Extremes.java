package org.roishape.group.internal.pointwise;

import java.util.function.DoubleUnaryOperator;

/** What a batch of resamples yields in one run of points: each one's most extreme score, and the cluster-forming points. */
public final class Extremes {
    private final Alternative tail;
    private final double threshold;
    private final DoubleUnaryOperator toStatistic;
    private final double[] greatest;
    private final double[] levels;
    private final Hits hits = new Hits();

    /**
     * @param threshold the score above which points form clusters
     * @param known each resample's most extreme score in other runs
     */
    Extremes(Alternative tail, double threshold, DoubleUnaryOperator toStatistic, double[] known) {
        this.tail = tail;
        this.threshold = threshold;
        this.toStatistic = toStatistic;
        greatest = known.clone();
        levels = new double[known.length];
        for (int s = 0; s < levels.length; s++) {
            levels[s] = Math.min(known[s], threshold);
        }
    }

    /** The resample's most extreme score or the threshold, whichever is lower. Nothing below it matters. */
    public double level(int resample) {
        return levels[resample];
    }

    /** Takes the score of a point that is tested. */
    public void offer(int resample, int pointInRun, double score) {
        double extremity = tail.extremity(score);
        greatest[resample] = Math.max(greatest[resample], extremity);
        levels[resample] = Math.min(greatest[resample], threshold);
        if (extremity > threshold) {
            hits.add(resample, pointInRun, (float) toStatistic.applyAsDouble(score));
        }
    }

    /** Takes a point's scores under the resamples from {@code first} on. */
    void offer(int first, int count, int pointInRun, float[] scores) {
        for (int s = next(scores, 0, count, first); s < count; s = next(scores, s + 1, count, first)) {
            offer(first + s, pointInRun, scores[s]);
        }
    }

    /** The first score from here on that might pass its level, on either side. */
    private int next(float[] scores, int from, int to, int first) {
        for (int s = from; s < to; s++) {
            if (Math.abs(scores[s]) > levels[first + s]) {
                return s;
            }
        }
        return to;
    }

    double[] greatest() {
        return greatest;
    }

    long[] hits() {
        return hits.sorted();
    }
}
