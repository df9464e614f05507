package org.roishape.report.internal.changes;

import java.util.Arrays;
import java.util.List;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Svg;

/** One view of a region, in millimetres to the right and downwards. Values go by position among the region's points. */
interface RegionPicture {
    int columns();

    int rows();

    Svg.Box box();

    /** How the region is seen, and the letters for what lies to the left and to the right. */
    List<String> words();

    /** NaN beside the region. */
    Raster mean(double[] values);

    /** Whether a cell is steady enough to set the colour scale. */
    boolean isDeep(int cell);

    /** The weights' centroid and the ellipse two standard deviations about it: x, y, both radii and the angle in degrees. */
    double[] ellipse(double[] weights);

    static double[] ellipse(double[] xs, double[] ys, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double x = 0;
        double y = 0;
        for (int n = 0; n < weights.length; n++) {
            x += weights[n] * xs[n] / total;
            y += weights[n] * ys[n] / total;
        }
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int n = 0; n < weights.length; n++) {
            xx += weights[n] * (xs[n] - x) * (xs[n] - x) / total;
            yy += weights[n] * (ys[n] - y) * (ys[n] - y) / total;
            xy += weights[n] * (xs[n] - x) * (ys[n] - y) / total;
        }
        double mean = (xx + yy) / 2;
        double lean = Math.hypot((xx - yy) / 2, xy);
        double[] ellipse = {
            x,
            y,
            2 * Math.sqrt(mean + lean),
            2 * Math.sqrt(Math.max(0, mean - lean)),
            Math.toDegrees(Math.atan2(2 * xy, xx - yy) / 2)
        };
        return Arrays.stream(ellipse).map(value -> Math.rint(100 * value) / 100).toArray();
    }
}
