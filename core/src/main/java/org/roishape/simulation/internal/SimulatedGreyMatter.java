package org.roishape.simulation.internal;

import org.roishape.image.Grid;
import org.roishape.image.Image;

/** A grey-matter mask for a simulated run: its whole grid but for the end slices and a cross of white matter. */
public final class SimulatedGreyMatter {
    private static final double WHITE_MM = 3;

    private SimulatedGreyMatter() {}

    /** Takes the label image of the planted regions, all of which are grey. */
    public static Image around(Image planted) {
        Grid grid = planted.grid();
        double[] labels = planted.values();
        double[] mask = new double[grid.size()];
        for (int voxel = 0; voxel < mask.length; voxel++) {
            double[] at = grid.world(voxel);
            boolean white = Math.min(Math.abs(at[0]), Math.abs(at[1])) < WHITE_MM;
            boolean rim = grid.k(voxel) == 0 || grid.k(voxel) == grid.nz() - 1;
            mask[voxel] = labels[voxel] > 0 || !(white || rim) ? 1 : 0;
        }
        return Image.of(grid, mask);
    }
}
