package org.roishape.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;

/** Draws JFreeChart plots in the shared style, the same in every locale. */
public final class Charts {
    private static final Color GRID = new Color(0xE5E5E5);

    private Charts() {}

    /** Styles a plot's axes, grid and bars, and draws it. An empty title is left out. */
    public static BufferedImage draw(Plot plot, String title, boolean legend, int width, int height) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        if (plot instanceof XYPlot xy) {
            style(xy.getDomainAxis());
            style(xy.getRangeAxis());
            xy.setDomainGridlinePaint(GRID);
            xy.setRangeGridlinePaint(GRID);
            if (xy.getRenderer() instanceof XYBarRenderer bars) {
                bars.setBarPainter(new StandardXYBarPainter());
                bars.setShadowVisible(false);
            }
        } else if (plot instanceof CategoryPlot categories) {
            style(categories.getDomainAxis());
            style(categories.getRangeAxis());
            categories.setRangeGridlinePaint(GRID);
            if (categories.getRenderer() instanceof BarRenderer bars) {
                bars.setBarPainter(new StandardBarPainter());
                bars.setShadowVisible(false);
            }
        }
        JFreeChart chart =
                new JFreeChart(title.isEmpty() ? null : title, Canvas.FONT.deriveFont(Font.BOLD), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        if (legend) {
            chart.getLegend().setItemFont(Canvas.FONT);
        }
        return Canvas.drawing(
                width, height, canvas -> chart.draw(canvas.graphics(), new Rectangle2D.Double(0, 0, width, height)));
    }

    private static void style(Axis axis) {
        axis.setLabelFont(Canvas.FONT);
        axis.setTickLabelFont(Canvas.FONT.deriveFont(11f));
        if (axis instanceof NumberAxis numbers
                && !(axis instanceof SymbolAxis)
                && numbers.getNumberFormatOverride() == null) {
            numbers.setNumberFormatOverride(
                    new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        }
    }
}
