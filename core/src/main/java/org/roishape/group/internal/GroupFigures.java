package org.roishape.group.internal;

import java.awt.BasicStroke;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.statistics.HistogramDataset;
import org.roishape.figure.Canvas;
import org.roishape.figure.Charts;
import org.roishape.figure.ColourMap;
import org.roishape.figure.Figure;
import org.roishape.figure.SliceView;
import org.roishape.figure.internal.Histogram;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.report.internal.Verdict;
import org.roishape.shapespace.internal.FlatMap;

/** Draws a group test's results. */
public final class GroupFigures {
    static final String CHANCE = "What chance gives";
    static final String CHANCE_CAPTION =
            "The greatest value of each measure anywhere in the map, under each permutation; the last bar includes all beyond it. The orange line is the observed value; results beyond the dashed line have family-wise p of about 0.05 or less.";

    private static final int CLUSTERS_SHOWN = 3;

    private GroupFigures() {}

    /** The statistic's map, the null distributions, and for shape samples with a covariate image, its mean. */
    public static List<Figure> of(GroupMaps maps) {
        PointResult result = maps.result();
        StoredCohort cohort = maps.cohort();
        String letter = result.reference().letter();
        String title = "Group " + letter + "-map";
        List<Figure> figures = new ArrayList<>();
        figures.add(cohort.isShape() ? FlatMap.draw(maps.statistic(), title, letter) : slices(maps, title));
        figures.add(nulls(result));
        if (cohort.isShape() && cohort.hasCovariate()) {
            figures.add(FlatMap.draw(cohort.meanCovariate(), "Mean of the covariate image", "mean"));
        }
        return figures;
    }

    private static Figure slices(GroupMaps maps, String title) {
        Image map = maps.statistic();
        Image pTfce = maps.pTfce();
        double reach = Arrays.stream(map.values())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        SliceView view = SliceView.of(map)
                .withColours(ColourMap.DIVERGING, -reach, reach)
                .withOutline(significant(pTfce == null ? maps.pCluster() : pTfce), Canvas.series(2))
                .withOutline(significant(maps.pFwer()), Canvas.INK);
        Set<Integer> shown = new HashSet<>();
        List<BufferedImage> rows = maps.peaks().stream()
                .map(PeakRow::peak)
                .filter(peak -> shown.add(peak.cluster()))
                .limit(CLUSTERS_SHOWN)
                .map(peak -> view.threePlanes(peak.position()))
                .toList();
        Grid ras = map.grid().toRas();
        return new Figure(
                title,
                "Slices through the strongest peaks, one a row. Outlines mark family-wise p of 0.05 or less: green by "
                        + (pTfce == null ? "cluster mass" : "TFCE") + ", black by maximum "
                        + maps.result().reference().letter() + ". Grey was not tested.",
                rows.isEmpty()
                        ? view.threePlanes(ras.world(ras.index(ras.nx() / 2, ras.ny() / 2, ras.nz() / 2)))
                        : Canvas.tile(rows, 1));
    }

    private static Image significant(Image p) {
        double[] mask = p.values().clone();
        for (int v = 0; v < mask.length; v++) {
            mask[v] = mask[v] <= Verdict.ALPHA ? 1 : 0;
        }
        return Image.of(p.grid(), mask);
    }

    static Figure nulls(PointResult result) {
        return new Figure(
                CHANCE,
                CHANCE_CAPTION,
                Canvas.tile(histograms(result).stream().map(GroupFigures::draw).toList(), 2));
    }

    static List<Histogram> histograms(PointResult result) {
        Alternative tail = result.reference().tail();
        String letter = result.reference().letter();
        List<Histogram> panels = new ArrayList<>();
        panels.add(histogram(
                result.statistic().nullMaxima(),
                greatest(result.statistic(), tail),
                "Greatest " + (tail == Alternative.POSITIVE ? letter : "|t|")));
        if (result.mass().nullMaxima().length == 0) {
            return panels;
        }
        panels.add(logarithmic(result.mass(), "cluster mass"));
        if (result.tfce() != null) {
            panels.add(logarithmic(result.tfce(), "TFCE"));
        }
        return panels;
    }

    private static double greatest(Correction measure, Alternative tail) {
        return Arrays.stream(measure.values())
                .filter(Double::isFinite)
                .map(value -> tail.extremity(value))
                .max()
                .orElse(Double.NaN);
    }

    private static Histogram logarithmic(Correction measure, String name) {
        return histogram(
                Arrays.stream(measure.nullMaxima())
                        .map(each -> Math.log10(1 + each))
                        .toArray(),
                Math.log10(1 + greatest(measure, Alternative.BOTH)),
                "log10(1 + greatest " + name + ")");
    }

    private static Histogram histogram(double[] sorted, double seen, String label) {
        return new Histogram(label, sorted, sorted[(int) ((1 - Verdict.ALPHA) * sorted.length)], seen);
    }

    private static BufferedImage draw(Histogram chance) {
        double low = chance.low();
        double high = chance.high();
        HistogramDataset counts = new HistogramDataset();
        counts.addSeries("Permutations", chance.sorted(), Histogram.BINS, low, high);
        XYBarRenderer bars = new XYBarRenderer();
        bars.setSeriesPaint(0, Canvas.series(5));
        NumberAxis axis = new NumberAxis(chance.label());
        axis.setRange(low - 0.04 * (high - low), high + 0.04 * (high - low));
        XYPlot plot = new XYPlot(counts, axis, new NumberAxis("Permutations"), bars);
        plot.addDomainMarker(new ValueMarker(
                chance.critical(),
                Canvas.INK,
                new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0)));
        if (!Double.isNaN(chance.seen())) {
            plot.addDomainMarker(new ValueMarker(chance.seen(), Canvas.series(1), new BasicStroke(2.5f)));
        }
        return Charts.draw(plot, "", false, 430, 280);
    }
}
