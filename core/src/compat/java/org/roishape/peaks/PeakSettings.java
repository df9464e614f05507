package org.roishape.peaks;

import org.roishape.peaks.internal.PeakOptions;
import org.roishape.peaks.internal.PeakSign;
import org.roishape.task.internal.Values;

/**
 * What counts as a peak.
 *
 * @param threshold clusters are made of values above it; negative ones of values below its negative
 * @param minDistance no two peaks are nearer than this, in millimetres; the weaker one is dropped
 * @param minClusterVoxels smaller clusters are dropped
 * @param maxPeaks only so many of the strongest peaks are kept; 0 keeps all
 */
public record PeakSettings(double threshold, Sign sign, double minDistance, int minClusterVoxels, int maxPeaks) {
    /** A z of 3.09 is one-tailed p = 0.001. */
    public static final double DEFAULT_THRESHOLD = 3.09;

    public static final double DEFAULT_MIN_DISTANCE = 8;

    /** Which extremes are looked for. */
    public enum Sign {
        POSITIVE,
        NEGATIVE,
        BOTH
    }

    /** @deprecated Start from {@link #defaults} instead. */
    @Deprecated(since = "1.1")
    public PeakSettings {
        PeakOptions.check(values(threshold, sign, minDistance, minClusterVoxels, maxPeaks));
    }

    public static PeakSettings defaults() {
        Values all = Values.DEFAULTS;
        return new PeakSettings(
                all.get(PeakOptions.THRESHOLD),
                Sign.valueOf(all.get(PeakOptions.SIGN).name()),
                all.get(PeakOptions.MIN_DISTANCE),
                all.get(PeakOptions.MIN_CLUSTER_VOXELS),
                all.get(PeakOptions.MAX_PEAKS));
    }

    Values toValues() {
        return values(threshold, sign, minDistance, minClusterVoxels, maxPeaks);
    }

    private static Values values(double threshold, Sign sign, double minDistance, int minClusterVoxels, int maxPeaks) {
        return Values.DEFAULTS
                .with(PeakOptions.THRESHOLD, threshold)
                .with(PeakOptions.SIGN, PeakSign.valueOf(sign.name()))
                .with(PeakOptions.MIN_DISTANCE, minDistance)
                .with(PeakOptions.MIN_CLUSTER_VOXELS, minClusterVoxels)
                .with(PeakOptions.MAX_PEAKS, maxPeaks);
    }

    public PeakSettings withThreshold(double value) {
        return new PeakSettings(value, sign, minDistance, minClusterVoxels, maxPeaks);
    }

    public PeakSettings withSign(Sign value) {
        return new PeakSettings(threshold, value, minDistance, minClusterVoxels, maxPeaks);
    }

    public PeakSettings withMinDistance(double millimetres) {
        return new PeakSettings(threshold, sign, millimetres, minClusterVoxels, maxPeaks);
    }

    public PeakSettings withMinClusterVoxels(int voxels) {
        return new PeakSettings(threshold, sign, minDistance, voxels, maxPeaks);
    }

    public PeakSettings withMaxPeaks(int count) {
        return new PeakSettings(threshold, sign, minDistance, minClusterVoxels, count);
    }
}
