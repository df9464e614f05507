package org.roishape.cmrep.internal.fitting;

import org.roishape.cmrep.internal.model.PlacedSheet;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.mesh.internal.Lattice;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.MeshIndex;
import org.roishape.mesh.internal.Vec;

/**
 * How well a model matches the whole of its mask, stray pieces included. Lengths are in millimetres.
 *
 * @param dice overlap of the mask with the voxel centres inside the boundary
 * @param meanDistance between the boundary and the mask's 0.5 isosurface: the mean of both directions' means by area
 * @param maxDistance the largest such distance
 * @param missedShare the share of the mask's surface that lies far from the model
 */
public record FitQuality(
        double dice, double meanDistance, double maxDistance, double missedShare, double volume, double meanThickness) {
    public static final FitQuality NONE =
            new FitQuality(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** In the frame's units. */
    private static final double FAR = 2;

    /** Finer meshes are sampled evenly. */
    private static final int MOST_TRIANGLES = 40_000;

    /** Takes a model that is placed relative to the mask's corner. */
    public static FitQuality of(PlacedSheet model, StructureMask mask, Runnable checkpoint) {
        Mesh boundary = model.boundary();
        Mesh surface = mask.surface(mask.voxels);
        double[] back = distances(surface, boundary, FAR * model.frame().scale(), checkpoint);
        double[] forth = distances(boundary, surface, FAR * model.frame().scale(), checkpoint);
        return new FitQuality(
                dice(boundary, mask),
                (forth[0] + back[0]) / 2,
                Math.max(forth[1], back[1]),
                back[2],
                boundary.volume(),
                model.meanThickness());
    }

    /** Takes a boundary that is placed relative to the mask's corner. */
    public static double dice(Mesh boundary, StructureMask mask) {
        Affine toVoxels = mask.spacing().inverse();
        Mesh mesh = boundary.mapped(p -> p.through(toVoxels));
        Grid around = Lattice.box(new Grid(1, 1, 1, Affine.IDENTITY), mesh.low(), mesh.high(), 1);
        Vec first = Vec.of(around.world(0), 0);
        boolean[] inside = mesh.mapped(p -> p.minus(first)).inside(around.nx(), around.ny(), around.nz());
        int fitted = 0;
        int shared = 0;
        for (int v = 0; v < inside.length; v++) {
            if (inside[v]) {
                int i = around.i(v) + (int) first.x();
                int j = around.j(v) + (int) first.y();
                int k = around.k(v) + (int) first.z();
                fitted++;
                shared += mask.grid.contains(i, j, k) && mask.voxels[mask.grid.index(i, j, k)] ? 1 : 0;
            }
        }
        return 2.0 * shared / (fitted + mask.count);
    }

    /** The mean distance, the largest, and the share beyond a limit. */
    private static double[] distances(Mesh from, Mesh to, double limit, Runnable checkpoint) {
        MeshIndex index = new MeshIndex(to);
        double total = 0;
        double sum = 0;
        double largest = 0;
        double beyond = 0;
        for (int t = 0; t < from.triangles(); t += from.triangles() / MOST_TRIANGLES * 2 + 1) {
            checkpoint.run();
            double area = from.areaVector(t).length();
            double distance = index.distance(from.centre(t));
            total += area;
            sum += area * distance;
            largest = Math.max(largest, distance);
            beyond += distance > limit ? area : 0;
        }
        return new double[] {sum / total, largest, beyond / total};
    }
}
