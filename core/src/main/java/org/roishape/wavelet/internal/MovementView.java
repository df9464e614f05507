package org.roishape.wavelet.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.image.Grid;

/** The ROIs' shadows before and after, seen along each axis, with an arrow from the old centre to the new. */
record MovementView(Backdrop backdrop, Search.Outcome outcome, List<XwtRoi> rois) {
    private static final int ALL_PANELS = 1020;
    private static final int LARGEST_PANEL = 620;
    private static final int HEADING = 22;
    private static final Color BEFORE = Canvas.series(1);
    private static final Color AFTER = Canvas.series(2);

    Figure figure() {
        Grid grid = backdrop.grid();
        int[] areas = IntStream.range(0, 3)
                .filter(axis -> grid.length(Backdrop.across(axis)) > 1 && grid.length(Backdrop.up(axis)) > 1)
                .toArray();
        int[] axes = areas.length > 0 ? areas : new int[] {0, 1, 2};
        double longest = IntStream.range(0, 3)
                .mapToDouble(axis -> grid.length(axis) * grid.affine().step(axis))
                .max()
                .orElseThrow();
        double pixelsPerMillimetre = Math.min(LARGEST_PANEL, ALL_PANELS / axes.length) / longest;
        List<BufferedImage> panels = Arrays.stream(axes)
                .mapToObj(axis -> panel(axis, pixelsPerMillimetre))
                .toList();
        return new Figure(
                "ROIs before and after",
                "Starting ROIs are outlined in orange and optimised ones filled in green, seen through the run's first"
                        + " volume. Arrows lead from the old centre to the new; numbers are the ROIs' labels.",
                Canvas.tile(panels, 3));
    }

    private BufferedImage panel(int axis, double pixelsPerMillimetre) {
        Grid grid = backdrop.grid();
        double across = pixelsPerMillimetre * grid.affine().step(Backdrop.across(axis));
        double up = pixelsPerMillimetre * grid.affine().step(Backdrop.up(axis));
        int width = (int) Math.ceil(across * grid.length(Backdrop.across(axis)));
        int height = (int) Math.ceil(up * grid.length(Backdrop.up(axis)));
        Canvas canvas = new Canvas(width, height + HEADING);
        canvas.text(List.of("sagittal", "coronal", "axial").get(axis), width / 2.0, HEADING / 2.0, 0.5);
        canvas.text(axis == 0 ? "P" : "L", 4, HEADING / 2.0, 0);
        canvas.text(axis == 0 ? "A" : "R", width - 4, HEADING / 2.0, 1);
        Graphics2D g = canvas.graphics();
        AffineTransform toPixels = new AffineTransform(across, 0, 0, -up, 0, height + HEADING);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        g.drawImage(backdrop.view(axis), toPixels, null);
        g.setColor(new Color(AFTER.getRed(), AFTER.getGreen(), AFTER.getBlue(), 130));
        Arrays.stream(outcome.after().rois()).forEach(roi -> g.fill(shadow(roi, axis, toPixels)));
        g.setStroke(new BasicStroke(1.4f));
        g.setColor(BEFORE);
        Arrays.stream(outcome.before().rois()).forEach(roi -> g.draw(shadow(roi, axis, toPixels)));
        g.setColor(Canvas.INK);
        g.setFont(Canvas.FONT.deriveFont(11f));
        for (XwtRoi roi : rois) {
            Point2D from = place(roi.first.centre(), axis, toPixels);
            Point2D to = place(roi.last.centre(), axis, toPixels);
            double angle = Math.atan2(from.getY() - to.getY(), from.getX() - to.getX());
            g.draw(new Line2D.Double(from, to));
            double barb = Math.min(6, from.distance(to));
            for (double turn : new double[] {angle - 0.5, angle + 0.5}) {
                g.draw(new Line2D.Double(to, beside(to, turn, barb)));
            }
            Point2D label = beside(from, angle, 9);
            canvas.text(Integer.toString(roi.after().label()), label.getX(), label.getY(), 0.5);
        }
        return canvas.image();
    }

    private static Point2D beside(Point2D point, double angle, double distance) {
        return new Point2D.Double(point.getX() + distance * Math.cos(angle), point.getY() + distance * Math.sin(angle));
    }

    private Point2D place(double[] world, int axis, AffineTransform toPixels) {
        double[] at = backdrop.grid().affine().inverse().apply(world[0], world[1], world[2]);
        return toPixels.transform(
                new Point2D.Double(at[Backdrop.across(axis)] + 0.5, at[Backdrop.up(axis)] + 0.5), null);
    }

    private Shape shadow(int[] voxels, int axis, AffineTransform toPixels) {
        Grid grid = backdrop.grid();
        Area area = new Area();
        Arrays.stream(voxels)
                .mapToObj(v -> new Rectangle2D.Double(
                        axis == 0 ? grid.j(v) : grid.i(v), axis == 2 ? grid.j(v) : grid.k(v), 1, 1))
                .distinct()
                .forEach(square -> area.add(new Area(square)));
        return toPixels.createTransformedShape(area);
    }
}
