package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The one-way intraclass correlation ICC(1) of two measurements of each subject, which may be positions. */
final class Agreement {
    private static final int FEWEST = 3;

    private final List<double[][]> pairs = new ArrayList<>();

    /** Passes over a pair of which either is empty or NaN. */
    void add(double[] one, double[] other) {
        if (one.length > 0 && one.length == other.length && !Double.isNaN(one[0] + other[0])) {
            pairs.add(new double[][] {one, other});
        }
    }

    /** The share of the variance, summed over axes, that lies between subjects. */
    double correlation() {
        int n = pairs.size();
        if (n < FEWEST) {
            return Double.NaN;
        }
        double between = 0;
        double within = 0;
        for (int axis = 0; axis < pairs.get(0)[0].length; axis++) {
            double[] sums = new double[n];
            for (int s = 0; s < n; s++) {
                double[][] pair = pairs.get(s);
                sums[s] = pair[0][axis] + pair[1][axis];
                within += Math.pow(pair[0][axis] - pair[1][axis], 2) / (2 * n);
            }
            between += StatUtils.variance(sums) / 2;
        }
        return (between - within) / (between + within);
    }
}
