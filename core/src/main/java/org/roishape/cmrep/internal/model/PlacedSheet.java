package org.roishape.cmrep.internal.model;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.mesh.internal.Lattice;
import org.roishape.mesh.internal.Matrix;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;

/** The geometry of a model: a sheet, and the frame that places it in the world. Lengths are in millimetres. */
public record PlacedSheet(Sheet sheet, StructureFrame frame) {
    public Mesh boundary() {
        return new Boundary(sheet).mesh.mapped(frame::toWorld);
    }

    /** The world position of x(u, ξ). */
    public Vec toWorld(double u1, double u2, double xi) {
        return frame.toWorld(sheet.at(u1, u2).point(xi));
    }

    /** The voxels whose centres lie inside the boundary, in rising order. */
    public int[] voxelsInside(Grid grid) {
        Affine toVoxels = grid.affine().inverse();
        Mesh mesh = boundary().mapped(p -> p.through(toVoxels));
        Vec low = mesh.low().max(Vec.ZERO);
        Vec high = mesh.high().min(new Vec(grid.nx() - 1, grid.ny() - 1, grid.nz() - 1));
        if (high.x() < low.x() || high.y() < low.y() || high.z() < low.z()) {
            return new int[0];
        }
        Grid box = Lattice.box(new Grid(1, 1, 1, Affine.IDENTITY), low, high, 0);
        Vec first = Vec.of(box.world(0), 0);
        boolean[] inside = mesh.mapped(p -> p.minus(first)).inside(box.nx(), box.ny(), box.nz());
        int corner = grid.index((int) first.x(), (int) first.y(), (int) first.z());
        return IntStream.range(0, inside.length)
                .filter(v -> inside[v])
                .map(v -> corner + grid.index(box.i(v), box.j(v), box.k(v)))
                .toArray();
    }

    /** Where u1, u2 and ξ point on the whole, as they would if the structure were on the right. */
    public Matrix axesOnTheRight() {
        double[][] fields = sheet.fields();
        Matrix axes = new Matrix(frame.axisOnTheRight(0), frame.axisOnTheRight(1), frame.axisOnTheRight(2));
        IntFunction<Vec> term = i -> axes.times(new Vec(fields[0][i], fields[1][i], fields[2][i]));
        return Matrix.leftHanded(term.apply(Zernike.index(1, 1)), term.apply(Zernike.index(1, -1)));
    }

    /** The thickness averaged over the area of the medial sheet. */
    public double meanThickness() {
        double[] sums = new double[2];
        SheetQuadrature.forEach(sheet, (u1, u2, atom, weight) -> {
            sums[0] += weight * atom.area * 2 * atom.radius() * frame.scale();
            sums[1] += weight * atom.area;
        });
        return sums[0] / sums[1];
    }
}
