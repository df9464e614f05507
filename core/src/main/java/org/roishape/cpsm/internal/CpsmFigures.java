package org.roishape.cpsm.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.roishape.figure.Canvas;
import org.roishape.figure.Charts;
import org.roishape.figure.ColourMap;
import org.roishape.figure.Figure;

/** Draws the comparisons of one region. */
final class CpsmFigures {
    private static final int MOST_STACKED = 24;
    private static final int MOST_NAMED = 40;
    private static final int LONGEST_NAME = 18;
    private static final int WIDTH = 860;

    private final ComparedMaps maps;
    private final RegionScores region;
    private final boolean pairs;
    private final List<MeanScores> subjects;

    CpsmFigures(ComparedMaps maps, RegionScores region, boolean pairs) {
        this.maps = maps;
        this.region = region;
        this.pairs = pairs;
        Map<Integer, List<Score>> byRow = region.scores().stream().collect(Collectors.groupingBy(Score::row));
        subjects = IntStream.range(0, maps.size())
                .mapToObj(row -> {
                    List<Score> own = byRow.getOrDefault(row, List.of());
                    return new MeanScores(
                            shortened(maps.name(row)),
                            mean(own, Score::cpsm),
                            mean(own, Score::dcm),
                            mean(own, Score::spr));
                })
                .toList();
    }

    private static double mean(List<Score> scores, ToDoubleFunction<Score> measure) {
        return scores.stream()
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    static String shortened(String name) {
        return name.length() <= LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME / 2) + "…" + name.substring(name.length() - LONGEST_NAME / 2 + 1);
    }

    List<Figure> all() {
        String averaged = pairs ? " Each map's values are means over its references." : "";
        List<Figure> figures = new ArrayList<>();
        figures.add(figure(
                "Orbital graph",
                "The reference is at the centre, and maps follow each other anticlockwise. A disc's orbit is its CPSM and its radius its DCM."
                        + averaged,
                OrbitalGraph.draw(subjects, subjects.size() <= MOST_NAMED)));
        figures.add(figure(
                "CPSM and SPR by map",
                "SPR above 1 means more activation outside the primary cluster than the reference has. A gap is a missing value or 0."
                        + averaged,
                Canvas.tile(List.of(bars("CPSM", MeanScores::cpsm, 0), bars("SPR", MeanScores::spr, 2)), 1)));
        figures.add(figure(
                "Lowest and highest CPSM",
                "Axial slices of the two clusters, with the subject's left on the left. CPSM sees only the slices that hold both.",
                Overlay.draw(maps, region.lowest(), region.highest())));
        figures.add(figure(
                "CPSM against Dice",
                "If they agreed, points would fall from upper left to lower right. Orange ones rank very differently by CPSM than by Dice or surface distance.",
                againstDice()));
        if (pairs) {
            figures.add(figure(
                    "All pairs",
                    "CPSM of each map against each reference; it is not symmetric. Grey pairs have no CPSM or were not compared.",
                    heatMap()));
            if (subjects.size() <= MOST_STACKED) {
                figures.add(figure(
                        "All pairs, stacked",
                        "Each bar stacks the other maps' CPSM against one reference. A pair without a CPSM adds nothing, so a short bar may mean little overlap.",
                        stacked()));
            }
        }
        return figures;
    }

    private Figure figure(String title, String caption, BufferedImage image) {
        return new Figure(region.name().isEmpty() ? title : title + ", " + region.name(), caption, image);
    }

    /** Names that repeat once shortened must still be separate categories. */
    private record Key(int row, String name) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return Integer.compare(row, other.row);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private Key key(int row) {
        return new Key(row, subjects.get(row).name());
    }

    private CategoryAxis axis(String label) {
        CategoryAxis axis = new CategoryAxis(label);
        axis.setCategoryLabelPositions(CategoryLabelPositions.UP_45);
        axis.setTickLabelsVisible(subjects.size() <= MOST_NAMED);
        axis.setLowerMargin(0.01);
        axis.setUpperMargin(0.01);
        return axis;
    }

    private BufferedImage bars(String label, ToDoubleFunction<MeanScores> measure, int colour) {
        DefaultCategoryDataset values = new DefaultCategoryDataset();
        for (int row = 0; row < subjects.size(); row++) {
            double value = measure.applyAsDouble(subjects.get(row));
            values.addValue(Double.isNaN(value) ? 0 : value, label, key(row));
        }
        BarRenderer bars = new BarRenderer();
        bars.setSeriesPaint(0, Canvas.series(colour));
        NumberAxis range = new NumberAxis(label);
        range.setRange(
                0,
                1.05
                        * Math.max(
                                1,
                                subjects.stream()
                                        .mapToDouble(measure)
                                        .filter(Double::isFinite)
                                        .max()
                                        .orElse(0)));
        return Charts.draw(
                new CategoryPlot(
                        values, axis(subjects.size() <= MOST_NAMED ? "" : "Maps in the table's order"), range, bars),
                "",
                false,
                WIDTH,
                230);
    }

    private BufferedImage againstDice() {
        List<XYSeries> series = List.of(new XYSeries("Ranks disagree", false), new XYSeries("Others", false));
        BitSet flagged = region.disagreeing();
        for (int n = 0; n < region.scores().size(); n++) {
            Score score = region.scores().get(n);
            series.get(flagged.get(n) ? 0 : 1).add(score.dice(), score.cpsm(), false);
        }
        XYSeriesCollection points = new XYSeriesCollection();
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        dots.setDrawOutlines(false);
        dots.setDefaultLegendShape(new Ellipse2D.Double(-4, -4, 8, 8));
        double radius = region.scores().size() > 500 ? 1.5 : 4;
        for (int n = 0; n < series.size(); n++) {
            points.addSeries(series.get(n));
            dots.setSeriesPaint(n, Canvas.series(1 - n));
            dots.setSeriesShape(
                    n,
                    radius < 2
                            ? new Rectangle2D.Double(-1, -1, 2, 2)
                            : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        }
        NumberAxis dice = new NumberAxis("Dice");
        dice.setRange(-0.02, 1.02);
        return Charts.draw(new XYPlot(points, dice, new NumberAxis("CPSM"), dots), "", true, 560, 380);
    }

    private BufferedImage stacked() {
        DefaultCategoryDataset values = new DefaultCategoryDataset();
        StackedBarRenderer bars = new StackedBarRenderer();
        for (int row = 0; row < subjects.size(); row++) {
            for (int reference = 0; reference < subjects.size(); reference++) {
                values.addValue(0, key(row), key(reference));
            }
            Color base = Canvas.series(row);
            bars.setSeriesPaint(
                    row,
                    row < 8
                            ? base
                            : row < 16
                                    ? base.darker().darker()
                                    : new Color(
                                            (base.getRed() + 400) / 3,
                                            (base.getGreen() + 400) / 3,
                                            (base.getBlue() + 400) / 3));
        }
        region.scores().forEach(score -> values.setValue(score.cpsm(), key(score.row()), key(score.referenceRow())));
        return Charts.draw(
                new CategoryPlot(values, axis("Reference"), new NumberAxis("Sum of CPSM"), bars), "", true, WIDTH, 480);
    }

    private BufferedImage heatMap() {
        int count = subjects.size();
        int side = 560;
        int longest = subjects.stream()
                .mapToInt(subject -> subject.name().length())
                .max()
                .orElse(0);
        int margin = 34 + (count <= MOST_NAMED ? 7 * longest : 0);
        double top = Math.max(1, region.highest().cpsm());
        BufferedImage cells = new BufferedImage(count, count, BufferedImage.TYPE_INT_RGB);
        int[] colours = new int[count * count];
        Arrays.fill(colours, ColourMap.SEQUENTIAL.rgb(Double.NaN));
        region.scores()
                .forEach(score -> colours[score.row() * count + score.referenceRow()] =
                        ColourMap.SEQUENTIAL.rgb(score.cpsm() / top));
        cells.setRGB(0, 0, count, count, colours, 0, count);
        return Canvas.drawing(
                margin + side + 90, side + margin + 10, canvas -> frame(canvas, cells, top, margin, side));
    }

    private void frame(Canvas canvas, BufferedImage cells, double top, int margin, int side) {
        int count = subjects.size();
        Graphics2D g = canvas.graphics();
        g.drawImage(cells, margin, 10, side, side, null);
        canvas.colourBar(ColourMap.SEQUENTIAL, 0, top, margin + side + 16, 40, side - 60);
        canvas.text("CPSM", margin + side + 12, 20, 0);
        canvas.text("Reference", margin + side / 2.0, side + margin - 2, 0.5);
        g.setFont(Canvas.FONT.deriveFont(11f));
        for (int row = 0; row < count && count <= MOST_NAMED; row++) {
            canvas.text(subjects.get(row).name(), margin - 5, 10 + (row + 0.5) * side / count, 1);
        }
        g.rotate(-Math.PI / 2);
        for (int row = 0; row < count && count <= MOST_NAMED; row++) {
            canvas.text(subjects.get(row).name(), -(side + 15), margin + (row + 0.5) * side / count, 1);
        }
        g.setFont(Canvas.FONT);
        canvas.text("Map", -(10 + side / 2.0), 12, 0.5);
    }
}
