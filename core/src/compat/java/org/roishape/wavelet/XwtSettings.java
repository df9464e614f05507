package org.roishape.wavelet;

import java.util.List;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.Values;
import org.roishape.wavelet.internal.XwtOptions;

/**
 * How ROIs are measured and optimised. Start from {@link #defaults}.
 *
 * @param startRadius an ROI starts as the voxels within so many voxels of its peak
 * @param voteWidth the width of the vote weight, in standard deviations of the votes
 * @param sizeWidth the width of the penalty on distance from the ROI's centre, in voxels
 * @param movementWidth the width of the penalty on distance from the ROI's start, in voxels
 * @param bandScales how many of the finest scales, at 12 to the octave, make up the high-frequency band
 * @param detrend whether each series loses its linear trend
 * @param mergeGap trials of one condition at most so many seconds apart form one block
 * @param greyThreshold grey matter is where its image is at least this share of its highest value
 * @param contrast the contrast whose mean z is checked; empty for all conditions against rest
 * @param maxRounds 0 only measures the starting ROIs
 * @param shifts how many shifted paradigms give the chance gain; 0 for none
 * @param seed of the shifts
 */
public record XwtSettings(
        double startRadius,
        double voteWidth,
        double sizeWidth,
        double movementWidth,
        int bandScales,
        boolean detrend,
        double mergeGap,
        double greyThreshold,
        String contrast,
        int maxRounds,
        int shifts,
        long seed) {
    /** The option behind each component, in their order. */
    private static final List<Option<?>> OPTIONS = List.of(
            XwtOptions.START_RADIUS,
            XwtOptions.VOTE_WIDTH,
            XwtOptions.SIZE_WIDTH,
            XwtOptions.MOVEMENT_WIDTH,
            XwtOptions.BAND_SCALES,
            XwtOptions.DETREND,
            XwtOptions.MERGE_GAP,
            XwtOptions.GREY_THRESHOLD,
            XwtOptions.CONTRAST,
            XwtOptions.MAX_ROUNDS,
            XwtOptions.SHIFTS,
            XwtOptions.SEED);

    /** @deprecated Start from {@link #defaults} instead. */
    @Deprecated(since = "1.1")
    public XwtSettings {
        values(
                startRadius,
                voteWidth,
                sizeWidth,
                movementWidth,
                bandScales,
                detrend,
                mergeGap,
                greyThreshold,
                contrast,
                maxRounds,
                shifts,
                seed);
    }

    public static XwtSettings defaults() {
        return of(Values.DEFAULTS);
    }

    private static XwtSettings of(Values values) {
        return new XwtSettings(
                values.get(XwtOptions.START_RADIUS),
                values.get(XwtOptions.VOTE_WIDTH),
                values.get(XwtOptions.SIZE_WIDTH),
                values.get(XwtOptions.MOVEMENT_WIDTH),
                values.get(XwtOptions.BAND_SCALES),
                values.get(XwtOptions.DETREND),
                values.get(XwtOptions.MERGE_GAP),
                values.get(XwtOptions.GREY_THRESHOLD),
                values.get(XwtOptions.CONTRAST),
                values.get(XwtOptions.MAX_ROUNDS),
                values.get(XwtOptions.SHIFTS),
                values.get(XwtOptions.SEED));
    }

    Values toValues() {
        return values(
                startRadius,
                voteWidth,
                sizeWidth,
                movementWidth,
                bandScales,
                detrend,
                mergeGap,
                greyThreshold,
                contrast,
                maxRounds,
                shifts,
                seed);
    }

    /** Refuses a component that is out of bounds. */
    private static Values values(Object... components) {
        Values values = Values.DEFAULTS;
        for (int n = 0; n < components.length; n++) {
            values = values.withParsed(OPTIONS.get(n), components[n]);
        }
        return values;
    }

    public XwtSettings withStartRadius(double value) {
        return of(toValues().with(XwtOptions.START_RADIUS, value));
    }

    public XwtSettings withVoteWidth(double value) {
        return of(toValues().with(XwtOptions.VOTE_WIDTH, value));
    }

    public XwtSettings withSizeWidth(double value) {
        return of(toValues().with(XwtOptions.SIZE_WIDTH, value));
    }

    public XwtSettings withMovementWidth(double value) {
        return of(toValues().with(XwtOptions.MOVEMENT_WIDTH, value));
    }

    public XwtSettings withBandScales(int value) {
        return of(toValues().with(XwtOptions.BAND_SCALES, value));
    }

    public XwtSettings withDetrend(boolean value) {
        return of(toValues().with(XwtOptions.DETREND, value));
    }

    public XwtSettings withMergeGap(double value) {
        return of(toValues().with(XwtOptions.MERGE_GAP, value));
    }

    public XwtSettings withGreyThreshold(double value) {
        return of(toValues().with(XwtOptions.GREY_THRESHOLD, value));
    }

    public XwtSettings withContrast(String value) {
        return of(toValues().with(XwtOptions.CONTRAST, value));
    }

    public XwtSettings withMaxRounds(int value) {
        return of(toValues().with(XwtOptions.MAX_ROUNDS, value));
    }

    public XwtSettings withShifts(int value) {
        return of(toValues().with(XwtOptions.SHIFTS, value));
    }

    public XwtSettings withSeed(long value) {
        return of(toValues().with(XwtOptions.SEED, value));
    }
}
