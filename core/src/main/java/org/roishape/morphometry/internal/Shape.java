package org.roishape.morphometry.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.task.InputException;

/** One model at the vertices of the {@link SurfaceGrid}: in millimetres, on its own axes, and so mirrored if left. */
public final class Shape {
    final ShapeTag tag;
    final StructureFrame frame;
    final double volume;
    private final float[] points = new float[3 * SurfaceGrid.SIZE];
    private final float[] thickness = new float[SurfaceGrid.SIZE];

    public Shape(CmRepModel model) {
        this(
                model.tag(),
                model.placed().frame(),
                SurfaceGrid.boundary(model.placed().sheet()));
    }

    Shape(ShapeTag tag, StructureFrame frame, Boundary boundary) {
        this.tag = tag;
        this.frame = frame;
        for (int v = 0; v < thickness.length; v++) {
            thickness[v] = (float) (2 * boundary.radii[v] * frame.scale());
            for (int axis = 0; axis < 3; axis++) {
                points[3 * v + axis] = (float) (boundary.mesh.vertices[v].get(axis) * frame.scale());
            }
        }
        volume = new Mesh(vertices(1), SurfaceGrid.corners()).volume();
        if (!(volume > 0) || !Arrays.stream(boundary.radii).allMatch(radius -> radius > 0)) {
            throw new InputException("is not a valid model. Fit it again.");
        }
    }

    Vec[] vertices(double scale) {
        return IntStream.range(0, SurfaceGrid.SIZE)
                .mapToObj(v -> new Vec(points[3 * v], points[3 * v + 1], points[3 * v + 2]).times(scale))
                .toArray(Vec[]::new);
    }

    /** NaN at the vertices where it is not tested. */
    double[] thickness(double scale) {
        return IntStream.range(0, SurfaceGrid.SIZE)
                .mapToDouble(v -> SurfaceGrid.hasThickness(v) ? scale * thickness[v] : Double.NaN)
                .toArray();
    }
}
