package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.roishape.cpsm.SliceScore;
import org.roishape.image.Grid;

/**
 * Says for every pixel of a slice how it matches a reference's edge, seen from that edge's centre. It is drawn once
 * per reference slice, in whole numbers, after which each observed edge pixel takes one look. For one thread.
 */
final class PolarChart {
    private static final byte PENALTY = 0;
    private static final byte TRANSLATION = 1;
    private static final byte ROTATION = 2;
    private static final byte GAIN = 3;

    private final int nx;
    private final int ny;
    private final byte[] classes;
    private final double[] errors;
    private int originX;
    private int originY;

    /** One slice's counts of each class, and the mean squared errors of the two that have one. */
    record Matches(int gain, int penalty, int rotated, int translated, double rotationMse, double translationMse) {}

    PolarChart(Grid grid) {
        nx = grid.nx();
        ny = grid.ny();
        classes = new byte[nx * ny];
        errors = new double[nx * ny];
    }

    void draw(int[] referenceEdge) {
        Arrays.fill(classes, PENALTY);
        long sumX = 0;
        long sumY = 0;
        for (int pixel : referenceEdge) {
            sumX += pixel % nx;
            sumY += pixel / nx;
            classes[pixel] = GAIN;
        }
        long count = referenceEdge.length;
        originX = (int) ((2 * sumX + count) / (2 * count));
        originY = (int) ((2 * sumY + count) / (2 * count));
        for (int pixel : referenceEdge) {
            int x = pixel % nx - originX;
            int y = pixel / nx - originY;
            // The origin has no direction, so it lies on no ray and in no quadrant.
            if (x != 0 || y != 0) {
                drawRay(x, y);
                drawArc(x, y);
            }
        }
    }

    private void drawRay(int x, int y) {
        int steps = ArithmeticUtils.gcd(x, y);
        int dx = x / steps;
        int dy = y / steps;
        double stepLength = Math.sqrt((double) dx * dx + (double) dy * dy);
        int n = 1;
        while (mark(n * dx, n * dy, TRANSLATION, Math.abs(n - steps) * stepLength)) {
            n++;
        }
    }

    /** Finds the pixels of the same radius as (a, b) in the first quadrant, and turns them into that of (x, y). */
    private void drawArc(int x, int y) {
        int turns = x > 0 && y >= 0 ? 0 : y > 0 ? 1 : x < 0 ? 2 : 3;
        int cos = turns == 0 ? 1 : turns == 2 ? -1 : 0;
        int sin = turns == 1 ? 1 : turns == 3 ? -1 : 0;
        long squared = (long) x * x + (long) y * y;
        long a = (long) Math.sqrt((double) squared);
        for (long b = 0; a > 0; ) {
            long excess = a * a + b * b - squared;
            if (excess == 0) {
                long u = cos * a - sin * b;
                long v = sin * a + cos * b;
                if (u != x || v != y) {
                    mark((int) u, (int) v, ROTATION, StrictMath.atan2((double) Math.abs(x * v - y * u), (double)
                            (x * u + y * v)));
                }
            }
            if (excess < 0) {
                b++;
            } else {
                a--;
            }
        }
    }

    /** Keeps the better class, and within a class the smaller error; false outside the slice. */
    private boolean mark(int x, int y, byte kind, double error) {
        int i = originX + x;
        int j = originY + y;
        if (i < 0 || j < 0 || i >= nx || j >= ny) {
            return false;
        }
        int pixel = i + nx * j;
        if (kind > classes[pixel] || (kind == classes[pixel] && error < errors[pixel])) {
            classes[pixel] = kind;
            errors[pixel] = error;
        }
        return true;
    }

    Matches match(int[] observedEdge) {
        int[] counts = new int[GAIN + 1];
        double[] squares = new double[GAIN + 1];
        for (int pixel : observedEdge) {
            counts[classes[pixel]]++;
            squares[classes[pixel]] += errors[pixel] * errors[pixel];
        }
        return new Matches(
                counts[GAIN],
                counts[PENALTY],
                counts[ROTATION],
                counts[TRANSLATION],
                squares[ROTATION] / Math.max(1, counts[ROTATION]),
                squares[TRANSLATION] / Math.max(1, counts[TRANSLATION]));
    }

    /** Rescales each feature by its greatest value over these consecutive slices, and weighs them. */
    static List<SliceScore> scores(Grid grid, int firstSlice, List<Matches> slices) {
        double gain = 1;
        double penalty = 0;
        double rotation = 0;
        double translation = 0;
        for (Matches slice : slices) {
            gain = Math.max(gain, slice.gain());
            penalty = Math.max(penalty, slice.penalty());
            rotation = Math.max(rotation, slice.rotationMse());
            translation = Math.max(translation, slice.translationMse());
        }
        List<SliceScore> scores = new ArrayList<>(slices.size());
        for (Matches slice : slices) {
            int k = firstSlice + scores.size();
            double errors = 2 * share(slice.translationMse(), translation)
                    + share(slice.rotationMse(), rotation)
                    + share(slice.penalty(), penalty);
            scores.add(new SliceScore(
                    k,
                    grid.affine().coordinate(2, (grid.nx() - 1) / 2.0, (grid.ny() - 1) / 2.0, k),
                    slice.gain(),
                    slice.penalty(),
                    slice.rotated(),
                    slice.translated(),
                    slice.rotationMse(),
                    slice.translationMse(),
                    errors / (2 * Math.max(1, slice.gain()) / gain)));
        }
        return scores;
    }

    private static double share(double value, double greatest) {
        return greatest == 0 ? 0 : value / greatest;
    }
}
