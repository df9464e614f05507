package org.roishape.moments.internal;

import java.util.Optional;
import org.roishape.image.internal.Background;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.Values;

/** Which voxels of a region make up its shape, and what they weigh. Immutable. */
public final class VoxelWeighting {
    private final Values values;

    private VoxelWeighting(Values values) {
        this.values = values;
    }

    public static VoxelWeighting of(Values values) {
        return new VoxelWeighting(values);
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        String cut = Numbers.format(get(MomentOptions.THRESHOLD));
        return "Regions were looked up at each map's voxel centres by nearest neighbour; maps were not resampled, and"
                + (zerosAreMissing() ? " zero and" : "") + " non-finite voxels were left out. In each region, "
                + chosen(cut)
                + " were taken as point masses in world millimetres"
                + (get(MomentOptions.NORMALISE_WEIGHTS) ? ", with the weights divided by their mean" : "")
                + ". Their shape was described by the 3D moment invariants J1 to J3 and B3 to B6 (Ng, Abugharbieh,"
                + " Huang and McKeown 2006, Characterizing fMRI activations within regions of interest using 3D moment"
                + " invariants, CVPR Workshops)"
                + (get(MomentOptions.NEGATIVES) ? ", and likewise that of the negated map" : "")
                + ". The mean and the percentage of voxels above " + cut + " measured amplitude.";
    }

    private String chosen(String cut) {
        if (byRank().isPresent()) {
            return "all voxels, each weighing " + byRank().get().described() + ",";
        }
        return topPercent() > 0
                ? "the highest " + Numbers.format(topPercent()) + "% of voxels, weighted by their excess over that cut,"
                : "the voxels above " + cut + ", weighted by their values,";
    }

    /** Empty if voxels weigh their values. */
    Optional<RankWeights> byRank() {
        return get(MomentOptions.WEIGHTS).byRank();
    }

    boolean zerosAreMissing() {
        return get(Background.ZEROS_ARE_MISSING) || byRank().isPresent();
    }

    <T> T get(Option<T> option) {
        return values.get(option);
    }

    /** 0 if the active voxels make the shape. */
    double topPercent() {
        return values.find(MomentOptions.TOP_PERCENT).orElse(0.0);
    }
}
