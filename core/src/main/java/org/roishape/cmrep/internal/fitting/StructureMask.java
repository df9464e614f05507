package org.roishape.cmrep.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.roishape.image.Affine;
import org.roishape.image.Clusters;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.VoxelLookup;
import org.roishape.mesh.internal.Isosurface;
import org.roishape.mesh.internal.Lattice;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.roi.Roi;

/**
 * A non-empty mask, cut out of its image and turned to RAS order. Positions are measured from the corner of the cut, so
 * a fit depends on neither the file's axis order nor its field of view.
 */
public final class StructureMask {
    private static final int MARGIN = 2;

    /** As a share of the volume. */
    private static final double SMALLEST_ARM = 0.05;

    /** The cut, placed in the world. */
    public final Grid grid;

    final boolean[] voxels;
    public final int count;
    public final boolean touchesImageEdge;

    /** The connected pieces, largest first. */
    public final List<int[]> pieces;

    public StructureMask(Roi roi) {
        Grid ras = roi.grid().toRas();
        VoxelLookup lookup = VoxelLookup.between(roi.grid(), ras);
        int[] indices = Arrays.stream(roi.voxels())
                .map(v -> lookup.nearest(
                        roi.grid().i(v), roi.grid().j(v), roi.grid().k(v)))
                .toArray();
        Vec low = Lattice.position(ras, indices[0]);
        Vec high = low;
        for (int v : indices) {
            low = low.min(Lattice.position(ras, v));
            high = high.max(Lattice.position(ras, v));
        }
        boolean touches = false;
        for (int axis = 0; axis < 3; axis++) {
            touches |= low.get(axis) == 0 || high.get(axis) == ras.length(axis) - 1;
        }
        touchesImageEdge = touches;
        grid = Lattice.box(ras, low, high, MARGIN);
        voxels = new boolean[grid.size()];
        BitSet set = new BitSet();
        for (int v : indices) {
            Vec p = Lattice.position(ras, v).minus(low);
            set.set(grid.index((int) p.x() + MARGIN, (int) p.y() + MARGIN, (int) p.z() + MARGIN));
        }
        set.stream().forEach(v -> voxels[v] = true);
        count = indices.length;
        pieces = Clusters.of(grid, set, Clusters.Connectivity.CORNERS);
    }

    /** The world position from which all others are measured. */
    public Vec corner() {
        return Vec.of(grid.world(0), 0);
    }

    /** From voxel indices to millimetres from the corner. */
    public Affine spacing() {
        double[] rows = grid.affine().toArray();
        rows[3] = 0;
        rows[7] = 0;
        rows[11] = 0;
        return Affine.of(rows);
    }

    /** The largest piece with its cavities filled: what a medial model can describe. */
    public boolean[] solid() {
        BitSet rest = new BitSet();
        rest.set(0, grid.size());
        Arrays.stream(pieces.get(0)).forEach(rest::clear);
        boolean[] solid = new boolean[grid.size()];
        Arrays.fill(solid, true);
        for (int[] piece : Clusters.of(grid, rest, Clusters.Connectivity.FACES)) {
            if (piece[0] == 0) {
                Arrays.stream(piece).forEach(v -> solid[v] = false);
            }
        }
        return solid;
    }

    /**
     * The most pieces of some size that remain of the largest piece when a growing ball is cut out of it. An elongated
     * shape leaves two, however it bends; a branching one leaves more.
     */
    public int arms(Vec centre, Runnable checkpoint) {
        Affine spacing = spacing();
        int[] main = pieces.get(0);
        double[] distances = Arrays.stream(main)
                .mapToDouble(v ->
                        Lattice.position(grid, v).through(spacing).minus(centre).length())
                .toArray();
        double reach = Arrays.stream(distances).max().orElseThrow();
        long most = 1;
        for (int tenths = 2; tenths < 9; tenths++) {
            checkpoint.run();
            BitSet outside = new BitSet();
            for (int i = 0; i < main.length; i++) {
                outside.set(main[i], distances[i] > reach * tenths / 10);
            }
            long arms = Clusters.of(grid, outside, Clusters.Connectivity.CORNERS).stream()
                    .filter(piece -> piece.length > SMALLEST_ARM * main.length)
                    .count();
            most = Math.max(most, arms);
        }
        return (int) most;
    }

    public List<Vec> centres(boolean[] mask) {
        Affine spacing = spacing();
        List<Vec> centres = new ArrayList<>();
        for (int v = 0; v < mask.length; v++) {
            if (mask[v]) {
                centres.add(Lattice.position(grid, v).through(spacing));
            }
        }
        return centres;
    }

    public Mesh surface(boolean[] mask) {
        Affine spacing = spacing();
        return Isosurface.of(mask, grid.nx(), grid.ny(), grid.nz()).mapped(p -> p.through(spacing));
    }

    public Image toImage() {
        double[] values = new double[voxels.length];
        Arrays.setAll(values, v -> voxels[v] ? 1 : 0);
        return Image.of(grid, values);
    }
}
