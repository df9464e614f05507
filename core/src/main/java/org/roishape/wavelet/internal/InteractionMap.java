package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/** The share of voxel pairs, across ROIs, whose cross power is significant at each scale and volume. */
final class InteractionMap {
    private static final int VOXELS_SAMPLED = 64;
    private static final int MOST_SCALES = 4 * Morlet.SCALES_PER_OCTAVE + 1;

    private InteractionMap() {}

    /** From voxels spread evenly over the ROIs; by scale and volume, NaN in the cone of influence. */
    static double[][] of(int[][] rois, Spectra band, Progress progress) {
        int volumes = band.series().volumes();
        int scales = (int) IntStream.range(0, Math.max(band.scales(), MOST_SCALES))
                .filter(j -> 2 * Morlet.margin(j) < volumes)
                .count();
        List<int[]> sample = new ArrayList<>();
        for (int roi = 0; roi < rois.length; roi += 1 + rois.length / (VOXELS_SAMPLED + 1)) {
            int count = Math.min(rois[roi].length, Math.max(1, VOXELS_SAMPLED / rois.length));
            for (int n = 0; n < count; n++) {
                sample.add(new int[] {roi, rois[roi][(int) ((n + 0.5) * rois[roi].length / count)]});
            }
        }
        Spectra wide = band.withScales(scales);
        List<float[][]> powers =
                Parallel.map(sample.size(), "Mapping interactions", progress, n -> wide.power(sample.get(n)[1]));
        double[][] map = new double[scales][volumes];
        int pairs = 0;
        for (int x = 0; x < sample.size(); x++) {
            progress.checkCancelled();
            for (int y = 0; y < x; y++) {
                if (sample.get(x)[0] != sample.get(y)[0]) {
                    pairs++;
                    for (int j = 0; j < scales; j++) {
                        count(powers.get(x)[j], powers.get(y)[j], map[j]);
                    }
                }
            }
        }
        for (int j = 0; j < scales; j++) {
            for (int n = 0; n < volumes; n++) {
                map[j][n] = Math.min(n, volumes - 1 - n) < Morlet.margin(j) ? Double.NaN : map[j][n] / pairs;
            }
        }
        return map;
    }

    private static void count(float[] one, float[] other, double[] counts) {
        for (int n = 0; n < counts.length; n++) {
            counts[n] += one[n] * other[n] > 1 ? 1 : 0;
        }
    }
}
