package org.roishape.compare.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.internal.PointLayout;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Region;
import org.roishape.roi.internal.Surfaces;

/** Each shared region's mean map and mean weights, for every level of the effect. A slope is split at its median. */
public final class Patterns {
    /** More could not be shown side by side, and would make memory grow with the study. */
    private static final int MOST_LEVELS = 12;

    private final IntFunction<String> levelOfRow;
    private final int first;
    private final boolean wanted;
    private final SortedMap<String, List<Sum>> sums = new TreeMap<>();
    private final Surfaces surfaces;
    private List<Roi> rois = List.of();
    private List<Region> regions = List.of();
    private @Nullable Terrain terrain;

    /**
     * One level's means, by position among the region's {@link Roi#voxels}.
     *
     * @param maps how many were averaged
     */
    public record Pattern(String level, int maps, double[] values, double[] weights) {}

    private static final class Sum {
        private final double[] values;
        private final double[] weights;
        private int maps;

        Sum(Roi roi) {
            values = new double[roi.size()];
            weights = new double[roi.size()];
        }

        void add(float[] mapValues, double[] mapWeights) {
            maps += mapWeights.length > 0 ? 1 : 0;
            for (int n = 0; n < mapWeights.length; n++) {
                values[n] += mapValues[n];
                weights[n] += mapWeights[n];
            }
        }
    }

    /** @param first the row of the study that is row 0 here, as in a shard */
    Patterns(DesignModel model, CompareInput study, int first) {
        this.first = first;
        surfaces = study.surfaces();
        int[] rows = IntStream.range(0, study.rows().size())
                .filter(row -> model.subject(row) >= 0 && !study.rows().get(row).isMissing(study.images()))
                .toArray();
        double[] slopes = IntStream.of(rows).mapToDouble(model::slope).sorted().toArray();
        double median = rows.length == 0 ? Double.NaN : slopes[(slopes.length - 1) / 2];
        boolean medianIsHighest = rows.length > 0 && median == slopes[slopes.length - 1];
        levelOfRow = row -> {
            String level = model.level(row);
            if (model.slopeName().isEmpty()) {
                return level;
            }
            boolean higher = medianIsHighest ? model.slope(row) == median : model.slope(row) > median;
            return (level.isEmpty() ? "" : level + ", ") + (higher ? "higher " : "lower ") + model.slopeName();
        };
        wanted = IntStream.of(rows).mapToObj(levelOfRow).distinct().count() <= MOST_LEVELS;
    }

    /**
     * The voxels that were measured, in the order of {@link StudyFeatures#rois}, each with their share of the whole
     * region as its coverage. Empty if each row had regions of its own.
     */
    public List<Roi> rois() {
        return rois;
    }

    /** A used row's level, as the patterns name it. */
    public String level(int row) {
        return levelOfRow.apply(first + row);
    }

    /** The levels that have maps in the region at this place of {@link #rois}. */
    public List<Pattern> of(int roi) {
        return sums.entrySet().stream()
                .filter(level -> level.getValue().get(roi).maps > 0)
                .map(level -> {
                    Sum sum = level.getValue().get(roi);
                    return new Pattern(
                            level.getKey(), sum.maps, mean(sum.values, sum.maps), mean(sum.weights, sum.maps));
                })
                .toList();
    }

    /** The points of one of the {@link #rois}. */
    Region region(int place) {
        return regions.get(place);
    }

    /** Empty for volumes. */
    Optional<Terrain> terrain() {
        return Optional.ofNullable(terrain);
    }

    void start(List<Roi> measured, @Nullable Terrain on) {
        rois = measured;
        terrain = on;
        regions = measured.stream().map(roi -> Terrain.region(roi, on)).toList();
    }

    /** Takes a map's values and weights by region; none where it was left out.  */
    void add(int row, float[][] values, double[][] weights) {
        if (!wanted) {
            return;
        }
        List<Sum> own = sumsOf(level(row));
        for (int roi = 0; roi < values.length; roi++) {
            Sum sum = own.get(roi);
            sum.add(values[roi], weights[roi]);
        }
    }

    void write(ShardFile.Out out) throws IOException {
        out.layout(terrain == null ? null : terrain.layout());
        out.writeInt(rois.size());
        for (Roi roi : rois) {
            out.text(roi.name());
            out.writeInt(roi.label());
            out.grid(roi.grid());
            out.ints(roi.voxels());
            out.writeDouble(roi.coverage());
        }
        out.writeInt(sums.size());
        for (Map.Entry<String, List<Sum>> level : sums.entrySet()) {
            out.text(level.getKey());
            for (Sum sum : level.getValue()) {
                out.writeInt(sum.maps);
                out.doubles(sum.values);
                out.doubles(sum.weights);
            }
        }
    }

    /** Takes what a shard wrote. Every shard has the same regions. */
    void add(ShardFile.In in) throws IOException {
        PointLayout layout = in.layout();
        List<Roi> measured = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            measured.add(new Roi(in.text(), in.readInt(), in.grid(), in.ints(), in.readDouble()));
        }
        if (rois.isEmpty()) {
            start(measured, layout == null ? null : new Terrain(surfaces.domain(layout, "The shards' maps")));
        }
        for (int left = in.readInt(); left > 0; left--) {
            for (Sum sum : sumsOf(in.text())) {
                sum.maps += in.readInt();
                for (double[] total : List.of(sum.values, sum.weights)) {
                    double[] part = in.doubles();
                    Arrays.setAll(total, n -> total[n] + part[n]);
                }
            }
        }
    }

    private List<Sum> sumsOf(String level) {
        return sums.computeIfAbsent(level, absent -> rois.stream().map(Sum::new).toList());
    }

    private static double[] mean(double[] sums, int count) {
        return Arrays.stream(sums).map(sum -> sum / count).toArray();
    }
}
