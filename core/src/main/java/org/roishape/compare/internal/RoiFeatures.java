package org.roishape.compare.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** One region's features for every row of the study, NaN where a row lacks them. */
public final class RoiFeatures {
    private static final List<Gap> GAPS = List.of(Gap.values());

    private final String name;
    private final int label;
    private final Map<Feature, double[]> byRow = new EnumMap<>(Feature.class);
    private final Gap[] gaps;

    RoiFeatures(String name, int label, int rows) {
        this.name = name;
        this.label = label;
        for (Feature feature : Feature.values()) {
            double[] values = new double[rows];
            Arrays.fill(values, Double.NaN);
            byRow.put(feature, values);
        }
        gaps = new Gap[rows];
        Arrays.fill(gaps, Gap.ABSENT);
    }

    public String name() {
        return name;
    }

    public int label() {
        return label;
    }

    /** By row. The array is shared: do not change it. */
    public double[] values(Feature feature) {
        return Objects.requireNonNull(byRow.get(feature));
    }

    /** The mean over the rows that have the feature; NaN if none has. */
    double mean(Feature feature) {
        return Arrays.stream(values(feature)).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    Gap gap(int row) {
        return gaps[row];
    }

    /** Whether any map was measured here. */
    boolean isCovered() {
        return Arrays.stream(values(Feature.MEAN)).anyMatch(Double::isFinite);
    }

    /** Those of the rows whose maps were left out of this region, though others were measured. */
    int[] leftOut(int[] rows) {
        double[] means = values(Feature.MEAN);
        return isCovered()
                ? IntStream.of(rows).filter(row -> Double.isNaN(means[row])).toArray()
                : new int[0];
    }

    void put(int row, PatchReading reading) {
        byRow.forEach((feature, values) -> values[row] = reading.get(feature));
        gaps[row] = reading.gap();
    }

    void write(ShardFile.Out out) throws IOException {
        byte[] codes = new byte[gaps.length];
        for (int row = 0; row < codes.length; row++) {
            codes[row] = (byte) GAPS.indexOf(gaps[row]);
        }
        out.bytes(codes);
        for (double[] values : byRow.values()) {
            out.doubles(values);
        }
    }

    /** Takes what a shard wrote, whose first row is this one of the study. */
    void read(ShardFile.In in, int first) throws IOException {
        byte[] codes = in.bytes();
        for (int row = 0; row < codes.length; row++) {
            gaps[first + row] = GAPS.get(codes[row]);
        }
        for (double[] values : byRow.values()) {
            in.doublesInto(values, first);
        }
    }
}
