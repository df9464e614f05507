package org.roishape.report.internal.changes;

import java.util.Arrays;
import java.util.List;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Svg;
import org.roishape.image.Affine;
import org.roishape.roi.Roi;

/** A region seen along one of the world's axes, in millimetres to the right and downwards. */
final class Projection implements RegionPicture {
    private final int axis;
    private final int columns;
    private final int rows;
    private final Svg.Box box;

    private final double[] xs;
    private final double[] ys;
    private final int[] cells;
    private final int[] counts;
    private final int deepest;

    /** Takes a region that has voxels. */
    Projection(Roi roi, int axis) {
        this.axis = axis;
        int across = axis == 0 ? 1 : 0;
        int up = axis == 2 ? 1 : 2;
        Affine ras = roi.grid().toRas().affine();
        xs = new double[roi.size()];
        ys = new double[roi.size()];
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = -left;
        double bottom = -left;
        for (int n = 0; n < xs.length; n++) {
            double[] point = roi.grid().world(roi.voxels()[n]);
            xs[n] = point[across];
            ys[n] = -point[up];
            left = Math.min(left, xs[n]);
            right = Math.max(right, xs[n]);
            top = Math.min(top, ys[n]);
            bottom = Math.max(bottom, ys[n]);
        }
        double dx = ras.step(across);
        double dy = ras.step(up);
        columns = (int) Math.round((right - left) / dx) + 1;
        rows = (int) Math.round((bottom - top) / dy) + 1;
        box = new Svg.Box(left - dx / 2, top - dy / 2, columns * dx, rows * dy);
        cells = new int[xs.length];
        counts = new int[columns * rows];
        for (int n = 0; n < xs.length; n++) {
            cells[n] = (int) (Math.round((ys[n] - top) / dy) * columns + Math.round((xs[n] - left) / dx));
            counts[cells[n]]++;
        }
        deepest = Arrays.stream(counts).max().orElseThrow();
    }

    /** The mean along each line of sight of values by position among the region's voxels; NaN beside the region. */
    @Override
    public Raster mean(double[] values) {
        float[] means = new float[counts.length];
        for (int n = 0; n < values.length; n++) {
            means[cells[n]] += (float) values[n];
        }
        for (int cell = 0; cell < means.length; cell++) {
            means[cell] /= counts[cell];
        }
        return new Raster(columns, rows, means);
    }

    /** Whether a line of sight passes through enough of the region for its mean to be steadier than one voxel's. */
    @Override
    public boolean isDeep(int cell) {
        return 4 * counts[cell] >= deepest;
    }

    @Override
    public double[] ellipse(double[] weights) {
        return RegionPicture.ellipse(xs, ys, weights);
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public Svg.Box box() {
        return box;
    }

    @Override
    public List<String> words() {
        return axis == 0
                ? List.of("from the side", "P", "A")
                : List.of(axis == 1 ? "from behind" : "from above", "L", "R");
    }
}
