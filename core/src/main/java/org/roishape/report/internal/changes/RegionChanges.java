package org.roishape.report.internal.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Svg;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Html;
import org.roishape.report.internal.Json;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.Shared;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Numbers;

/** For any region that the reader chooses: its result in words, its mean patterns, and every subject's values. */
public final class RegionChanges implements Block {
    /** About 8 MB. */
    private static final int MOST_VALUES = 2_000_000;

    /** The plots that a region can have. */
    public static final int MOST_MEASURES = 12;

    private static final int PLOT = 230;

    private final String heading;
    private final Cohort cohort;
    private final List<String> names = new ArrayList<>();
    private final List<Shared> regions = new ArrayList<>();
    private String still = "";
    private boolean withProjections;
    private boolean withFlat;
    private boolean withAspects;
    private long values;
    private int omitted;

    /**
     * One plot.
     *
     * @param test what the p-value is of, such as "shape"; may be empty
     * @param corrected its corrected p-value, or NaN
     * @param byRow a row's value, by its number in the study
     */
    public record Measure(String name, String test, double corrected, IntToDoubleFunction byRow) {
        public static Measure untested(String name, IntToDoubleFunction byRow) {
            return new Measure(name, "", Double.NaN, byRow);
        }

        private String note() {
            return Double.isNaN(corrected)
                    ? ""
                    : (test.isEmpty() ? "" : test + ": ") + "corrected " + Verdict.p(corrected);
        }
    }

    public RegionChanges(String heading, Cohort cohort) {
        this.heading = heading;
        this.cohort = cohort;
    }

    /** Takes the next region. Give the strongest first: it is the one in print, and a huge study may not have room for all. */
    public void add(String name, List<String> summary, List<Measure> all, @Nullable MeanPatterns patterns) {
        List<Measure> measures = all.subList(0, Math.min(all.size(), MOST_MEASURES));
        if (values > MOST_VALUES) {
            omitted++;
            return;
        }
        int count = cohort.rows.length;
        float[] numbers = new float[measures.size() * count];
        List<Object> plots = new ArrayList<>();
        for (Measure measure : measures) {
            withAspects |= !measure.test.isEmpty();
            for (int n = 0; n < count; n++) {
                numbers[plots.size() * count + n] = (float) measure.byRow.applyAsDouble(cohort.rows[n]);
            }
            plots.add(Map.of(
                    "name", measure.name, "note", measure.note(), "significant", measure.corrected <= Verdict.ALPHA));
        }
        Map<String, Object> data =
                new HashMap<>(Map.of("summary", summary, "measures", plots, "values", Json.packed(numbers, 3)));
        values += numbers.length;
        if (patterns != null) {
            data.put("patterns", patterns.data());
            values += patterns.cells();
            withFlat |= patterns.isFlat();
            withProjections |= !patterns.isFlat();
        }
        if (names.isEmpty()) {
            still = Html.element("h3", name)
                    + Html.list(summary)
                    + (patterns == null ? "" : patterns.still())
                    + plots(measures);
        }
        names.add(name);
        regions.add(new Shared(data));
    }

    @Override
    public void writeTo(Page page) {
        if (names.isEmpty()) {
            return;
        }
        String caption = (withFlat
                        ? "A region of the cortex is laid flat, so that its distances are those along the surface. "
                        : "")
                + (withProjections
                        ? "Each picture " + (withFlat ? "of voxels " : "")
                                + "averages a group's mean map through the region, from the side, from behind and from above. "
                        : "")
                + (withFlat || withProjections
                        ? "The mark is the centroid of its mean weights, and the ellipse lies two standard deviations out. After the gain stands what is left of one group's map once the pattern that all share is scaled to it and taken away: a mere change of strength leaves only noise. "
                        : "")
                + (withAspects ? "A p-value is that of the aspect as a whole, not of the one measure. " : "")
                + "A dot is one map; point at it for its name."
                + (cohort.predictorName.isEmpty() ? " Bars are plain means." : "")
                + (cohort.rows.length < cohort.all
                        ? " An even sample of " + cohort.rows.length + " of the " + cohort.all + " is shown."
                        : "")
                + (omitted > 0 ? " The last " + omitted + " regions are left out, to keep the page small." : "");
        page.markup(Html.element("h2", heading));
        page.live("changes", Map.of("cohort", cohort.data(), "names", names, "sources", regions), still, caption);
    }

    private String plots(List<Measure> measures) {
        Svg svg = new Svg(4 * PLOT, (measures.size() + 3) / 4 * PLOT, "Every subject's values");
        for (int n = 0; n < measures.size(); n++) {
            int line = n / 4;
            plot(svg, measures.get(n), new Svg.Box(n % 4 * PLOT + 62, line * PLOT + 48, PLOT - 76, PLOT - 84));
        }
        return svg.toString();
    }

    private void plot(Svg svg, Measure measure, Svg.Box box) {
        double middle = box.x() + box.width() / 2;
        double bottom = box.y() + box.height();
        svg.text(measure.name, middle, box.y() - 36, "middle", Svg.INK);
        svg.text(
                measure.note(),
                middle,
                box.y() - 19,
                "middle",
                measure.corrected <= Verdict.ALPHA ? "#00598c" : "#777");
        double[] ys = IntStream.of(cohort.rows).mapToDouble(measure.byRow).toArray();
        DoubleSummaryStatistics up = range(ys);
        DoubleSummaryStatistics across = range(cohort.predictor);
        if (up.getCount() == 0) {
            return;
        }
        svg.add("path", "d", "M" + (box.x() - 4) + " " + box.y() + "V" + bottom, "stroke", "#999");
        svg.text(Numbers.format(up.getMax(), 3), box.x() - 8, box.y(), "end", Svg.INK);
        svg.text(Numbers.format(up.getMin(), 3), box.x() - 8, bottom, "end", Svg.INK);
        double band = box.width() / cohort.levels.size();
        for (int level = 0; level < cohort.levels.size(); level++) {
            StringBuilder dots = new StringBuilder();
            DoubleSummaryStatistics own = new DoubleSummaryStatistics();
            for (int n = 0; n < ys.length; n++) {
                if (cohort.level[n] == level && Double.isFinite(ys[n])) {
                    double x = across.getCount() > 0
                            ? box.width() * share(cohort.predictor[n], across)
                            : band * (level + 0.25 + n * 0.618034 % 1 / 2);
                    dots.append('M').append(Math.round(box.x() + x)).append(' ');
                    dots.append(Math.round(bottom - box.height() * share(ys[n], up)))
                            .append("h0");
                    own.accept(ys[n]);
                }
            }
            svg.add(
                    "path",
                    "d",
                    dots,
                    "stroke",
                    Palette.series(level),
                    "stroke-width",
                    ys.length > 200 ? 3 : 6,
                    "stroke-linecap",
                    "round");
            if (across.getCount() == 0 && own.getCount() > 0) {
                double y = bottom - box.height() * share(own.getAverage(), up);
                svg.fill(new Svg.Box(box.x() + band * (level + 0.15), y - 1, 0.7 * band, 2), Svg.INK);
                svg.text(
                        cohort.levels.get(level),
                        box.x() + band * (level + 0.5),
                        bottom + 13 + 13 * (level % 2),
                        "middle",
                        Palette.series(level));
            }
        }
        if (across.getCount() > 0) {
            String span = Numbers.format(across.getMin(), 3) + " to " + Numbers.format(across.getMax(), 3);
            svg.text(cohort.predictorName + ", " + span, middle, bottom + 16, "middle", Svg.INK);
        }
    }

    private static DoubleSummaryStatistics range(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    private static double share(double value, DoubleSummaryStatistics range) {
        return range.getMax() > range.getMin() ? (value - range.getMin()) / (range.getMax() - range.getMin()) : 0.5;
    }
}
