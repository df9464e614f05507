package org.roishape.mesh.internal;

import org.roishape.image.Affine;
import org.roishape.image.Grid;

/** Positions and boxes in a grid's voxel indices, where meshes and voxels meet. */
public final class Lattice {
    private Lattice() {}

    /** The part of a grid's lattice that holds two positions, with a margin. It may reach past the grid. */
    public static Grid box(Grid grid, Vec low, Vec high, int margin) {
        Vec first = new Vec(Math.floor(low.x()) - margin, Math.floor(low.y()) - margin, Math.floor(low.z()) - margin);
        Vec size = high.minus(first);
        return new Grid(
                (int) Math.ceil(size.x()) + margin + 1,
                (int) Math.ceil(size.y()) + margin + 1,
                (int) Math.ceil(size.z()) + margin + 1,
                grid.affine().after(Affine.scaling(1, 1, 1, first.x(), first.y(), first.z())));
    }

    public static Vec position(Grid grid, int voxel) {
        return new Vec(grid.i(voxel), grid.j(voxel), grid.k(voxel));
    }
}
