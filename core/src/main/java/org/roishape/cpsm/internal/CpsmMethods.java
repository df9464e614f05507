package org.roishape.cpsm.internal;

import org.roishape.table.Numbers;
import org.roishape.task.internal.Values;

/** A paragraph for a paper's methods section. */
public final class CpsmMethods {
    private CpsmMethods() {}

    /** Takes what each map was compared with in words, such as "the mean of all maps". */
    public static String of(int maps, String reference, boolean withRois, Values settings) {
        return "Each of " + maps + " maps was compared with " + reference + (withRois ? ", within each ROI" : "")
                + ". Voxels at or above " + Numbers.format(settings.get(CpsmOptions.THRESHOLD), 6)
                + " formed 26-connected clusters. The reference's largest cluster was compared with the map's "
                + (settings.get(CpsmOptions.PRIMARY) == PrimaryRule.LARGEST
                        ? "largest"
                        : "cluster that overlapped it most")
                + ", by the centroid-based polar shape metric (CPSM) over their common axial slices, the distance between their centroids (DCM) and the ratio of active voxels outside them (SPR)"
                + " (Khullar et al. 2011), and by Dice overlap and the mean and 95th-percentile distance between their surface voxels.";
    }
}
