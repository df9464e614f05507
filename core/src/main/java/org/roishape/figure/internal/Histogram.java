package org.roishape.figure.internal;

import java.util.Arrays;
import org.roishape.table.Numbers;

/**
 * What chance gives for one measure, beside what was observed.
 *
 * @param sorted its value under each permutation
 * @param critical the value that chance passes only rarely, or NaN
 * @param seen the observed value, or NaN
 */
public record Histogram(
        String label,
        @SuppressWarnings("ArrayRecordComponent") double[] sorted,
        double critical,
        double seen) {
    public static final int BINS = 40;

    public double low() {
        return Math.min(sorted[0], Double.isNaN(seen) ? critical : seen);
    }

    /** Few subjects give a very long tail, which is gathered in the last bar. */
    public double high() {
        return Math.max(
                low() + 1, Math.max(sorted[(int) (0.995 * sorted.length)], Double.isNaN(seen) ? critical : seen));
    }

    /** Draws the bars into a box, with the axis below it. */
    public void draw(Svg svg, Svg.Box box) {
        int[] counts = new int[BINS];
        double low = low();
        double range = high() - low;
        for (double value : sorted) {
            counts[(int) Math.min(BINS - 1, BINS * ((value - low) / range))]++;
        }
        int most = Arrays.stream(counts).max().orElseThrow();
        double bottom = box.y() + box.height();
        for (int bin = 0; bin < BINS; bin++) {
            double height = box.height() * counts[bin] / most;
            double width = box.width() / BINS;
            svg.fill(new Svg.Box(box.x() + bin * width, bottom - height, width - 0.5, height), Palette.series(5));
        }
        svg.fill(new Svg.Box(box.x(), bottom, box.width(), 1), "#888");
        for (double tick : new double[] {low(), (low() + high()) / 2, high()}) {
            svg.fill(new Svg.Box(x(box, tick) - 0.5, bottom, 1, 4), "#888");
            svg.text(Numbers.format(tick, 3), x(box, tick), bottom + 13, "middle", Svg.INK);
        }
        svg.text(label, box.x() + box.width() / 2, bottom + 32, "middle", Svg.INK);
        String line = "M" + Svg.number(x(box, critical)) + " " + box.y() + "V" + bottom;
        if (!Double.isNaN(critical)) {
            svg.add("path", "d", line, "stroke", Svg.INK, "stroke-dasharray", "5 4");
        }
        if (!Double.isNaN(seen)) {
            svg.fill(new Svg.Box(x(box, seen) - 1.25, box.y(), 2.5, box.height()), Palette.series(1));
        }
    }

    private double share(double value) {
        return Math.min(1, (value - low()) / (high() - low()));
    }

    private double x(Svg.Box box, double value) {
        return box.x() + box.width() * share(value);
    }
}
