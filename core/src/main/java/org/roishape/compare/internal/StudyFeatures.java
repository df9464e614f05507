package org.roishape.compare.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.report.internal.quality.MapCheck;
import org.roishape.roi.Roi;
import org.roishape.study.internal.Outcome;
import org.roishape.table.Column;

/** Everything that was measured: all that the tests need of the maps. */
public final class StudyFeatures {
    /** What is added to the study's columns. */
    public static final List<Column> COLUMNS = Stream.of(
                    Roi.COLUMNS.list().stream(),
                    Arrays.stream(Feature.values()).map(Feature::column),
                    Stream.of(
                            new Column("smoothness_mm", Column.Type.NUMBER, "The whole map's smoothness, as a FWHM"),
                            new Column("note", Column.Type.TEXT, "Why values are missing")))
            .flatMap(part -> part)
            .toList();

    private final StudyMaps maps;
    private final boolean ownRegions;
    private final Map<String, RoiFeatures> byName = new LinkedHashMap<>();
    private final double[] smoothness;
    private final double[] deviations;
    private final double[] voxelVolumes;
    private final Map<Integer, MapCheck> checks = new HashMap<>();
    private final BitSet thresholded = new BitSet();

    StudyFeatures(StudyMaps maps, boolean ownRegions) {
        this.maps = maps;
        this.ownRegions = ownRegions;
        smoothness = new double[maps.size()];
        voxelVolumes = new double[maps.size()];
        Arrays.fill(smoothness, Double.NaN);
        deviations = smoothness.clone();
    }

    public StudyMaps maps() {
        return maps;
    }

    /** Whether each row had regions of its own, so that the maps were not measured on the same voxels. */
    public boolean hasOwnRegions() {
        return ownRegions;
    }

    /** In the order of their source; those of several label images by number, whatever the order of the rows. */
    public List<RoiFeatures> rois() {
        List<RoiFeatures> rois = new ArrayList<>(byName.values());
        if (ownRegions) {
            rois.sort(Comparator.comparingInt(RoiFeatures::label).thenComparing(RoiFeatures::name));
        }
        return rois;
    }

    /** The cells of {@link #COLUMNS} for a row of the study: a list for each region, or one with the reason for none. */
    public List<List<@Nullable Object>> cells(int row) {
        if (!maps.reason(row).isEmpty()) {
            return List.of(new Outcome<>(null, maps.reason(row)).cells(COLUMNS));
        }
        List<List<@Nullable Object>> all = new ArrayList<>();
        for (RoiFeatures roi : rois()) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(roi.name(), roi.label()));
            for (Feature feature : Feature.values()) {
                double value = roi.values(feature)[row];
                cells.add(Double.isNaN(value) ? null : feature == Feature.VOXELS ? (Object) (int) value : value);
            }
            cells.add(Double.isNaN(smoothness[row]) ? null : smoothness[row]);
            cells.add(roi.gap(row) == Gap.NONE ? null : roi.gap(row).note);
            all.add(cells);
        }
        return all;
    }

    /** In millimetres, by row. The array is shared. */
    public double[] smoothness() {
        return smoothness;
    }

    /** Each whole map's median absolute deviation, by row. The array is shared. */
    double[] deviations() {
        return deviations;
    }

    /** What was measured of a region in each row, in cubic or square millimetres. */
    double[] volumes(RoiFeatures roi) {
        double[] volumes = new double[voxelVolumes.length];
        Arrays.setAll(
                volumes,
                row -> roi.isOnSurface() ? roi.area(row) : voxelVolumes[row] * roi.values(Feature.VOXELS)[row]);
        return volumes;
    }

    /** Whether any region was measured on vertices. */
    boolean hasSurface() {
        return byName.values().stream().anyMatch(RoiFeatures::isOnSurface);
    }

    Optional<MapCheck> check(int row) {
        return Optional.ofNullable(checks.get(row));
    }

    boolean looksThresholded(int row) {
        return thresholded.get(row);
    }

    /** @param voxelVolume of the grid on which the readings were taken */
    void put(int row, MapTraits traits, double voxelVolume, List<PatchReading> readings) {
        smoothness[row] = traits.smoothness();
        deviations[row] = traits.deviation();
        put(row, traits.check());
        voxelVolumes[row] = voxelVolume;
        thresholded.set(row, traits.looksThresholded());
        for (PatchReading reading : readings) {
            region(reading.roi, reading.label).put(row, reading);
        }
    }

    void put(int row, MapCheck check) {
        checks.put(row, check);
    }

    /** All but the checks. */
    void write(ShardFile.Out out) throws IOException {
        out.doubles(smoothness);
        out.doubles(voxelVolumes);
        out.doubles(deviations);
        out.ints(thresholded.stream().toArray());
        out.writeInt(byName.size());
        for (RoiFeatures roi : byName.values()) {
            out.text(roi.name());
            out.writeInt(roi.label());
            roi.write(out);
        }
    }

    /** Takes what a shard wrote, whose first row is this one of the study. */
    void read(ShardFile.In in, int first) throws IOException {
        in.doublesInto(smoothness, first);
        in.doublesInto(voxelVolumes, first);
        if (in.version() > 1) {
            in.doublesInto(deviations, first);
        }
        for (int row : in.ints()) {
            thresholded.set(first + row);
        }
        for (int left = in.readInt(); left > 0; left--) {
            region(in.text(), in.readInt()).read(in, first);
        }
    }

    private RoiFeatures region(String name, int label) {
        return byName.computeIfAbsent(name, absent -> new RoiFeatures(name, label, maps.size()));
    }
}
