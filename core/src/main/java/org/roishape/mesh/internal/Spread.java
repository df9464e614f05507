package org.roishape.mesh.internal;

import java.util.List;

/** The centroid and covariance of a solid. */
public record Spread(Vec centre, Matrix covariance) {
    /** From evenly spaced points of the solid. */
    public static Spread of(List<Vec> points) {
        Vec centre = points.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / points.size());
        Matrix covariance = Matrix.ZERO;
        for (Vec point : points) {
            Vec p = point.minus(centre);
            covariance = covariance.plus(1.0 / points.size(), Matrix.outer(p, p));
        }
        return new Spread(centre, covariance);
    }

    /** Exactly, from the tetrahedra between a closed surface and the origin. */
    public static Spread of(Mesh surface) {
        double total = 0;
        Vec first = Vec.ZERO;
        Matrix second = Matrix.ZERO;
        for (int t = 0; t < surface.triangles(); t++) {
            double volume = surface.areaVector(t).dot(surface.corner(t, 0)) / 3;
            Vec sum = surface.centre(t).times(3);
            total += volume;
            first = first.plus(volume / 4, sum);
            second = second.plus(volume / 20, Matrix.outer(sum, sum));
            for (int which = 0; which < 3; which++) {
                second = second.plus(volume / 20, Matrix.outer(surface.corner(t, which), surface.corner(t, which)));
            }
        }
        Vec centre = first.times(1 / total);
        return new Spread(centre, Matrix.ZERO.plus(1 / total, second).plus(-1, Matrix.outer(centre, centre)));
    }

    /** Of all linear maps that give this solid the other's covariance, the one that moves its points least. */
    public Matrix stretchTo(Spread other) {
        Matrix root = covariance.power(0.5);
        Matrix inverse = covariance.power(-0.5);
        return inverse.times(root.times(other.covariance).times(root).power(0.5))
                .times(inverse);
    }
}
