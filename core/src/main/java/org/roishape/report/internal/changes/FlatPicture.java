package org.roishape.report.internal.changes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Svg;
import org.roishape.mesh.internal.Vec;
import org.roishape.roi.internal.SurfaceRegion;

/** A region of the cortex laid flat, in millimetres to the right and downwards. Each cell shows its nearest vertex. */
public final class FlatPicture implements RegionPicture {
    private static final int MOST_CELLS = 1600;

    /** A vertex reaches this share of its longest edge, which closes the gaps between three of them. */
    private static final double REACH = 0.6;

    private final SurfaceRegion region;
    private final double[] xs;
    private final double[] ys;
    private final int columns;
    private final int rows;
    private final Svg.Box box;
    private final int[] placeOfCell;

    public FlatPicture(SurfaceRegion region) {
        this.region = region;
        xs = region.coordinates()[0];
        ys = Arrays.stream(region.coordinates()[1]).map(up -> -up).toArray();
        double spacing =
                Math.max(0.1, Math.sqrt(Arrays.stream(region.sizes()).average().orElseThrow()));
        DoubleSummaryStatistics across = Arrays.stream(xs).summaryStatistics();
        DoubleSummaryStatistics down = Arrays.stream(ys).summaryStatistics();
        double width = across.getMax() - across.getMin() + spacing;
        double height = down.getMax() - down.getMin() + spacing;
        double step = Math.max(spacing / 2, Math.sqrt(width * height / MOST_CELLS));
        columns = (int) Math.ceil(width / step);
        rows = (int) Math.ceil(height / step);
        box = new Svg.Box(across.getMin() - spacing / 2, down.getMin() - spacing / 2, columns * step, rows * step);
        placeOfCell = new int[columns * rows];
        Arrays.fill(placeOfCell, -1);
        double[] nearest = new double[placeOfCell.length];
        for (int place = 0; place < xs.length; place++) {
            claim(place, Math.max(0.75, reach(place) / step), step, nearest);
        }
    }

    private double reach(int place) {
        int vertex = region.indices()[place];
        Vec[] at = region.mesh().mesh().vertices;
        return REACH
                * IntStream.of(region.mesh().neighbours()[vertex])
                        .mapToDouble(other -> at[other].minus(at[vertex]).length())
                        .max()
                        .orElse(0);
    }

    private void claim(int place, double cells, double step, double[] nearest) {
        double x = (xs[place] - box.x()) / step - 0.5;
        double y = (ys[place] - box.y()) / step - 0.5;
        for (int row = (int) Math.max(0, y - cells); row < rows && row <= y + cells; row++) {
            for (int column = (int) Math.max(0, x - cells); column < columns && column <= x + cells; column++) {
                double squared = (column - x) * (column - x) + (row - y) * (row - y);
                int cell = row * columns + column;
                if (squared <= cells * cells && (placeOfCell[cell] < 0 || squared < nearest[cell])) {
                    placeOfCell[cell] = place;
                    nearest[cell] = squared;
                }
            }
        }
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
        Vec right = region.chart().inWorld(1, 0);
        int axis = 0;
        for (int other = 1; other < 3; other++) {
            axis = Math.abs(right.get(other)) > Math.abs(right.get(axis)) ? other : axis;
        }
        return List.of("laid flat", "LPI".substring(axis, axis + 1), "RAS".substring(axis, axis + 1));
    }

    @Override
    public Raster mean(double[] values) {
        float[] cells = new float[placeOfCell.length];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = placeOfCell[cell] < 0 ? Float.NaN : (float) values[placeOfCell[cell]];
        }
        return new Raster(columns, rows, cells);
    }

    @Override
    public boolean isDeep(int cell) {
        return true;
    }

    @Override
    public double[] ellipse(double[] weights) {
        double[] masses = new double[weights.length];
        Arrays.setAll(masses, n -> weights[n] * region.sizes()[n]);
        return RegionPicture.ellipse(xs, ys, masses);
    }
}
