package org.roishape.moments.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.BivariateFunction;
import org.apache.commons.math3.analysis.interpolation.BicubicInterpolator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.roishape.figure.Canvas;
import org.roishape.figure.ColourMap;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Scale;
import org.roishape.figure.internal.Svg;

/** Draws point masses as a landscape over the plane of their first two principal axes. */
final class SurfacePlot {
    private static final int STEPS = 80;
    private static final double FLAT = 0.004;
    private static final int MARGIN_CELLS = 2;
    private static final int MAX_CELLS = 80;
    /** A cell this many voxels wide holds a projected voxel centre however the plane is turned. */
    private static final double CELL_VOXELS = 1.4;

    private final double low;
    private final double high;
    private final double cell;
    private final int[] cells = new int[2];
    private final BivariateFunction heights;

    SurfacePlot(PointMasses points, double voxelSize) {
        low = points.cut();
        high = Arrays.stream(points.values()).max().orElseThrow();
        double[][] plane = project(points);
        double[] starts = new double[2];
        double[] spans = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            starts[axis] = Arrays.stream(plane[axis]).min().orElseThrow();
            spans[axis] = Arrays.stream(plane[axis]).max().orElseThrow() - starts[axis];
        }
        cell = Math.max(CELL_VOXELS * voxelSize, Math.max(spans[0], spans[1]) / MAX_CELLS);
        Arrays.setAll(cells, axis -> (int) Math.round(spans[axis] / cell) + 2 * MARGIN_CELLS);
        double[][] tallest = new double[cells[0] + 1][cells[1] + 1];
        for (int n = 0; n < points.size(); n++) {
            int u = MARGIN_CELLS + (int) Math.round((plane[0][n] - starts[0]) / cell);
            int v = MARGIN_CELLS + (int) Math.round((plane[1][n] - starts[1]) / cell);
            tallest[u][v] = Math.max(tallest[u][v], (points.values()[n] - low) / (high - low));
        }
        heights = new BicubicInterpolator().interpolate(knots(cells[0]), knots(cells[1]), tallest);
    }

    /** The corners' x and y in turn, and the colour. */
    private record Tile(
            @SuppressWarnings("ArrayRecordComponent") double[] corners, int rgb) {}

    /** The ground, and then what rises from it, from the back to the front. */
    private List<Tile> tiles() {
        double[][] height = new double[STEPS + 1][STEPS + 1];
        for (int u = 0; u <= STEPS; u++) {
            for (int v = 0; v <= STEPS; v++) {
                height[u][v] =
                        Math.max(0, heights.value((double) (u * cells[0]) / STEPS, (double) (v * cells[1]) / STEPS));
            }
        }
        List<Tile> tiles = new ArrayList<>(List.of(tile(height, 0, 0, STEPS)));
        for (int v = 0; v < STEPS; v++) {
            for (int u = 0; u < STEPS; u++) {
                if (height[u][v] + height[u + 1][v] + height[u][v + 1] + height[u + 1][v + 1] > FLAT) {
                    tiles.add(tile(height, u, v, 1));
                }
            }
        }
        return tiles;
    }

    private Tile tile(double[][] height, int u, int v, int side) {
        double[] corners = new double[8];
        for (int corner = 0; corner < 4; corner++) {
            int across = u + side * (corner == 1 || corner == 2 ? 1 : 0);
            int along = v + side * (corner / 2);
            corners[2 * corner] = x(across, along);
            corners[2 * corner + 1] = y(across, along, height[across][along]);
        }
        double light = 0.88 + 0.12 * Math.tanh(STEPS * 0.3 * (height[u + side][v] - height[u][v]));
        int rgb = ColourMap.SEQUENTIAL.rgb((height[u][v] + height[u + side][v + side]) / 2);
        return new Tile(corners, Palette.between(new int[] {0, rgb}, light));
    }

    BufferedImage draw() {
        Canvas canvas = new Canvas(720, 440);
        Graphics2D g = canvas.graphics();
        // Smoothed edges would leave hairlines between the tiles.
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        for (Tile tile : tiles()) {
            Path2D outline = new Path2D.Float();
            outline.moveTo(tile.corners[0], tile.corners[1]);
            for (int at = 2; at < tile.corners.length; at += 2) {
                outline.lineTo(tile.corners[at], tile.corners[at + 1]);
            }
            g.setColor(new Color(tile.rgb));
            g.fill(outline);
        }
        g.setColor(Canvas.INK);
        canvas.text(axisName(0), x(STEPS / 2, STEPS) - 8, y(STEPS / 2, STEPS, 0) + 18, 1);
        canvas.text(axisName(1), x(STEPS, STEPS / 2) + 12, y(STEPS, STEPS / 2, 0) + 12, 0);
        canvas.colourBar(ColourMap.SEQUENTIAL, low, high, 650, 30, 180);
        return canvas.image();
    }

    Svg svg(String name) {
        Svg svg = new Svg(720, 450, name);
        for (Tile tile : tiles()) {
            StringBuilder path = new StringBuilder("M");
            for (double coordinate : tile.corners) {
                path.append(Math.round(coordinate)).append(' ');
            }
            svg.add("path", "d", path, "fill", Palette.css(tile.rgb), "stroke", Palette.css(tile.rgb));
        }
        svg.text(axisName(0), x(STEPS / 2, STEPS) - 8, y(STEPS / 2, STEPS, 0) + 18, "end", Svg.INK);
        svg.text(axisName(1), x(STEPS, STEPS / 2) + 12, y(STEPS, STEPS / 2, 0) + 12, "start", Svg.INK);
        return svg.bar(new Scale(Palette.SEQUENTIAL, low, high, 0), "value", new Svg.Box(540, 420, 160, 10));
    }

    private String axisName(int axis) {
        return (axis == 0 ? "first" : "second") + " axis, " + Math.round(cells[axis] * cell) + " mm";
    }

    private double x(int u, int v) {
        return 30
                + 600
                        * (0.85 * along(0, u) + 0.5 * along(1, STEPS - v))
                        / (0.85 * along(0, STEPS) + 0.5 * along(1, STEPS));
    }

    private double y(int u, int v, double height) {
        double depth = (0.5 * along(0, u) + 0.85 * along(1, v)) / (0.5 * along(0, STEPS) + 0.85 * along(1, STEPS));
        return 160 + 250 * depth - 150 * height;
    }

    private double along(int axis, int steps) {
        return (double) cells[axis] * steps / STEPS;
    }

    /** Coordinates on the two longest principal axes, each pointing along its heavier tail. */
    private static double[][] project(PointMasses points) {
        double[] offsets = points.offsets();
        double[][] scatter = new double[3][3];
        for (int n = 0; n < points.size(); n++) {
            for (int entry = 0; entry < 9; entry++) {
                scatter[entry / 3][entry % 3] += offsets[3 * n + entry / 3] * offsets[3 * n + entry % 3];
            }
        }
        EigenDecomposition axes = new EigenDecomposition(new Array2DRowRealMatrix(scatter));
        double[][] plane = new double[2][];
        for (int axis = 0; axis < 2; axis++) {
            double[] d = axes.getEigenvector(axis).toArray();
            double[] along = new double[points.size()];
            Arrays.setAll(along, n -> d[0] * offsets[3 * n] + d[1] * offsets[3 * n + 1] + d[2] * offsets[3 * n + 2]);
            double sign = Arrays.stream(along).map(t -> t * t * t).sum() < 0 ? -1 : 1;
            plane[axis] = Arrays.stream(along).map(t -> sign * t).toArray();
        }
        return plane;
    }

    private static double[] knots(int last) {
        return IntStream.rangeClosed(0, last).asDoubleStream().toArray();
    }
}
