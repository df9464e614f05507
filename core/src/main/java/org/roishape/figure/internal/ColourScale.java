package org.roishape.figure.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.roishape.figure.Canvas;
import org.roishape.figure.ColourMap;

/** Colours for a set of values: blue and red about zero if any is negative, otherwise over their range. */
public record ColourScale(ColourMap map, double low, double high) {
    public static ColourScale of(double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return new ColourScale(ColourMap.SEQUENTIAL, 0, 1);
        }
        double reach = Math.max(range.getMax(), -range.getMin());
        boolean flat = range.getMax() - range.getMin() <= 1e-9 * reach;
        return range.getMin() < 0
                ? new ColourScale(ColourMap.DIVERGING, -reach, reach)
                : new ColourScale(ColourMap.SEQUENTIAL, range.getMin(), flat ? reach + 1 : reach);
    }

    public int rgb(double value) {
        return map.rgb((value - low) / (high - low));
    }

    /** Draws the scale near the right edge, under its unit. */
    public void drawBar(Canvas canvas, String unit) {
        int x = canvas.image().getWidth() - 70;
        canvas.colourBar(map, low, high, x, 44, Math.min(200, canvas.image().getHeight() - 70));
        canvas.text(unit, x, 26, 0);
    }
}
