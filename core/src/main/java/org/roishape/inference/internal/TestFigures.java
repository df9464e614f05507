package org.roishape.inference.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.statistics.HistogramDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.roishape.figure.Canvas;
import org.roishape.figure.Charts;
import org.roishape.figure.Figure;
import org.roishape.figure.internal.Histogram;
import org.roishape.figure.internal.Svg;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Numbers;
import org.roishape.task.Progress;

/** Draws a test's results. */
public final class TestFigures {
    private static final int WIDTH = 310;
    private static final int HEIGHT = 270;
    private static final int TABLE_ROWS = 20;
    private static final int LINE = 24;
    private static final int ROIS_DRAWN = 3;
    private static final int MOST_POINTS = 2000;
    /** More would not change a histogram to the eye. */
    private static final int MOST_RESAMPLES_DRAWN = 12_000;

    private static final String NULLS = "Null distributions";
    private static final String NULLS_CAPTION =
            "For the tests with the smallest p: the statistic in each resample, with the observed value as a line. The last bar also holds all larger values.";

    private final List<TestRow> ranked;
    private final List<Panel> panels;

    /** One ROI with its scores, and its statistic in each resample, the observed one first. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Panel(TestRow test, String slopeName, List<TableTest.Point> points, double[] statistics) {}

    private TestFigures(List<TestRow> ranked, List<Panel> panels) {
        this.ranked = ranked;
        this.panels = panels;
    }

    /** Prepares the panels of the best ROIs. */
    public static TestFigures of(TableTest test, Progress progress) {
        List<TestRow> tests = test.tests();
        List<Integer> ranked = IntStream.range(0, tests.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> tests.get(n).p()))
                .toList();
        List<Panel> panels = ranked.stream()
                .filter(n -> tests.get(n).permutations() > 0)
                .limit(ROIS_DRAWN)
                .map(n -> new Panel(
                        tests.get(n),
                        test.slopeName(),
                        IntStream.of(test.rows(n)).mapToObj(test::point).toList(),
                        test.nullDistribution(n, progress)))
                .toList();
        return new TestFigures(ranked.stream().map(tests::get).toList(), panels);
    }

    /** Always three: shape against amplitude p-values, then the scores and null histograms of the best ROIs. */
    public List<Figure> pictures() {
        return List.of(pValues(ranked), scores(panels), nulls(panels));
    }

    /** Writes the null histograms into a report, without starting an image library. */
    void writeNulls(Page page) {
        Svg svg = new Svg(panels.size() * WIDTH, 220, NULLS);
        for (int n = 0; n < panels.size(); n++) {
            double[] all = panels.get(n).statistics();
            int step = (all.length - 1) / MOST_RESAMPLES_DRAWN + 1;
            double[] sorted = new double[all.length / step];
            Arrays.setAll(sorted, at -> all[at * step]);
            Arrays.sort(sorted);
            new Histogram(
                            shortened(panels.get(n).test().name(), 36),
                            sorted,
                            Double.NaN,
                            panels.get(n).statistics()[0])
                    .draw(svg, new Svg.Box(n * WIDTH + 24, 8, WIDTH - 48, 166));
        }
        if (!panels.isEmpty()) {
            page.chart(NULLS, NULLS_CAPTION, svg);
        }
    }

    private static Figure pValues(List<TestRow> ranked) {
        List<TestRow> shown = ranked.subList(0, Math.min(TABLE_ROWS, ranked.size()));
        String[] headings = {"shape", "shape, FWER", "shape, FDR", "mean active", "percent active"};
        Canvas canvas = new Canvas(940, LINE * (shown.size() + 1) + 8);
        Graphics2D g = canvas.graphics();
        g.setFont(Canvas.FONT.deriveFont(Font.BOLD));
        canvas.text("rows", 320, LINE / 2.0, 1);
        for (int c = 0; c < headings.length; c++) {
            canvas.text(headings[c], 440 + 122 * c, LINE / 2.0, 1);
        }
        g.drawLine(0, LINE, 936, LINE);
        g.setFont(Canvas.FONT);
        for (int row = 0; row < shown.size(); row++) {
            TestRow test = shown.get(row);
            int top = LINE * (row + 1) + 2;
            canvas.text(shortened(test.name(), 32), 4, top + LINE / 2.0, 0);
            canvas.text(test.sizeA() + (test.groupB().isEmpty() ? "" : " + " + test.sizeB()), 320, top + LINE / 2.0, 1);
            double[] p = {
                test.p(), test.familyWiseP(), test.falseDiscoveryP(), test.meanActiveP(), test.percentActiveP()
            };
            for (int c = 0; c < p.length; c++) {
                if ((c == 1 || c == 2) && p[c] <= Verdict.ALPHA) {
                    g.setColor(new Color(0xFCE3C4));
                    g.fillRect(360 + 122 * c, top + 1, 86, LINE - 2);
                    g.setColor(Canvas.INK);
                }
                canvas.text(Numbers.format(p[c], 3), 440 + 122 * c, top + LINE / 2.0, 1);
            }
        }
        return new Figure(
                "Shape against amplitude",
                "P-values of the test of the features (shape), beside uncorrected tests of the two"
                        + " amplitude measures. Shaded: corrected, and at most 0.05."
                        + (shown.size() < ranked.size()
                                ? " The " + shown.size() + " smallest of " + ranked.size() + "."
                                : ""),
                canvas.image());
    }

    private static Figure scores(List<Panel> panels) {
        boolean paired = panels.stream().anyMatch(panel -> panel.points().get(0).subject() >= 0);
        return new Figure(
                "LDA scores by group",
                "The tests with the smallest p" + (paired ? "; lines join a subject's rows" : "")
                        + ". The discriminant was fitted to these same rows, so groups look apart even by chance:"
                        + " judge by p.",
                row(panels, TestFigures::scatter));
    }

    private static Figure nulls(List<Panel> panels) {
        return new Figure(NULLS, NULLS_CAPTION, row(panels, TestFigures::histogram));
    }

    private static BufferedImage row(List<Panel> panels, Function<Panel, BufferedImage> draw) {
        return panels.isEmpty()
                ? Canvas.message("Nothing could be tested.")
                : Canvas.tile(panels.stream().map(draw).toList(), panels.size());
    }

    private static BufferedImage scatter(Panel panel) {
        List<TableTest.Point> points = panel.points();
        List<String> levels =
                points.stream().map(TableTest.Point::level).distinct().sorted().toList();
        boolean sloped = !panel.slopeName().isEmpty();
        double[] x = new double[points.size()];
        DefaultXYDataset series = new DefaultXYDataset();
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        for (int level = 0; level < levels.size(); level++) {
            String name = levels.get(level);
            int[] own = IntStream.range(0, x.length)
                    .filter(n -> points.get(n).level().equals(name))
                    .toArray();
            double[][] places = new double[2][own.length];
            for (int n = 0; n < own.length; n++) {
                // Steps of the golden ratio spread any number of points evenly sideways.
                x[own[n]] = sloped ? points.get(own[n]).slope() : level + 0.36 * (n * 0.618034 % 1 - 0.5);
                places[0][n] = x[own[n]];
                places[1][n] = points.get(own[n]).score();
            }
            series.addSeries(name, places);
            dots.setSeriesPaint(level, Canvas.series(level));
            dots.setSeriesShape(level, new Ellipse2D.Double(-3.5, -3.5, 7, 7));
        }
        NumberAxis across = sloped ? new NumberAxis(panel.slopeName()) : levelAxis(levels);
        across.setAutoRangeIncludesZero(false);
        XYPlot plot = new XYPlot(series, across, new NumberAxis("score"), dots);
        if (points.size() <= MOST_POINTS) {
            joinSubjects(plot, points, x);
        }
        return Charts.draw(plot, title(panel.test()), sloped && levels.size() > 1, WIDTH, HEIGHT);
    }

    private static NumberAxis levelAxis(List<String> levels) {
        SymbolAxis axis = new SymbolAxis(
                null, levels.stream().map(level -> shortened(level, 16)).toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setVerticalTickLabels(levels.size() > 2 && String.join("", levels).length() > 28);
        axis.setRange(-0.5, levels.size() - 0.5);
        return axis;
    }

    private static void joinSubjects(XYPlot plot, List<TableTest.Point> points, double[] x) {
        Map<Integer, Integer> last = new HashMap<>();
        IntStream.range(0, x.length)
                .filter(n -> points.get(n).subject() >= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> x[n]))
                .forEach(n -> {
                    Integer before = last.put(points.get(n).subject(), n);
                    if (before != null) {
                        plot.addAnnotation(new XYLineAnnotation(
                                x[before],
                                points.get(before).score(),
                                x[n],
                                points.get(n).score(),
                                new BasicStroke(1),
                                new Color(0, 0, 0, 50)));
                    }
                });
    }

    private static BufferedImage histogram(Panel panel) {
        double observed = panel.statistics()[0];
        double[] sample = Arrays.copyOf(panel.statistics(), Math.min(2000, panel.statistics().length));
        Arrays.sort(sample);
        double high = 1.05 * Math.max(Math.max(observed, 1e-6), sample[(int) (0.99 * (sample.length - 1))]);
        HistogramDataset counts = new HistogramDataset();
        counts.addSeries("labellings", panel.statistics(), 40, 0, high);
        XYBarRenderer bars = new XYBarRenderer();
        bars.setSeriesPaint(0, new Color(0x9DB4C6));
        XYPlot plot = new XYPlot(counts, new NumberAxis("statistic"), new NumberAxis("resamples"), bars);
        plot.addDomainMarker(new ValueMarker(observed, Canvas.series(1), new BasicStroke(2)));
        return Charts.draw(plot, title(panel.test()), false, WIDTH, HEIGHT);
    }

    private static String title(TestRow test) {
        return shortened(test.name(), 22) + ", p = " + Numbers.format(test.p(), 2);
    }

    private static String shortened(String text, int letters) {
        return text.length() <= letters ? text : text.substring(0, letters - 1) + "…";
    }
}
