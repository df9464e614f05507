package org.roishape.inference.internal.permutation;

import java.util.Arrays;

/**
 * The statistic of Ng et al. (2006): the mean distance of group A's rows from group B's centroid, each feature in units of
 * its pooled standard deviation. It also grows when A merely spreads more than B.
 */
record CentroidDistance(Sample sample) implements Separation {
    @Override
    public double statistic(double score) {
        return score;
    }

    @Override
    public Scorer scorer(int[] bits, int words) {
        int[] inA = new int[sample.sizeA()];
        double[] centroid = new double[sample.width()];
        double[] precision = new double[sample.width()];
        return (labellings, count, scores, offset) -> {
            for (int n = 0; n < count; n++) {
                int found = 0;
                for (int unit = 0; unit < bits.length; unit++) {
                    if ((labellings[n * words + (bits[unit] >> 6)] >>> bits[unit] & 1) != 0) {
                        inA[found++] = unit;
                    } else if (sample.paired()) {
                        inA[found++] = unit + sample.sizeA();
                    }
                }
                scores[offset + n] = meanDistance(inA, centroid, precision);
            }
        };
    }

    /** Each standardised feature sums to 0 and its squares to n, so A's sums give everything about B. */
    private double meanDistance(int[] inA, double[] centroid, double[] precision) {
        double[][] values = sample.values();
        double n = values.length;
        Arrays.fill(centroid, 0);
        for (int row : inA) {
            for (int f = 0; f < centroid.length; f++) {
                centroid[f] += values[row][f];
            }
        }
        for (int f = 0; f < centroid.length; f++) {
            double between = centroid[f] * centroid[f] * n / (inA.length * (n - inA.length));
            precision[f] = (n - 2) / Math.max(n - between, n * Sample.ROUNDING);
            centroid[f] /= inA.length - n;
        }
        double total = 0;
        for (int row : inA) {
            double squares = 0;
            for (int f = 0; f < centroid.length; f++) {
                double difference = values[row][f] - centroid[f];
                squares += difference * difference * precision[f];
            }
            total += Math.sqrt(squares);
        }
        return total / inA.length;
    }
}
