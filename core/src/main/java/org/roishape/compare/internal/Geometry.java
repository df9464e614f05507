package org.roishape.compare.internal;

import org.roishape.moments.internal.RankWeights;
import org.roishape.moments.internal.Ranking;

/** What a {@link Patch} needs to know of how large its points are, and where they lie. */
interface Geometry {
    /** The number of points. */
    int size();

    /** In square millimetres; NaN for voxels. */
    double area();

    double mean(float[] values);

    /** Of a value for every point. */
    double median(Ranking ranking);

    /** The weights of a value for every point. */
    double[] weights(RankWeights weighing, Ranking ranking);

    /** Likewise, of values for the points at some places. */
    double[] weights(RankWeights weighing, Ranking ranking, int[] places);

    /** Sets the features of position and shape. */
    void describe(double[] weights, PatchReading into);
}
