package org.roishape.cmrep.internal.fitting;

import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.mesh.internal.Matrix;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Spread;
import org.roishape.mesh.internal.Vec;

/** Lays a template over a mask whose axes are already anatomical. */
public final class Placement {
    private Placement() {}

    /** The template with the surface's centroid and covariance, stretched but never turned. */
    public static Sheet over(Mesh surface, Sheet template) {
        Spread from = Spread.of(new Boundary(template).mesh);
        Spread to = Spread.of(surface);
        Matrix stretch = from.stretchTo(to);
        double[][] fields = template.fields();
        for (int i = 0; i < fields[0].length; i++) {
            Vec term = new Vec(fields[0][i], fields[1][i], fields[2][i]);
            Vec moved = i == 0 ? stretch.times(term.minus(from.centre())).plus(to.centre()) : stretch.times(term);
            for (int axis = 0; axis < 3; axis++) {
                fields[axis][i] = moved.get(axis);
            }
            fields[Atom.PHI][i] *= stretch.z().z() * stretch.z().z();
        }
        return new Sheet(template.degree(), fields);
    }
}
