package org.roishape.wavelet.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.roishape.figure.Canvas;
import org.roishape.figure.Charts;
import org.roishape.figure.ColourMap;
import org.roishape.figure.Figure;
import org.roishape.figure.internal.Drawing;
import org.roishape.table.Numbers;

/**
 * What the optimiser's figures are drawn from, once the series are gone.
 *
 * @param map as {@link InteractionMap#of} gives it
 */
record XwtFigures(Paradigm paradigm, double repetitionTime, int bandScales, double[][] map, Backdrop backdrop) {
    private static final int LEFT = 80;
    private static final int WIDTH = 780;
    private static final int TOP = 44;
    private static final int HEIGHT = 240;
    private static final int MATRIX = 300;

    Figure interactions() {
        return new Figure(
                "Mean interaction map",
                "The share of voxel pairs with significant cross power, under the blocks. Pairs are sampled from the"
                        + " starting ROIs, so selection has not shaped the picture. Coherence counts the band above the"
                        + " dashed line at the ticks; the method expects bright spots there. Grey is the cone of influence.",
                Canvas.drawing(LEFT + WIDTH + 80, TOP + HEIGHT + 46, this::paintInteractions));
    }

    private void paintInteractions(Canvas canvas) {
        Graphics2D g = canvas.graphics();
        double highest = Math.max(0.01, highest(Stream.<double[][]>of(map)));
        paint(g, map, highest, new Rectangle2D.Double(LEFT, TOP, WIDTH, HEIGHT));
        canvas.colourBar(ColourMap.SEQUENTIAL, 0, highest, LEFT + WIDTH + 14, TOP, HEIGHT);
        g.setFont(Canvas.FONT.deriveFont(11f));
        blocks(canvas);
        g.setColor(Color.WHITE);
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {5, 4}, 0));
        double bandEnd = TOP + (double) HEIGHT * Math.min(bandScales, map.length) / map.length;
        g.draw(new Line2D.Double(LEFT, bandEnd, LEFT + WIDTH, bandEnd));
        g.setColor(Canvas.INK);
        for (int j = 0; j < map.length; j += Morlet.SCALES_PER_OCTAVE) {
            String period = Numbers.format(Morlet.period(j) * repetitionTime, 2) + " s";
            canvas.text(period, LEFT - 6, TOP + HEIGHT * (j + 0.5) / map.length, 1);
        }
        canvas.text("period", LEFT - 6, TOP - 18, 1);
        double length = map[0].length * repetitionTime;
        double step = NumberAxis.createStandardTickUnits()
                .getCeilingTickUnit(length / 12)
                .getSize();
        for (int tick = 0; tick * step <= length; tick++) {
            canvas.text(Numbers.format(tick * step, 6), LEFT + WIDTH * tick * step / length, TOP + HEIGHT + 12, 0.5);
        }
        canvas.text("time (s)", LEFT + WIDTH / 2.0, TOP + HEIGHT + 32, 0.5);
    }

    private void blocks(Canvas canvas) {
        Graphics2D g = canvas.graphics();
        List<String> states = paradigm.states();
        List<String> kinds =
                states.stream().filter(s -> !s.isEmpty()).distinct().sorted().toList();
        double step = (double) WIDTH / states.size();
        int from = 0;
        for (int n = 0; n < states.size(); n++) {
            if (n + 1 < states.size() && states.get(n + 1).equals(states.get(n))) {
                continue;
            }
            String name = states.get(n);
            Rectangle2D bar = new Rectangle2D.Double(LEFT + from * step, TOP - 22, (n + 1 - from) * step, 12);
            g.setColor(name.isEmpty() ? new Color(0xEEEEEE) : Canvas.series(kinds.indexOf(name)));
            g.fill(bar);
            g.setColor(Canvas.INK);
            while (g.getFontMetrics().stringWidth(name) > bar.getWidth() + 14) {
                name = name.substring(0, name.length() - 1);
            }
            canvas.text(name, bar.getCenterX(), TOP - 32, 0.5);
            if (from > 0) {
                g.draw(new Line2D.Double(bar.getX(), TOP - 10, bar.getX(), TOP - 1));
            }
            from = n + 1;
        }
    }

    static Figure rounds(List<Double> history, Evidence evidence) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYSeries own = new XYSeries("this run");
        for (int round = 0; round < history.size(); round++) {
            own.add(round, history.get(round));
        }
        data.addSeries(own);
        int last = history.size() - 1;
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
        lines.setSeriesPaint(0, Canvas.series(0));
        if (evidence.chanceGains().length > 0) {
            XYSeries chance = new XYSeries("gains on shifted paradigms, from the same start");
            Arrays.stream(evidence.chanceGains()).forEach(gain -> chance.add(last + 0.4, history.get(0) * (1 + gain)));
            data.addSeries(chance);
            lines.setSeriesLinesVisible(1, false);
            lines.setSeriesPaint(1, new Color(0x80777777, true));
        }
        if (!Double.isNaN(evidence.heldOutBefore())) {
            XYSeries second = new XYSeries("second run, start and end");
            second.add(0, evidence.heldOutBefore());
            second.add(last, evidence.heldOutAfter());
            lines.setSeriesPaint(data.getSeriesCount(), Canvas.series(1));
            data.addSeries(second);
        }
        NumberAxis rounds = new NumberAxis("round");
        rounds.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        rounds.setRange(-0.3, last + 0.8);
        XYPlot plot = new XYPlot(data, rounds, new NumberAxis("network coherence"), lines);
        return new Figure("Coherence by round", evidence.verdict(), Charts.draw(plot, "", true, 720, 340));
    }

    static Figure matrices(Search.Outcome outcome, List<XwtRoi> rois) {
        Drawing picture =
                Canvas.drawing(2 * (MATRIX + 50) + 80, MATRIX + 54, canvas -> paintMatrices(canvas, outcome, rois));
        return new Figure("Coherence of ROI pairs", "ROIs are numbered by their labels.", picture);
    }

    private static void paintMatrices(Canvas canvas, Search.Outcome outcome, List<XwtRoi> rois) {
        double highest = Math.max(
                0.01,
                highest(Stream.of(outcome.before().pairs(), outcome.after().pairs())));
        for (int side = 0; side < 2; side++) {
            int left = 40 + side * (MATRIX + 50);
            double[][] pairs = (side == 0 ? outcome.before() : outcome.after()).pairs();
            paint(canvas.graphics(), pairs, highest, new Rectangle2D.Double(left, 26, MATRIX, MATRIX));
            canvas.graphics().setFont(Canvas.FONT);
            canvas.text(side == 0 ? "before" : "after", left + MATRIX / 2.0, 12, 0.5);
            canvas.graphics().setFont(Canvas.FONT.deriveFont(11f));
            for (int n = 0; n < rois.size(); n += 1 + rois.size() / 18) {
                String label = Integer.toString(rois.get(n).after().label());
                double middle = MATRIX * (n + 0.5) / rois.size();
                canvas.text(label, left - 5, 26 + middle, 1);
                canvas.text(label, left + middle, MATRIX + 38, 0.5);
            }
        }
        canvas.colourBar(ColourMap.SEQUENTIAL, 0, highest, 2 * (MATRIX + 50) + 6, 26, MATRIX);
    }

    private static double highest(Stream<double[][]> tables) {
        return tables.flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static void paint(Graphics2D g, double[][] rows, double high, Rectangle2D area) {
        BufferedImage cells = new BufferedImage(rows[0].length, rows.length, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length; x++) {
                cells.setRGB(x, y, ColourMap.SEQUENTIAL.rgb(rows[y][x] / high));
            }
        }
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        g.drawImage(cells, (int) area.getX(), (int) area.getY(), (int) area.getWidth(), (int) area.getHeight(), null);
    }
}
