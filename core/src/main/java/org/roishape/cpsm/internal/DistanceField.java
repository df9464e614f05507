package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.util.KthSelector;
import org.roishape.image.Grid;

/**
 * Distances in millimetres to one cluster's surface voxels, exact on grids with perpendicular axes. Distances within
 * each slice are worked out for the box that the askers fill; a query then searches across slices. For one thread.
 */
final class DistanceField {
    private static final double PERCENTILE = 0.95;

    private final Grid grid;
    private final int firstSlice;
    private final int slices;
    private final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    private final int width;
    private final int height;

    /** Squared distances within a slice, by slice, row and column of the box. */
    private final double[][] inPlane;

    /** Distances found so far, by the grid's slice and then like {@link #inPlane}; 0 where not yet known. */
    private final double[][] known;

    /** The distances from one surface's voxels to another. */
    record Directed(double sum, int count, double percentile95) {}

    DistanceField(Cluster target, Collection<Cluster> askers) {
        grid = target.grid();
        firstSlice = target.firstSlice();
        slices = target.slices();
        int[] high = new int[2];
        for (Cluster asker : askers) {
            int[] box = asker.box();
            Arrays.setAll(low, axis -> Math.min(low[axis], box[axis]));
            Arrays.setAll(high, axis -> Math.max(high[axis], box[2 + axis]));
        }
        width = high[0] - low[0] + 1;
        height = high[1] - low[1] + 1;
        inPlane = new double[slices][];
        known = new double[grid.nz()][0];
        int[] surface = target.surface();
        int from = 0;
        for (int slice = 0; slice < slices; slice++) {
            int to = from;
            while (to < surface.length && grid.k(surface[to]) == firstSlice + slice) {
                to++;
            }
            inPlane[slice] = plane(surface, from, to);
            from = to;
        }
    }

    private double[] plane(int[] surface, int from, int to) {
        List<double[]> rows = new ArrayList<>();
        int[] rowNumbers = new int[grid.ny()];
        int start = from;
        while (start < to) {
            int end = start;
            while (end < to && surface[end] / grid.nx() == surface[start] / grid.nx()) {
                end++;
            }
            rowNumbers[rows.size()] = grid.j(surface[start]);
            rows.add(alongRow(surface, start, end));
            start = end;
        }
        return acrossRows(rows.toArray(double[][]::new), rowNumbers);
    }

    private double[] alongRow(int[] surface, int from, int to) {
        double[] squares = new double[width];
        int rowStart = surface[from] - grid.i(surface[from]);
        double step = grid.affine().step(0);
        int nearest = from;
        for (int x = 0; x < width; x++) {
            int voxel = rowStart + low[0] + x;
            while (nearest + 1 < to && surface[nearest + 1] - voxel < voxel - surface[nearest]) {
                nearest++;
            }
            double distance = step * (voxel - surface[nearest]);
            squares[x] = distance * distance;
        }
        return squares;
    }

    /** Felzenszwalb and Huttenlocher's lower envelope of one parabola per occupied row, column by column. */
    private double[] acrossRows(double[][] rows, int[] rowNumbers) {
        double[] squares = new double[width * height];
        double step = Math.pow(grid.affine().step(1), 2);
        int[] lowest = new int[rows.length];
        double[] takesOver = new double[rows.length];
        for (int x = 0; x < width; x++) {
            int top = 0;
            takesOver[0] = Double.NEGATIVE_INFINITY;
            for (int r = 1; r < rows.length; r++) {
                double crossing;
                do {
                    int q = lowest[top];
                    crossing = ((rows[r][x] - rows[q][x]) / (step * (rowNumbers[r] - rowNumbers[q]))
                                    + rowNumbers[r]
                                    + rowNumbers[q])
                            / 2;
                } while (crossing <= takesOver[top] && --top >= 0);
                lowest[++top] = r;
                takesOver[top] = crossing;
            }
            int n = 0;
            for (int y = 0; y < height; y++) {
                while (n < top && takesOver[n + 1] < low[1] + y) {
                    n++;
                }
                double apart = low[1] + y - rowNumbers[lowest[n]];
                squares[y * width + x] = rows[lowest[n]][x] + step * apart * apart;
            }
        }
        return squares;
    }

    /** From the surface of one of the askers. */
    Directed from(Cluster asker) {
        int[] surface = asker.surface();
        double[] distances = new double[surface.length];
        double step = Math.pow(grid.affine().step(2), 2);
        for (int k = asker.firstSlice(); k <= asker.lastSlice(); k++) {
            known[k] = known[k].length > 0 ? known[k] : new double[width * height];
        }
        double sum = 0;
        for (int n = 0; n < surface.length; n++) {
            int row = surface[n] / grid.nx();
            int k = row / grid.ny();
            int pixel = (row - k * grid.ny() - low[1]) * width + surface[n] - row * grid.nx() - low[0];
            if (known[k][pixel] == 0) {
                known[k][pixel] = Math.sqrt(acrossSlices(pixel, k - firstSlice, step));
            }
            distances[n] = known[k][pixel];
            sum += distances[n];
        }
        return new Directed(sum, surface.length, percentile(distances, sum / surface.length));
    }

    private double acrossSlices(int pixel, int slice, double step) {
        double best = Double.POSITIVE_INFINITY;
        for (int other = Math.max(0, slice);
                other < slices && step * (other - slice) * (other - slice) < best;
                other++) {
            double squared = inPlane[other][pixel] + step * (other - slice) * (other - slice);
            best = squared < best ? squared : best;
        }
        for (int other = Math.min(slices, slice) - 1;
                other >= 0 && step * (other - slice) * (other - slice) < best;
                other--) {
            double squared = inPlane[other][pixel] + step * (other - slice) * (other - slice);
            best = squared < best ? squared : best;
        }
        return best;
    }

    /** Interpolates linearly between order statistics, as NumPy and R do by default. */
    private static double percentile(double[] values, double mean) {
        double position = PERCENTILE * (values.length - 1);
        int below = (int) position;
        // Selection is the costly part, and nearly always only the values above the mean need take part.
        double[] upper = new double[values.length];
        int count = 0;
        for (double value : values) {
            upper[count] = value;
            count += value > mean ? 1 : 0;
        }
        double[] work = count >= values.length - below ? Arrays.copyOf(upper, count) : values;
        int rank = below - (values.length - work.length);
        double lower = new KthSelector().select(work, null, rank);
        double next = Double.POSITIVE_INFINITY;
        for (int n = rank + 1; n < work.length; n++) {
            next = work[n] < next ? work[n] : next;
        }
        return position == below ? lower : lower + (position - below) * (next - lower);
    }
}
