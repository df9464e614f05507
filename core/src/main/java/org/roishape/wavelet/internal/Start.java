package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.wavelet.internal.XwtStarts.Seed;

/**
 * The ROIs as the first round finds them: usable grey matter, disjoint, connected and without holes.
 *
 * @param rois the voxels of those that take part
 * @param origins from which their movement is penalised
 * @param places for each seed, its number among those that take part, or -1
 * @param notes for each seed
 */
record Start(int[][] rois, double[][] origins, int[] places, List<String> notes) {
    /** Time grows with the square of this. */
    private static final int MOST_VOXELS = 20_000;

    /** Every grey-matter voxel that an ROI has or could come to have. */
    static int[] withinReach(List<Seed> seeds, Shapes shapes, @Nullable Image grey, double reach, Values settings) {
        if (seeds.size() < 2) {
            throw new InputException("Coherence is measured between ROIs, so at least two are needed, not "
                    + seeds.size() + ". Give more peaks, or an image with a label for each ROI.");
        }
        BitSet near = new BitSet();
        for (Seed seed : seeds) {
            if (seed.voxels().length > 0) {
                Arrays.stream(seed.voxels()).forEach(near::set);
                Arrays.stream(shapes.ball(seed.origin(), reach)).forEach(near::set);
            }
        }
        if (grey != null) {
            near.and(greyMatter(grey, shapes.grid(), settings.get(XwtOptions.GREY_THRESHOLD)));
        }
        return near.stream().toArray();
    }

    private static BitSet greyMatter(Image grey, Grid grid, double share) {
        if (grey.volumes() > 1) {
            throw new InputException("The grey-matter image has " + grey.volumes() + " volumes. Give one with one.");
        }
        double highest =
                Arrays.stream(grey.values()).filter(Double::isFinite).max().orElse(0);
        double[] values = Resampling.nearest(grey, grid).values();
        BitSet inside = new BitSet();
        IntStream.range(0, values.length)
                .filter(v -> values[v] > 0 && values[v] >= share * highest)
                .forEach(inside::set);
        if (inside.isEmpty()) {
            throw new InputException(
                    "The grey-matter image marks no voxel of the run. Check that both are in the same space.");
        }
        return inside;
    }

    static Start of(List<Seed> seeds, Shapes shapes, HeldSeries series) {
        Map<Integer, Seed> owners = new HashMap<>();
        for (Seed seed : seeds) {
            for (int voxel : seed.voxels()) {
                Seed rival = owners.get(voxel);
                if (rival == null
                        || shapes.squaredDistance(voxel, seed.origin())
                                < shapes.squaredDistance(voxel, rival.origin())) {
                    owners.put(voxel, seed);
                }
            }
        }
        List<int[]> rois = new ArrayList<>();
        List<double[]> origins = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        int[] places = new int[seeds.size()];
        for (Seed seed : seeds) {
            int[] own = Arrays.stream(seed.voxels())
                    .filter(voxel -> seed.equals(owners.get(voxel)))
                    .toArray();
            int[] usable = Arrays.stream(own).filter(series::isUsable).toArray();
            int[] voxels = shapes.withoutHoles(
                    shapes.heaviestPiece(usable, voxel -> 1),
                    voxel -> series.isUsable(voxel) && owners.putIfAbsent(voxel, seed) == null);
            places[notes.size()] = voxels.length == 0 ? -1 : rois.size();
            notes.add(note(seed, own, usable, voxels, series));
            if (voxels.length > 0) {
                rois.add(voxels);
                origins.add(seed.origin());
            }
        }
        Start start = new Start(rois.toArray(int[][]::new), origins.toArray(double[][]::new), places, notes);
        start.check(seeds);
        return start;
    }

    private static String note(Seed seed, int[] own, int[] usable, int[] voxels, HeldSeries series) {
        long flat = Arrays.stream(own)
                .filter(voxel -> series.slot(voxel) >= 0 && !series.isUsable(voxel))
                .count();
        if (voxels.length == 0) {
            return "left out: "
                    + (seed.voxels().length == 0
                            ? seed.absence()
                            : own.length == 0
                                    ? "an earlier ROI has the same voxels"
                                    : flat == 0
                                            ? "it has no grey matter of its own"
                                            : "its voxels are flat or not finite");
        }
        List<String> remarks = new ArrayList<>();
        if (flat > 0) {
            remarks.add(flat + " starting voxels are flat or not finite");
        }
        if (!Arrays.equals(usable, voxels)) {
            remarks.add("started from " + voxels.length + " voxels in place of " + usable.length
                    + ", to be one piece without holes");
        }
        return String.join("; ", remarks);
    }

    int voxels() {
        return Arrays.stream(rois).mapToInt(roi -> roi.length).sum();
    }

    private void check(List<Seed> seeds) {
        if (rois.length < 2) {
            int lost = IntStream.range(0, places.length)
                    .filter(n -> places[n] < 0)
                    .findFirst()
                    .orElseThrow();
            throw new InputException("Only " + rois.length + " of " + places.length
                    + " ROIs can be used, and at least two are needed. ROI "
                    + seeds.get(lost).name() + " was "
                    + notes.get(lost) + ".");
        }
        if (voxels() > MOST_VOXELS) {
            throw new InputException(
                    "The " + rois.length + " ROIs start with " + voxels() + " voxels, past the limit of " + MOST_VOXELS
                            + ". Use fewer or smaller ones, such as the highest peaks (--first).");
        }
    }
}
