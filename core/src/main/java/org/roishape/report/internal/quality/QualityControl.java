package org.roishape.report.internal.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Html;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.ResultTable;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Warnings;

/** Sets every map of a study against the others, and shows them worst first. It changes no result. */
public final class QualityControl implements Block {
    private static final String CAPTION =
            "Three planes through each map, left on the left, on its own colour scale; black"
                    + " has no data. Coverage is the volume with data, as a share of the median map's. Smoothness is a FWHM."
                    + " Likeness, r, is the correlation with the mean of the other maps. A flag marks an outlier, and leaves nothing out.";

    private static final Columns<Line> COLUMNS = Columns.<Line>of()
            .text("map", "", Line::name)
            .number("coverage", "The volume with data, as a share of the median map's", Line::coverage)
            .number("smoothness_mm", "Full width at half maximum", line -> line.check.smoothness)
            .number("magnitude", "The mean absolute value", line -> line.check.magnitude)
            .number("likeness", "Correlation with the mean of the other maps", Line::likeness)
            .text("flags", "What is unusual about it", Line::flags);

    private final List<String> names = new ArrayList<>();
    private final List<MapCheck> checks = new ArrayList<>();
    private @Nullable List<Line> lines;

    private record Line(String name, MapCheck check, double coverage, double likeness, double worst, String flags) {}

    /** Takes the next map, in the study's order. */
    public void add(String name, MapCheck check) {
        names.add(name);
        checks.add(check);
        lines = null;
    }

    /** Names a map by its file, after its subject if the file's name lacks that. */
    public static String name(String subject, String file) {
        return file.contains(subject) ? file : subject + " " + file;
    }

    public int size() {
        return checks.size();
    }

    @Override
    public List<String> doubts() {
        List<String> flagged = lines().stream()
                .filter(line -> !line.flags.isEmpty())
                .map(line -> line.name + " (" + line.flags + ")")
                .toList();
        return flagged.isEmpty()
                ? List.of()
                : List.of("Quality control flags " + flagged.size() + " of " + size() + " maps: "
                        + Warnings.some(flagged) + ".");
    }

    @Override
    public void writeTo(Page page) {
        if (checks.isEmpty()) {
            return;
        }
        page.markup(Html.element("h2", "Quality control"));
        page.markup(Html.element(
                "p",
                doubts().isEmpty()
                        ? "No map is flagged. The least typical come first."
                        : "The worst maps come first."));
        Cards.write(page, lines().stream().map(QualityControl::card).toList(), false);
        page.markup(Html.small(
                        checks.get(0).isOfSurface()
                                ? CAPTION.replace(
                                                "Three planes through each map, left on the left",
                                                "Each map from the left, from above and from the right")
                                        .replace("volume", "area")
                                : CAPTION))
                .markup("<details>" + Html.element("summary", "As a table"));
        ResultTable.of("", COLUMNS.table(lines())).writeTo(page);
        page.markup("</details>\n");
    }

    private static Cards.Card card(Line line) {
        double smoothness = line.check.smoothness;
        String facts = "coverage " + Numbers.format(100 * line.coverage, 3) + "%"
                + (Double.isNaN(smoothness) ? "" : ", " + Numbers.format(smoothness, 2) + "\u00a0mm")
                + (Double.isNaN(line.likeness)
                        ? ""
                        : ", r\u00a0" + Numbers.format(Math.rint(100 * line.likeness) / 100, 2));
        return new Cards.Card(line.name, line.check.thumbnail, facts, line.flags);
    }

    private List<Line> lines() {
        if (lines == null) {
            lines = judge();
        }
        return lines;
    }

    private List<Line> judge() {
        double[] likeness = likeness();
        Norm volume = logNorm(check -> check.volume, 1 / 0.9);
        Norm smoothness = logNorm(check -> check.smoothness, 1.25);
        Norm magnitude = logNorm(check -> check.magnitude, 2);
        Norm alike = Norm.of(IntStream.range(0, size()).mapToDouble(n -> likeness[n]), 0.2);
        List<Line> all = new ArrayList<>();
        for (int n = 0; n < size(); n++) {
            MapCheck check = checks.get(n);
            Map<String, Double> excesses = new LinkedHashMap<>();
            excesses.put(
                    check.volume == 0 ? "no data" : "low coverage",
                    check.volume == 0 ? Double.MAX_VALUE : -volume.excess(Math.log(check.volume)));
            excesses.put("wide coverage", volume.excess(Math.log(check.volume)) / 2);
            excesses.put("smoother", smoothness.excess(Math.log(check.smoothness)));
            excesses.put("rougher", -smoothness.excess(Math.log(check.smoothness)));
            excesses.put("large values", magnitude.excess(Math.log(check.magnitude)));
            excesses.put("small values", -magnitude.excess(Math.log(check.magnitude)));
            excesses.put("unlike the others", -alike.excess(likeness[n]));
            double worst = excesses.values().stream().max(Double::compare).orElseThrow();
            excesses.values().removeIf(excess -> excess <= 1);
            double coverage = Double.isNaN(volume.median()) ? 1 : check.volume / Math.exp(volume.median());
            all.add(new Line(names.get(n), check, coverage, likeness[n], worst, String.join(", ", excesses.keySet())));
        }
        all.sort(Comparator.comparingDouble(line -> -line.worst));
        return all;
    }

    private Norm logNorm(ToDoubleFunction<MapCheck> measure, double leastRatio) {
        return Norm.of(checks.stream().mapToDouble(measure).map(Math::log), Math.log(leastRatio));
    }

    /** Each map's correlation with the mean of the others on its grid. */
    private double[] likeness() {
        List<List<Integer>> byGrid = new ArrayList<>();
        for (int n = 0; n < size(); n++) {
            int place = 0;
            while (place < byGrid.size()
                    && !checks.get(byGrid.get(place).get(0)).grid.matches(checks.get(n).grid)) {
                place++;
            }
            if (place == byGrid.size()) {
                byGrid.add(new ArrayList<>());
            }
            byGrid.get(place).add(n);
        }
        double[] likeness = new double[size()];
        for (List<Integer> members : byGrid) {
            int[] sums = new int[checks.get(members.get(0)).copy.length];
            int[] counts = new int[sums.length];
            for (int n : members) {
                byte[] copy = checks.get(n).copy;
                for (int cell = 0; cell < sums.length; cell++) {
                    sums[cell] += copy[cell];
                    counts[cell] += copy[cell] == 0 ? 0 : 1;
                }
            }
            members.forEach(n -> likeness[n] = withOthers(checks.get(n).copy, sums, counts));
        }
        return likeness;
    }

    private static double withOthers(byte[] copy, int[] sums, int[] counts) {
        double n = 0;
        double x = 0;
        double y = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int cell = 0; cell < copy.length; cell++) {
            if (copy[cell] != 0 && counts[cell] > 1) {
                double own = copy[cell];
                double others = (sums[cell] - own) / (counts[cell] - 1);
                n++;
                x += own;
                y += others;
                xx += own * own;
                yy += others * others;
                xy += own * others;
            }
        }
        return (n * xy - x * y) / Math.sqrt((n * xx - x * x) * (n * yy - y * y));
    }
}
