package org.roishape.cmrep.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.roishape.cmrep.internal.model.PlacedSheet;
import org.roishape.figure.Canvas;
import org.roishape.figure.ColourMap;
import org.roishape.figure.internal.ColourScale;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.mesh.internal.Lattice;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.table.Numbers;

/** Three slices of the voxels round a model, all at one scale, with the boundary's cross-section drawn over them. */
public final class ModelSlices {
    private static final int PANEL = 270;
    private static final int HEADING = 22;
    private static final int GAP = 8;

    private final Grid grid;
    private final Mesh boundary;

    private ModelSlices(PlacedSheet model, Grid lattice) {
        Grid ras = lattice.toRas();
        Affine toRas = ras.affine().inverse();
        Mesh world = model.boundary();
        Mesh mesh = world.mapped(p -> p.through(toRas));
        grid = Lattice.box(ras, mesh.low(), mesh.high(), 2);
        Affine toBox = grid.affine().inverse();
        boundary = world.mapped(p -> p.through(toBox));
    }

    public static BufferedImage outline(PlacedSheet model, Image mask) {
        ModelSlices slices = new ModelSlices(model, mask.grid());
        double[] values = Resampling.nearest(mask, slices.grid).values();
        Vec through = model.toWorld(0.2, 0, 0).through(slices.grid.affine().inverse());
        return slices.draw(v -> values[v] > 0 ? 0xB4B4B4 : 0xFFFFFF, through, Canvas.series(1), 0)
                .image();
    }

    public static String outlineCaption(double dice, double distance) {
        return "The model's boundary (orange) over the mask (grey). Dice " + Numbers.format(dice, 3)
                + ", mean surface distance " + Numbers.format(distance, 2) + " mm.";
    }

    /** Slices through the largest value, over a background that shows where there is none. */
    public static BufferedImage overlay(PlacedSheet model, Image image, Image background, String unit) {
        ModelSlices slices = new ModelSlices(model, image.grid());
        double[] values = Resampling.nearest(image, slices.grid).values();
        double[] behind = Resampling.nearest(background, slices.grid).values();
        double darkest = Arrays.stream(behind).filter(Double::isFinite).min().orElse(0);
        double range = Arrays.stream(behind).filter(Double::isFinite).max().orElse(0) - darkest + 1e-30;
        int peak = 0;
        for (int v = 0; v < values.length; v++) {
            peak = values[v] > values[peak] || Double.isNaN(values[peak]) ? v : peak;
        }
        ColourScale colours = ColourScale.of(values);
        IntUnaryOperator colour = v -> Double.isFinite(values[v])
                ? colours.rgb(values[v])
                : ColourMap.GREY.rgb(0.7 * (behind[v] - darkest) / range);
        Canvas canvas = slices.draw(colour, Lattice.position(slices.grid, peak), Canvas.series(4), 80);
        colours.drawBar(canvas, unit);
        return canvas.image();
    }

    private Canvas draw(IntUnaryOperator colour, Vec through, Color line, int spare) {
        Canvas canvas = new Canvas(3 * (PANEL + GAP) + spare, HEADING + PANEL);
        Vec voxel = new Vec(Math.rint(through.x()), Math.rint(through.y()), Math.rint(through.z()));
        for (int axis = 0; axis < 3; axis++) {
            int left = axis * (PANEL + GAP);
            slice(canvas.graphics(), axis, (int) voxel.get(axis), left, colour, line);
            canvas.graphics().setColor(Canvas.INK);
            String position =
                    Numbers.format(Math.rint(10 * voxel.through(grid.affine()).get(axis)) / 10, 4);
            String sides = axis == 0 ? " (anterior →)" : " (right →)";
            canvas.text("xyz".charAt(axis) + " = " + position + " mm" + sides, left + PANEL / 2.0, HEADING / 2.0, 0.5);
        }
        canvas.graphics().setStroke(new BasicStroke(1));
        return canvas;
    }

    private double extent(int axis) {
        return grid.length(axis) * grid.affine().step(axis);
    }

    private void slice(Graphics2D g, int axis, int depth, int left, IntUnaryOperator colour, Color line) {
        int across = axis == 0 ? 1 : 0;
        int up = axis == 2 ? 1 : 2;
        BufferedImage voxels = new BufferedImage(grid.length(across), grid.length(up), BufferedImage.TYPE_INT_RGB);
        int[] at = {depth, depth, depth};
        for (at[up] = 0; at[up] < grid.length(up); at[up]++) {
            for (at[across] = 0; at[across] < grid.length(across); at[across]++) {
                voxels.setRGB(at[across], at[up], colour.applyAsInt(grid.index(at[0], at[1], at[2])));
            }
        }
        double zoom = PANEL / Math.max(extent(0), Math.max(extent(1), extent(2)));
        AffineTransform place = AffineTransform.getTranslateInstance(
                left + (PANEL - zoom * extent(across)) / 2, HEADING + (PANEL + zoom * extent(up)) / 2);
        place.scale(zoom * grid.affine().step(across), -zoom * grid.affine().step(up));
        g.drawImage(voxels, place, null);
        place.translate(0.5, 0.5);
        g.setColor(line);
        g.setStroke(new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(place.createTransformedShape(section(axis, depth, across, up)));
    }

    private Path2D section(int axis, int depth, int across, int up) {
        Path2D section = new Path2D.Double();
        for (int t = 0; t < boundary.triangles(); t++) {
            boolean started = false;
            for (int edge = 0; edge < 3; edge++) {
                Vec from = boundary.corner(t, edge);
                Vec to = boundary.corner(t, (edge + 1) % 3);
                if ((from.get(axis) < depth) != (to.get(axis) < depth)) {
                    Vec p = from.plus((depth - from.get(axis)) / (to.get(axis) - from.get(axis)), to.minus(from));
                    if (started) {
                        section.lineTo(p.get(across), p.get(up));
                    } else {
                        section.moveTo(p.get(across), p.get(up));
                    }
                    started = true;
                }
            }
        }
        return section;
    }
}
