package org.roishape.cpsm.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.roishape.figure.Canvas;
import org.roishape.table.Numbers;

/** Draws each map as a disc about the reference: its orbit is CPSM and its radius DCM. */
final class OrbitalGraph {
    private static final double OUTER = 240;
    private static final double CENTRE_X = 390;
    private static final double CENTRE_Y = 305;
    private static final double SMALLEST_DISC = 2;
    private static final Color RING = new Color(0xCCCCCC);
    private static final Color DISC = new Color(0x990072B2, true);

    private OrbitalGraph() {}

    static BufferedImage draw(List<MeanScores> subjects, boolean named) {
        return Canvas.drawing(800, 610, canvas -> paint(canvas, subjects, named));
    }

    private static void paint(Canvas canvas, List<MeanScores> subjects, boolean named) {
        double greatest = greatest(subjects, MeanScores::cpsm);
        double step = roundStep(greatest / 5);
        int rings = (int) Math.ceil(greatest / step);
        double farthest = greatest(subjects, MeanScores::dcm);
        double largestDisc = named ? 24 : 12;
        Graphics2D g = canvas.graphics();
        g.setFont(Canvas.FONT.deriveFont(11f));
        g.setColor(RING);
        for (int ring = 1; ring <= rings; ring++) {
            g.draw(circle(CENTRE_X, CENTRE_Y, OUTER * ring / rings));
        }
        for (int n = 0; n < subjects.size(); n++) {
            MeanScores subject = subjects.get(n);
            // The half step keeps discs off the line that carries the orbits' numbers.
            double angle = 2 * Math.PI * (n + 0.5) / subjects.size();
            double x = Math.cos(angle);
            double y = -Math.sin(angle);
            boolean measured = !Double.isNaN(subject.cpsm());
            if (named) {
                g.setColor(RING);
                g.draw(new Line2D.Double(CENTRE_X, CENTRE_Y, CENTRE_X + (OUTER + 24) * x, CENTRE_Y + (OUTER + 24) * y));
                g.setColor(measured ? Canvas.INK : Color.GRAY);
                canvas.text(
                        subject.name() + (measured ? "" : " (none)"),
                        CENTRE_X + (OUTER + 30) * x,
                        CENTRE_Y + (OUTER + 32 + 22 * Math.pow(y, 16)) * y,
                        Math.max(0, Math.min(1, 0.5 - 4 * x)));
            }
            if (measured) {
                double orbit = OUTER * subject.cpsm() / (rings * step);
                disc(
                        g,
                        CENTRE_X + orbit * x,
                        CENTRE_Y + orbit * y,
                        Math.max(SMALLEST_DISC, largestDisc * subject.dcm() / farthest));
            }
        }
        g.setColor(Canvas.INK);
        g.draw(circle(CENTRE_X, CENTRE_Y, 3));
        for (int ring = 1; ring <= rings; ring++) {
            canvas.text(Numbers.format(ring * step, 4), CENTRE_X + OUTER * ring / rings, CENTRE_Y, 0.5);
        }
        canvas.text("Orbits: CPSM", 10, 14, 0);
        canvas.text("DCM " + Numbers.format(farthest, 3) + " mm", 18 + 2 * largestDisc, 30 + largestDisc, 0);
        disc(g, 10 + largestDisc, 30 + largestDisc, largestDisc);
    }

    private static double greatest(List<MeanScores> subjects, ToDoubleFunction<MeanScores> measure) {
        return Math.max(
                1,
                subjects.stream()
                        .mapToDouble(measure)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below this. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(digit -> digit * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    private static void disc(Graphics2D g, double x, double y, double radius) {
        g.setColor(DISC);
        g.fill(circle(x, y, radius));
        g.setColor(Canvas.series(0));
        g.draw(circle(x, y, radius));
    }

    private static Ellipse2D circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
