package org.roishape.shapespace.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.figure.internal.ColourScale;
import org.roishape.image.Image;
import org.roishape.image.VoxelLookup;
import org.roishape.mesh.internal.Vec;

/** Draws layers of an image in shape coordinates as ellipses, u1 running to the right and u2 upward. */
public final class FlatMap {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 150;
    private static final int LEFT = 130;
    private static final int TOP = 26;
    private static final int GAP = 14;
    private static final double[] DEPTHS = {0.8, 0, -0.8};

    private FlatMap() {}

    /** The structure laid flat, with the values on its upper face, its medial sheet and its lower face. */
    public static Figure draw(Image image, String title, String unit) {
        double[] values = ShapeGrid.onGrid(image).values();
        Parts parts = ShapeTag.parts(image);
        List<String> names = List.of(parts.face(1), "medial sheet", parts.face(-1));
        int layer = ShapeGrid.LAYER;
        boolean sameThroughout = Arrays.equals(values, layer, values.length, values, 0, values.length - layer);
        int panels = sameThroughout ? 1 : names.size();
        Canvas canvas = new Canvas(LEFT + WIDTH + 150, TOP + panels * (HEIGHT + GAP));
        ColourScale colours = ColourScale.of(values);
        for (int panel = 0; panel < panels; panel++) {
            int top = TOP + panel * (HEIGHT + GAP);
            paint(canvas, values, colours, DEPTHS[panel], top);
            annotate(canvas, parts, names.get(sameThroughout ? 1 : panel), top);
        }
        canvas.text(parts.along().get(0), x((parts.first() - 1) / 2), 12, 0.5);
        canvas.text(parts.along().get(1), x((parts.first() + parts.second()) / 2), 12, 0.5);
        canvas.text(parts.along().get(2), x((parts.second() + 1) / 2), 12, 0.5);
        colours.drawBar(canvas, unit);
        String layers = sameThroughout ? "" : " The layers are at ξ = 0.8, 0 and −0.8; the scale spans all layers.";
        return new Figure(title, "The structure laid flat in shape coordinates." + layers, canvas.image());
    }

    private static double x(double u1) {
        return LEFT + (u1 + 1) * WIDTH / 2;
    }

    private static void paint(Canvas canvas, double[] values, ColourScale colours, double xi, int top) {
        VoxelLookup lookup = VoxelLookup.fromWorld(ShapeGrid.GRID);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                Vec u = new Vec((2 * x + 1.0) / WIDTH - 1, 1 - (2 * y + 1.0) / HEIGHT, xi);
                if (u.x() * u.x() + u.y() * u.y() < 1) {
                    Vec at = ShapeGrid.inward(u);
                    canvas.image().setRGB(LEFT + x, top + y, colours.rgb(lookup.trilinear(values, at.x(), at.y(), xi)));
                }
            }
        }
    }

    private static void annotate(Canvas canvas, Parts parts, String layer, int top) {
        Graphics2D g = canvas.graphics();
        double middle = top + HEIGHT / 2.0;
        g.setColor(new Color(0x80222222, true));
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 4}, 0));
        for (double u1 : new double[] {parts.first(), parts.second()}) {
            double half = Math.sqrt(1 - u1 * u1) * HEIGHT / 2;
            g.draw(new Line2D.Double(x(u1), middle - half, x(u1), middle + half));
        }
        g.draw(new Line2D.Double(x(-1), middle, x(1), middle));
        g.setStroke(new BasicStroke(1));
        g.setColor(Canvas.INK);
        g.drawOval(LEFT, top, WIDTH - 1, HEIGHT - 1);
        canvas.text(layer, LEFT - 10, middle, 1);
        canvas.text(parts.edges().get(1), LEFT + WIDTH - 10, top + 26, 0);
        canvas.text(parts.edges().get(0), LEFT + WIDTH - 10, top + HEIGHT - 26, 0);
    }
}
