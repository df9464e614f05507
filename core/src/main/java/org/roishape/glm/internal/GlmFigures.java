package org.roishape.glm.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.roishape.figure.Canvas;
import org.roishape.figure.ColourMap;
import org.roishape.figure.Figure;
import org.roishape.figure.SliceView;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Scale;
import org.roishape.figure.internal.Svg;
import org.roishape.image.Image;
import org.roishape.report.internal.Block;
import org.roishape.table.Numbers;

/** The pictures of an activation map. */
final class GlmFigures {
    private static final String DESIGN = "Design matrix";
    private static final String DESIGN_CAPTION =
            "One column per regressor, from black at its lowest to white at its highest; time runs down.";
    private static final int LEFT = 70;
    private static final int TOP = 130;
    private static final int HEIGHT = 400;
    private static final int LONGEST_NAME = 22;

    private GlmFigures() {}

    static Figure map(Image z, int peak, ContrastWeights contrast) {
        return new Figure(
                "Activation map",
                "z of " + contrast + ", not thresholded, through its highest voxel. Grey voxels were not fitted.",
                SliceView.of(z).threePlanes(z.grid().world(peak)));
    }

    static Figure design(DesignMatrix design, ContrastWeights contrast, double repetitionTime) {
        int count = design.columns().size();
        int step = Math.max(1, Math.min(48, 900 / count));
        Canvas canvas = new Canvas(LEFT + count * step + 90, TOP + HEIGHT + 36);
        Graphics2D g = canvas.graphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        g.drawImage(picture(shades(design)), LEFT, TOP, count * step, HEIGHT, null);
        g.drawRect(LEFT, TOP, count * step, HEIGHT);
        g.setFont(Canvas.FONT.deriveFont(11f));
        for (int tick = 0; tick <= 4; tick++) {
            double seconds = design.volumes() * repetitionTime * tick / 4;
            canvas.text(Math.round(seconds) + " s", LEFT - 6, TOP + HEIGHT * tick / 4.0, 1);
        }
        canvas.text("contrast", LEFT - 6, TOP + HEIGHT + 20, 1);
        double[] weights = contrast.weights();
        for (int c = 0; c < count; c += (13 + step) / step) {
            double x = LEFT + (c + 0.5) * step;
            g.setColor(c < design.conditions() ? Canvas.INK : Color.GRAY);
            if (c < weights.length && weights[c] != 0) {
                canvas.text(Numbers.format(weights[c], 2), x, TOP + HEIGHT + 20, 0.5);
            }
            AffineTransform upright = g.getTransform();
            g.rotate(-Math.PI / 3, x, TOP - 6);
            canvas.text(name(design, c), x, TOP - 6, 0);
            g.setTransform(upright);
        }
        return new Figure(DESIGN, DESIGN_CAPTION, canvas.image());
    }

    /** The design matrix as SVG, for which no image library has to start. */
    static Block designChart(DesignMatrix design, ContrastWeights contrast, double repetitionTime) {
        int count = design.columns().size();
        int step = Math.max(1, Math.min(48, 900 / count));
        Svg svg = new Svg(LEFT + count * step + 90, TOP + HEIGHT + 36, DESIGN);
        svg.fill(new Svg.Box(LEFT - 1, TOP - 1, count * step + 2, HEIGHT + 2), Svg.INK);
        svg.raster(
                shades(design), new Scale(Palette.GREY, 0, 1, 0), new Svg.Box(LEFT, TOP, count * step, HEIGHT), false);
        svg.text("0 s", LEFT - 6, TOP + 4, "end", Svg.INK)
                .text("contrast", LEFT - 6, TOP + HEIGHT + 20, "end", Svg.INK);
        svg.text(Math.round(design.volumes() * repetitionTime) + " s", LEFT - 6, TOP + HEIGHT - 4, "end", Svg.INK);
        double[] weights = contrast.weights();
        for (int c = 0; c < count; c += (13 + step) / step) {
            double x = LEFT + (c + 0.5) * step;
            svg.slanted(name(design, c), x, TOP - 6, c < design.conditions() ? Svg.INK : "#777");
            if (c < weights.length && weights[c] != 0) {
                svg.text(Numbers.format(weights[c], 2), x, TOP + HEIGHT + 20, "middle", Svg.INK);
            }
        }
        return page -> page.chart(DESIGN, DESIGN_CAPTION, svg);
    }

    private static String name(DesignMatrix design, int column) {
        String name = design.names().get(column);
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
    }

    private static Raster shades(DesignMatrix design) {
        int count = design.columns().size();
        float[] shares = new float[count * design.volumes()];
        for (int c = 0; c < count; c++) {
            double[] column = design.columns().get(c);
            DoubleSummaryStatistics range = Arrays.stream(column).summaryStatistics();
            double span = range.getMax() - range.getMin();
            for (int n = 0; n < column.length; n++) {
                shares[n * count + c] =
                        (float) (span > 0 ? (column[n] - range.getMin()) / span : Math.abs(Math.signum(column[n])));
            }
        }
        return new Raster(count, design.volumes(), shares);
    }

    private static BufferedImage picture(Raster shades) {
        BufferedImage image = new BufferedImage(shades.columns(), shades.rows(), BufferedImage.TYPE_INT_RGB);
        for (int n = 0; n < shades.values().length; n++) {
            image.setRGB(n % shades.columns(), n / shades.columns(), ColourMap.GREY.rgb(shades.values()[n]));
        }
        return image;
    }
}
