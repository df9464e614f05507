package org.roishape.froi.internal;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.StatisticalBarRenderer;
import org.jfree.data.statistics.DefaultStatisticalCategoryDataset;
import org.roishape.figure.Canvas;
import org.roishape.figure.Charts;
import org.roishape.figure.Figure;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Svg;
import org.roishape.report.internal.Page;
import org.roishape.table.Numbers;

/** Each parcel's response to each condition, with its 95% interval and beside that of the whole parcel. */
final class ProfileCharts {
    private static final String TITLE = "Response profiles";
    private static final int PAGE = 960;
    private static final int ROW = 17;
    private static final int PLOT = 150;
    private static final int MOST_LETTERS = 24;
    private static final int LAST_LETTERS = 8;
    private static final double LETTER = 7;
    private static final int MOST_ROWS = 4000;
    private static final int MOST_PICTURED = 12;
    private static final String GREY = "#888";

    private final List<ParcelSummary> parcels;
    private final List<String> localiser;

    /** Takes the parcels in the order in which to show them. */
    ProfileCharts(List<ParcelSummary> all, List<String> localiser) {
        parcels = all.stream()
                .filter(parcel -> parcel.profiles().stream().anyMatch(each -> each.n() > 0))
                .toList();
        this.localiser = localiser;
    }

    void writeTo(Page page) {
        if (parcels.isEmpty()) {
            return;
        }
        int rows = parcels.stream()
                .mapToInt(parcel -> parcel.profiles().size())
                .max()
                .orElseThrow();
        List<ParcelSummary> shown = parcels.subList(0, Math.min(parcels.size(), Math.max(1, MOST_ROWS / rows)));
        double margin = 10
                + LETTER
                        * shown.get(0).profiles().stream()
                                .mapToInt(each -> shortened(each.title()).length())
                                .max()
                                .orElseThrow();
        int across = (int) Math.min(shown.size(), Math.floor(PAGE / (margin + PLOT + 20)));
        double width = margin + PLOT + 20;
        int height = ROW * (rows + 3) + 6;
        DoubleSummaryStatistics range = shown.stream()
                .flatMap(parcel -> parcel.profiles().stream())
                .flatMapToDouble(each -> DoubleStream.of(0, each.mean(), each.parcel()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double spare = range.getMax() > range.getMin() ? 0.15 * (range.getMax() - range.getMin()) : 1;
        int down = (shown.size() + across - 1) / across;
        Svg svg = new Svg(across * width, down * height, TITLE);
        for (int n = 0; n < shown.size(); n++) {
            int line = n / across;
            panel(
                    svg,
                    shown.get(n),
                    new Svg.Box(n % across * width + margin, line * height, PLOT, ROW * rows),
                    range.getMin() - spare,
                    range.getMax() + spare);
        }
        page.chart(
                TITLE,
                "Bars are the subjects' mean response in held-out runs, with uncorrected 95% intervals, and all panels have one scale."
                        + " The localiser is orange, and a grey dot is the response of the whole parcel."
                        + (shown.size() < parcels.size()
                                ? " These are the first " + shown.size() + " of " + parcels.size() + " parcels."
                                : ""),
                svg);
    }

    /** Keeps the end, which often tells the side. */
    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= MOST_LETTERS
                ? name
                : name.substring(0, name.offsetByCodePoints(0, MOST_LETTERS - 1 - LAST_LETTERS)) + "…"
                        + name.substring(name.offsetByCodePoints(name.length(), -LAST_LETTERS));
    }

    private void panel(Svg svg, ParcelSummary parcel, Svg.Box box, double low, double high) {
        DoubleUnaryOperator x = value -> box.x() + box.width() * Math.max(0, Math.min(1, (value - low) / (high - low)));
        double zero = x.applyAsDouble(0);
        double top = box.y() + 1.5 * ROW;
        svg.text(shortened(parcel.name()), box.x() + box.width() / 2, box.y() + ROW / 2.0 + 3, "middle", Svg.INK);
        svg.fill(new Svg.Box(box.x(), top, box.width(), box.height()), "#f4f4f4");
        double y = top + ROW / 2.0;
        for (Profile each : parcel.profiles()) {
            svg.text(shortened(each.title()), box.x() - 5, y, "end", "#555");
            if (each.n() > 0) {
                double end = x.applyAsDouble(each.mean());
                svg.fill(
                        new Svg.Box(Math.min(zero, end), y - 6, Math.abs(end - zero), 12),
                        Palette.series(localiser.contains(each.condition()) ? 4 : 5));
                svg.add(
                        "circle",
                        "cx",
                        x.applyAsDouble(each.parcel()),
                        "cy",
                        y,
                        "r",
                        3,
                        "fill",
                        GREY,
                        "stroke",
                        "#fff");
            }
            if (each.n() > 1) {
                double from = x.applyAsDouble(each.mean() - each.margin());
                svg.fill(new Svg.Box(from, y - 0.6, x.applyAsDouble(each.mean() + each.margin()) - from, 1.2), Svg.INK);
            }
            y += ROW;
        }
        svg.fill(new Svg.Box(zero - 0.5, top, 1, box.height()), GREY);
        double step = Math.pow(10, Math.floor(Math.log10((high - low) / 2)));
        step *= high - low > 10 * step ? 5 : high - low > 4 * step ? 2 : 1;
        for (long tick = (long) Math.ceil(low / step); tick * step <= high; tick++) {
            svg.fill(new Svg.Box(x.applyAsDouble(tick * step) - 0.5, top + box.height(), 1, 3), GREY);
            svg.text(
                    Numbers.format(tick * step, 2),
                    x.applyAsDouble(tick * step),
                    top + box.height() + 11,
                    "middle",
                    "#555");
        }
    }

    /** The first parcels, for a node's image output. */
    List<Figure> pictures() {
        List<BufferedImage> panels = new ArrayList<>();
        for (ParcelSummary parcel : parcels.subList(0, Math.min(parcels.size(), MOST_PICTURED))) {
            DefaultStatisticalCategoryDataset data = new DefaultStatisticalCategoryDataset();
            parcel.profiles().stream()
                    .filter(each -> each.n() > 0)
                    .forEach(each -> data.add(each.mean(), each.n() > 1 ? each.margin() : 0, "", each.title()));
            StatisticalBarRenderer bars = new StatisticalBarRenderer();
            bars.setSeriesPaint(0, Canvas.series(5));
            bars.setErrorIndicatorPaint(Canvas.INK);
            CategoryPlot plot = new CategoryPlot(data, new CategoryAxis(), new NumberAxis("Held-out response"), bars);
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            panels.add(Charts.draw(plot, parcel.name(), false, 340, 110 + ROW * data.getColumnCount()));
        }
        return panels.isEmpty()
                ? List.of()
                : List.of(new Figure(TITLE, "Means with uncorrected 95% intervals.", Canvas.tile(panels, 3)));
    }
}
