package org.roishape.inference.internal.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One ROI's complete rows with their features prepared: logged if all positive, standardised, constant ones dropped.
 * None of this looks at the groups, so it holds for every relabelling.
 *
 * @param rows the table rows, group A's first; in a paired design B's follow in the same order
 * @param values by position in {@code rows}, then by kept feature
 * @param kept which of the features are left
 * @param logged for each kept feature, whether it is a logarithm
 */
record Sample(int[] rows, int sizeA, boolean paired, double[][] values, int[] kept, boolean[] logged) {
    /** Variation below this share of a value is rounding. */
    static final double ROUNDING = 1e-12;

    /** From features by column, then by table row. */
    static Sample of(int[] rowsA, int[] rowsB, boolean paired, double[][] features) {
        int[] rows = IntStream.concat(IntStream.of(rowsA), IntStream.of(rowsB)).toArray();
        List<double[]> columns = new ArrayList<>();
        int[] kept = new int[features.length];
        boolean[] logged = new boolean[features.length];
        for (int f = 0; f < features.length; f++) {
            double[] column = new double[rows.length];
            boolean positive = true;
            for (int n = 0; n < rows.length; n++) {
                column[n] = features[f][rows[n]];
                positive &= column[n] > 0;
            }
            if (varies(column, paired)) {
                kept[columns.size()] = f;
                logged[columns.size()] = positive;
                columns.add(standardised(column, positive));
            }
        }
        double[][] values = new double[rows.length][columns.size()];
        for (int n = 0; n < rows.length; n++) {
            for (int f = 0; f < columns.size(); f++) {
                values[n][f] = columns.get(f)[n];
            }
        }
        int width = columns.size();
        return new Sample(rows, rowsA.length, paired, values, Arrays.copyOf(kept, width), Arrays.copyOf(logged, width));
    }

    int width() {
        return kept.length;
    }

    /** What is relabelled: pairs, or single rows. */
    int units() {
        return paired ? sizeA : rows.length;
    }

    /** Whether the values differ at all or, for pairs, within any pair. */
    static boolean varies(double[] column, boolean paired) {
        int half = column.length / 2;
        for (int n = 0; n < (paired ? half : column.length); n++) {
            double other = column[paired ? n + half : 0];
            if (Math.abs(column[n] - other) > ROUNDING * Math.abs(other)) {
                return true;
            }
        }
        return false;
    }

    private static double[] standardised(double[] column, boolean log) {
        double largest = 0;
        for (double value : column) {
            largest = Math.max(largest, Math.abs(value));
        }
        double mean = 0;
        for (int n = 0; n < column.length; n++) {
            // Scaled first, so that squares neither overflow nor vanish.
            column[n] = log ? Math.log(column[n]) : column[n] / largest;
            mean += column[n] / column.length;
        }
        double squares = 0;
        for (double value : column) {
            squares += (value - mean) * (value - mean);
        }
        double deviation = Math.sqrt(squares / column.length);
        for (int n = 0; n < column.length; n++) {
            column[n] = (column[n] - mean) / deviation;
        }
        return column;
    }
}
