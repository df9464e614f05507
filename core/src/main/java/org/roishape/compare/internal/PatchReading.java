package org.roishape.compare.internal;

import java.util.Arrays;
import org.roishape.moments.Invariants;
import org.roishape.roi.Roi;

/** One map's features in one region. What was not measured is NaN. */
@SuppressWarnings("EnumOrdinal")
final class PatchReading {
    private static final int FEATURES = Feature.values().length;

    final String roi;
    final int label;

    /** Of the measured vertices, in square millimetres. */
    double area = Double.NaN;

    private final double[] values = new double[FEATURES];
    private Gap gap = Gap.NONE;

    private PatchReading(String roi, int label) {
        this.roi = roi;
        this.label = label;
        Arrays.fill(values, Double.NaN);
    }

    /** Starts the reading of a map that has data in so many of a region's voxels. */
    static PatchReading of(Roi roi, int covered) {
        PatchReading reading = new PatchReading(roi.name(), roi.label());
        if (roi.size() == 0) {
            return reading.lacking(Gap.NO_VOXELS);
        }
        reading.set(Feature.COVERAGE, roi.coverage() * covered / roi.size());
        return covered == 0 ? reading.lacking(Gap.NO_DATA) : reading;
    }

    double get(Feature feature) {
        return values[feature.ordinal()];
    }

    void set(Feature feature, double value) {
        values[feature.ordinal()] = value;
    }

    /** The invariants, and the measures that follow from them in any number of dimensions. */
    void set(Invariants invariants, double unitLength) {
        double[] numbers = invariants.toArray();
        for (int n = 0; n < numbers.length; n++) {
            set(Feature.INVARIANTS.get(n), numbers[n]);
        }
        set(Feature.SPREAD, unitLength * Math.sqrt(invariants.j1()));
        set(Feature.SKEW, Math.sqrt(invariants.b3() / Math.pow(invariants.j1(), 3)));
    }

    Gap gap() {
        return gap;
    }

    PatchReading lacking(Gap reason) {
        gap = reason;
        return this;
    }
}
