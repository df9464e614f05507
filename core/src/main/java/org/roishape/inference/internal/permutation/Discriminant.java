package org.roishape.inference.internal.permutation;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.roishape.inference.internal.design.Vectors;

/**
 * Fisher's linear discriminant (Fisher 1936, Ann. Eugenics 7:179), refitted for every labelling at the cost of one sum.
 * Its eigenvalue rises with the length of the groups' mean difference once that is whitened by the total scatter,
 * which no labelling changes.
 */
final class Discriminant implements Separation {
    /** The scorer adds this many features at a time, in registers. There are as many invariants. */
    private static final int LANES = 7;

    private final Sample sample;
    private final double shrinkage;
    /** From standardised features to whitened ones: by whitened axis, then by feature. */
    private final double[][] whitening;
    /** What each unit adds to the whitened difference when its bit is set. */
    private final double[][] steps;
    /** The whitened difference with no bit set. */
    private final double[] origin;

    private final int rank;

    Discriminant(Sample sample, double shrinkage) {
        this.sample = sample;
        this.shrinkage = shrinkage;
        int n = sample.units();
        int width = sample.width();
        double[][] data = sample.paired() ? differences(sample) : sample.values();
        double[][] correlation = new double[width][width];
        for (double[] row : data) {
            for (int f = 0; f < width; f++) {
                for (int g = 0; g < width; g++) {
                    correlation[f][g] += row[f] * row[g];
                }
            }
        }
        double[] scale = new double[width];
        for (int f = 0; f < width; f++) {
            scale[f] = Math.sqrt(correlation[f][f]);
        }
        for (int f = 0; f < width; f++) {
            for (int g = 0; g < width; g++) {
                correlation[f][g] /= scale[f] * scale[g];
            }
        }
        EigenDecomposition axes = new EigenDecomposition(new Array2DRowRealMatrix(correlation, false));
        int spanned = 0;
        while (spanned < width && axes.getRealEigenvalue(spanned) > Sample.ROUNDING * width) {
            spanned++;
        }
        rank = spanned;
        whitening = new double[rank][width];
        for (int axis = 0; axis < rank; axis++) {
            double spread = Math.sqrt((1 - shrinkage) * axes.getRealEigenvalue(axis) + shrinkage);
            double[] direction = axes.getEigenvector(axis).toArray();
            for (int f = 0; f < width; f++) {
                whitening[axis][f] = direction[f] / (spread * scale[f]);
            }
        }
        // Scaled so that the squared length is, without shrinkage, the share of variance between the groups.
        double norm =
                sample.paired() ? 1 / Math.sqrt(n) : Math.sqrt(n / (sample.sizeA() * (double) (n - sample.sizeA())));
        steps = new double[n][rank];
        origin = new double[rank];
        for (int unit = 0; unit < n; unit++) {
            for (int axis = 0; axis < rank; axis++) {
                double step = norm * Vectors.dot(whitening[axis], data[unit]);
                steps[unit][axis] = sample.paired() ? 2 * step : step;
                origin[axis] -= sample.paired() ? step : 0;
            }
        }
    }

    /** Whether the features separate every labelling perfectly, as too many do without shrinkage. */
    boolean isSaturated() {
        return shrinkage == 0 && rank >= sample.units() - (sample.paired() ? 0 : 1);
    }

    /** The observed labelling's weights on the standardised features: of length 1, and higher for group A. */
    double[] weights() {
        double[] weights = new double[sample.width()];
        for (int axis = 0; axis < rank; axis++) {
            double difference = origin[axis];
            for (int unit = 0; unit < sample.sizeA(); unit++) {
                difference += steps[unit][axis];
            }
            for (int f = 0; f < weights.length; f++) {
                weights[f] += difference * whitening[axis][f];
            }
        }
        double length = Math.sqrt(Vectors.dot(weights, weights));
        for (int f = 0; f < weights.length && length > 0; f++) {
            weights[f] /= length;
        }
        return weights;
    }

    /** The largest eigenvalue of the between-group scatter against the shrunken within-group scatter. */
    @Override
    public double statistic(double score) {
        return score / Math.max(1 - (1 - shrinkage) * score, Sample.ROUNDING);
    }

    @Override
    public Scorer scorer(int[] bits, int words) {
        int bytes = 0;
        for (int bit : bits) {
            bytes = Math.max(bytes, bit / 8 + 1);
        }
        double[][] tables = new double[(rank + LANES - 1) / LANES][];
        for (int part = 0; part < tables.length; part++) {
            tables[part] = subsetSums(bits, bytes, part * LANES);
        }
        int used = bytes;
        return (labellings, count, scores, offset) -> {
            for (int n = 0; n < count; n++) {
                double score = 0;
                for (double[] table : tables) {
                    score += squaredSum(table, labellings, n * words, used);
                }
                scores[offset + n] = score;
            }
        };
    }

    /** For each byte of a labelling and each of its 256 values, the sum of those units' steps. */
    private double[] subsetSums(int[] bits, int bytes, int firstAxis) {
        int lanes = Math.min(LANES, rank - firstAxis);
        double[] table = new double[bytes * 256 * LANES];
        for (int unit = 0; unit < bits.length; unit++) {
            System.arraycopy(
                    steps[unit], firstAxis, table, (bits[unit] / 8 * 256 + (1 << bits[unit] % 8)) * LANES, lanes);
        }
        for (int entry = 0; entry < bytes * 256; entry++) {
            int lowest = Integer.lowestOneBit(entry & 255);
            if (lowest != (entry & 255)) {
                for (int lane = 0; lane < lanes; lane++) {
                    table[entry * LANES + lane] =
                            table[(entry - lowest) * LANES + lane] + table[((entry & ~255) + lowest) * LANES + lane];
                }
            }
        }
        for (int entry = 0; entry < 256; entry++) {
            for (int lane = 0; lane < lanes; lane++) {
                table[entry * LANES + lane] += origin[firstAxis + lane];
            }
        }
        return table;
    }

    private static double squaredSum(double[] table, long[] labellings, int start, int bytes) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;

        for (int b = 0; b < bytes; b++) {
            int at = (b * 256 + ((int) (labellings[start + (b >> 3)] >>> (8 * b)) & 255)) * LANES;
            s0 += table[at];
            s1 += table[at + 1];
            s2 += table[at + 2];
            s3 += table[at + 3];
            s4 += table[at + 4];
            s5 += table[at + 5];
            s6 += table[at + 6];
        }
        return s0 * s0 + s1 * s1 + s2 * s2 + s3 * s3 + s4 * s4 + s5 * s5 + s6 * s6;
    }

    private static double[][] differences(Sample sample) {
        double[][] differences = new double[sample.sizeA()][sample.width()];
        for (int pair = 0; pair < sample.sizeA(); pair++) {
            for (int f = 0; f < sample.width(); f++) {
                differences[pair][f] = sample.values()[pair][f] - sample.values()[pair + sample.sizeA()][f];
            }
        }
        return differences;
    }
}
