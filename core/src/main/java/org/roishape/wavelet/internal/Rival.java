package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;

/**
 * What keeping the voxels of highest t would give, in place of optimising. They are chosen by the first run's activation, so
 * only a second run can set them against the optimised ROIs.
 *
 * @param rois on the run's own grid
 */
record Rival(List<int[]> rois, double z, SecondRun.Scores heldOut) {
    static final Columns<Rival> COLUMNS = Columns.<Rival>of()
            .number("mean_z_highest_t", "Mean z of as many voxels of highest t", Rival::z)
            .number("held_out_z_before", "Mean z of the starting ROIs in the second run", r -> r.heldOut.zBefore())
            .number("held_out_z_after", "That of the optimised ROIs", r -> r.heldOut.zAfter())
            .number("held_out_z_highest_t", "That of the voxels of highest t", r -> r.heldOut.zRival());

    /**
     * Grows each ROI from its starting voxel of highest t, always by the highest neighbour, to the optimised ROI's size.
     * Like the optimiser, it keeps to usable voxels within reach, and ROIs stay apart.
     */
    static int[][] grow(
            Start start, int[][] optimised, Shapes shapes, HeldSeries series, IntToDoubleFunction t, double reach) {
        record Claim(int roi, int voxel, double t) {}
        Comparator<Claim> highestFirst = Comparator.comparingDouble((Claim claim) -> -claim.t)
                .thenComparingInt(Claim::voxel)
                .thenComparingInt(Claim::roi);
        Queue<Claim> claims = new PriorityQueue<>(highestFirst);
        BitSet taken = new BitSet();
        List<List<Integer>> rois = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(optimised.length)
                .toList();
        BiFunction<Integer, int[], Stream<Claim>> open = (roi, voxels) -> Arrays.stream(voxels)
                .filter(voxel -> series.isUsable(voxel) && !taken.get(voxel))
                .filter(voxel -> Shapes.holds(start.rois()[roi], voxel)
                        || shapes.squaredDistance(voxel, start.origins()[roi]) <= reach * reach)
                .mapToObj(voxel -> new Claim(roi, voxel, t.applyAsDouble(voxel)))
                .filter(claim -> Double.isFinite(claim.t));
        Consumer<Claim> grant = claim -> {
            taken.set(claim.voxel);
            rois.get(claim.roi).add(claim.voxel);
            open.apply(claim.roi, shapes.border(new int[] {claim.voxel})).forEach(claims::add);
        };
        for (int roi = 0; roi < optimised.length; roi++) {
            open.apply(roi, start.rois()[roi]).min(highestFirst).ifPresent(grant);
        }
        while (!claims.isEmpty()) {
            Claim claim = claims.remove();
            if (!taken.get(claim.voxel) && rois.get(claim.roi).size() < optimised[claim.roi].length) {
                grant.accept(claim);
            }
        }
        return rois.stream()
                .map(roi -> roi.stream().mapToInt(Integer::intValue).sorted().toArray())
                .toArray(int[][]::new);
    }

    /** Empty without a second run. */
    String verdict() {
        return Double.isNaN(heldOut.zAfter() + heldOut.zRival())
                ? ""
                : "In the second run, mean z is " + Numbers.format(heldOut.zBefore(), 3) + " in the starting ROIs, "
                        + Numbers.format(heldOut.zAfter(), 3) + " in the optimised ones, and "
                        + Numbers.format(heldOut.zRival(), 3) + " in as many voxels of highest t. "
                        + (heldOut.zAfter() > heldOut.zRival()
                                ? "The optimised ROIs hold more activation."
                                : "Keeping the voxels of highest t does at least as well as optimising.");
    }
}
