package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Clusters;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.image.VoxelLookup;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.table.Numbers;

/** A reference's grid with the regions on it: where maps are brought, thresholded and split into clusters. */
final class Frame {
    private final Grid grid;
    private final Grid ras;
    private final VoxelLookup toRas;
    private final double threshold;

    /** The one null region is the whole image. */
    private final List<@Nullable Roi> rois = new ArrayList<>();

    Frame(Grid grid, @Nullable RoiSource regions, double threshold) {
        this.grid = grid;
        this.threshold = threshold;
        ras = grid.toRas();
        toRas = VoxelLookup.between(grid, ras);
        if (regions == null) {
            rois.add(null);
        } else {
            rois.addAll(regions.cut(grid));
        }
    }

    Grid grid() {
        return grid;
    }

    double threshold() {
        return threshold;
    }

    int regions() {
        return rois.size();
    }

    @Nullable
    Roi roi(int region) {
        return rois.get(region);
    }

    /** A map's values on this grid. */
    double[] valuesOf(Image map) {
        return Resampling.trilinear(map, grid).values();
    }

    /** The same lack in every region. */
    List<Activation> none(String why) {
        return Collections.nCopies(rois.size(), Activation.none(why));
    }

    /** @param whose such as "the map", for notes */
    List<Activation> activations(double[] values, String whose) {
        long[] gaps = gaps(values);
        List<Activation> found = new ArrayList<>();
        for (Roi roi : rois) {
            found.add(
                    roi != null && roi.size() == 0
                            ? Activation.none("the ROI has no voxel on the reference's grid")
                            : activation(values, gaps, roi, whose));
        }
        return found;
    }

    private long[] gaps(double[] values) {
        long[] bits = new long[ras.size() / Long.SIZE + 1];
        VoxelLookup stored = VoxelLookup.between(ras, grid);
        for (int row = 0; row < ras.size(); row += ras.nx()) {
            int at = stored.nearest(0, ras.j(row), ras.k(row));
            int step = stored.nearest(1, ras.j(row), ras.k(row)) - at;
            for (int voxel = row; voxel < row + ras.nx(); voxel++, at += step) {
                if (!Double.isFinite(values[at])) {
                    bits[voxel / Long.SIZE] |= 1L << (voxel % Long.SIZE);
                }
            }
        }
        return bits;
    }

    private Activation activation(double[] values, long[] gaps, @Nullable Roi roi, String whose) {
        BitSet active = new BitSet();
        if (roi == null) {
            for (int v = 0; v < values.length; v++) {
                if (values[v] >= threshold) {
                    mark(active, values, v);
                }
            }
        } else {
            Arrays.stream(roi.voxels()).filter(v -> values[v] >= threshold).forEach(v -> mark(active, values, v));
        }
        if (active.isEmpty()) {
            boolean covered = (roi == null ? IntStream.range(0, values.length) : Arrays.stream(roi.voxels()))
                    .anyMatch(v -> Double.isFinite(values[v]));
            return Activation.none(whose
                    + (covered
                            ? " has no voxel at or above " + Numbers.format(threshold, 6)
                            : " has no finite value where it is compared"));
        }
        List<Cluster> clusters = Clusters.of(ras, active, Clusters.Connectivity.CORNERS).stream()
                .map(voxels -> new Cluster(ras, voxels))
                .toList();
        return new Activation(clusters, active.cardinality(), gaps, "");
    }

    private void mark(BitSet active, double[] values, int voxel) {
        if (Double.isFinite(values[voxel])) {
            active.set(toRas.nearest(grid.i(voxel), grid.j(voxel), grid.k(voxel)));
        }
    }
}
