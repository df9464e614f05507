package org.roishape.compare.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.mesh.internal.Vec;
import org.roishape.roi.internal.Region;
import org.roishape.roi.internal.SurfaceRegion;

/** One region's features for every row of the study, NaN where a row lacks them. */
public final class RoiFeatures {
    private static final List<Gap> GAPS = List.of(Gap.values());

    private final String name;
    private final int label;
    private final Map<Feature, double[]> byRow = new EnumMap<>(Feature.class);
    private final Gap[] gaps;

    /** By row, the measured area; empty for a region of voxels. */
    private double[] areas = {};

    private @Nullable SurfaceRegion shared;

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

    boolean isOnSurface() {
        return areas.length > 0;
    }

    /** NaN for voxels. */
    double area(int row) {
        return isOnSurface() ? areas[row] : Double.NaN;
    }

    /** The vertices on which all rows were measured; empty for voxels, and for each row's own regions. */
    Optional<SurfaceRegion> sharedVertices() {
        return Optional.ofNullable(shared);
    }

    void share(Region region) {
        shared = region instanceof SurfaceRegion surface ? surface : null;
    }

    /** Each row's centroid by axis of the shared chart, and else of the world. */
    double[][] positions() {
        double[][] world = Aspect.POSITION.measures().stream().map(this::values).toArray(double[][]::new);
        if (shared == null) {
            return world;
        }
        double[][] flat = new double[2][gaps.length];
        for (int row = 0; row < gaps.length; row++) {
            double[] at = shared.chart().inChart(new Vec(world[0][row], world[1][row], world[2][row]));
            flat[0][row] = at[0];
            flat[1][row] = at[1];
        }
        return flat;
    }

    /** The length of a move of the centroid; on shared vertices, along the surface about the maps' mean position. */
    double length(Vec move) {
        if (shared == null || Double.isNaN(move.length())) {
            return Math.hypot(move.x(), Math.hypot(move.y(), move.z()));
        }
        Vec middle = new Vec(mean(Feature.X), mean(Feature.Y), mean(Feature.Z));
        return shared.distance(
                shared.chart().inChart(middle.plus(-0.5, move)), shared.chart().inChart(middle.plus(0.5, move)));
    }

    /** A surface has no flatness. */
    boolean has(Feature feature) {
        return feature != Feature.FLATNESS || !isOnSurface();
    }

    private void putArea(int row, double area) {
        if (!Double.isNaN(area)) {
            if (!isOnSurface()) {
                areas = new double[gaps.length];
                Arrays.fill(areas, Double.NaN);
            }
            areas[row] = area;
        }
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
        putArea(row, reading.area);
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
        if (out.hasSurfaces()) {
            out.doubles(areas);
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
        double[] stored = in.hasSurfaces() ? in.doubles() : new double[0];
        for (int row = 0; row < stored.length; row++) {
            putArea(first + row, stored[row]);
        }
    }
}
