package org.roishape.group.internal.pointwise;

import java.util.List;
import org.roishape.inference.internal.design.Resamples;
import org.roishape.task.Progress;

/**
 * A model with its way of resampling, such as permuting labels or flipping the signs of residuals. It gives the statistic
 * at each point; {@link PointTests} does the rest.
 */
public interface PointScheme {
    /** Shared by all strata. */
    Resamples resamples();

    /** No p can be smaller, given the resamples that must tie with the observed one. */
    double leastP();

    /** Fits the model at every point of a stratum, as the data were observed. */
    Fitted fit(Stratum stratum, Progress progress);

    /** One stratum's model. Resamples are compared by a score: the statistic, or something cheaper that rises with it. */
    interface Fitted {
        Reference reference();

        /** By point; NaN where nothing can be tested. */
        double[] statistic();

        double[] effect();

        /** What the fit shows to be doubtful about the model. */
        default List<String> warnings() {
            return List.of();
        }

        default double toScore(double statistic) {
            return statistic;
        }

        default double toStatistic(double score) {
            return score;
        }

        /** How extreme a resample's statistic must be to count as reaching a point's, allowing for rounding. */
        double leastReaching(int point);

        /** The relative difference up to which cluster masses count as tied. */
        double massTie();

        /** How many resamples fit in memory at once. */
        int mostPerBatch();

        /**
         * Prepares some resamples, which are numbered from 0 without the observed one.
         *
         * @param maps to be filled with each resample's statistic, and 0 where nothing is tested; empty if not needed
         */
        Batch batch(int from, int count, float[][] maps);
    }

    /** Some resamples, ready for any thread. */
    @FunctionalInterface
    interface Batch {
        /** Offers at least every score in a run of points that passes its resample's {@link Extremes#level}. */
        void scan(int run, Extremes extremes, Progress progress);
    }
}
