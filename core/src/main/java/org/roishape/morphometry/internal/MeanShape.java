package org.roishape.morphometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.mesh.internal.Matrix;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;

/** The Procrustes mean of one structure's shapes, against which each of them is measured. */
final class MeanShape {
    private static final int ROUNDS = 3;

    /** A motion of which less than this share is left is one that the others make, as a sphere's rotations are. */
    private static final double NEGLIGIBLE = 1e-8;

    /** In millimetres about its centre, on the models' own axes. */
    final Mesh mesh;

    final double[] areas = new double[SurfaceGrid.SIZE];
    private final Vec[] normals = new Vec[SurfaceGrid.SIZE];
    private final boolean sameSize;
    private final double volume;

    /** @param sameSize whether to scale all to their geometric mean volume */
    MeanShape(List<Shape> shapes, boolean sameSize) {
        this.sameSize = sameSize;
        volume = StrictMath.exp(shapes.stream()
                .mapToDouble(shape -> StrictMath.log(shape.volume))
                .average()
                .orElseThrow());
        Vec[] mean = new Vec[0];
        for (int round = 0; round < ROUNDS; round++) {
            Vec[] sums = new Vec[SurfaceGrid.SIZE];
            Arrays.fill(sums, Vec.ZERO);
            for (Shape shape : shapes) {
                Vec[] points = round == 0 ? shape.vertices(scale(shape)) : aligned(shape, mean);
                Arrays.setAll(sums, v -> sums[v].plus(1.0 / shapes.size(), points[v]));
            }
            Mesh sum = new Mesh(sums, SurfaceGrid.corners());
            for (int v = 0; v < sums.length; v++) {
                areas[v] = Arrays.stream(SurfaceGrid.TRIANGLES[v])
                        .mapToDouble(t -> sum.areaVector(t).length() / 3)
                        .sum();
                normals[v] = normal(sum, v);
            }
            mean = centred(sums);
        }
        mesh = new Mesh(mean, SurfaceGrid.corners());
    }

    private double scale(Shape shape) {
        return sameSize ? StrictMath.cbrt(volume / shape.volume) : 1;
    }

    private static Vec normal(Mesh surface, int vertex) {
        Vec sum = Vec.ZERO;
        for (int t : SurfaceGrid.TRIANGLES[vertex]) {
            sum = sum.plus(surface.areaVector(t));
        }
        return sum.unit();
    }

    private Vec[] centred(Vec[] points) {
        double area = Arrays.stream(areas).sum();
        Vec centre = IntStream.range(0, points.length)
                .mapToObj(v -> points[v].times(areas[v] / area))
                .reduce(Vec.ZERO, Vec::plus);
        return Arrays.stream(points).map(point -> point.minus(centre)).toArray(Vec[]::new);
    }

    private Vec[] aligned(Shape shape, Vec[] target) {
        Vec[] points = centred(shape.vertices(scale(shape)));
        Matrix products = Matrix.ZERO;
        for (int v = 0; v < points.length; v++) {
            products = products.plus(areas[v], Matrix.outer(target[v], points[v]));
        }
        return Arrays.stream(points).map(products.nearestOrthogonal(1)::times).toArray(Vec[]::new);
    }

    /** A shape's value at each vertex. Displacements still need {@link #withoutMotion}. */
    double[] measure(Shape shape, Measure measure) {
        if (measure == Measure.THICKNESS) {
            return shape.thickness(scale(shape));
        }
        Mesh own = new Mesh(aligned(shape, mesh.vertices), SurfaceGrid.corners());
        return IntStream.range(0, SurfaceGrid.SIZE)
                .mapToDouble(v -> distance(own, v))
                .toArray();
    }

    /**
     * The signed distance to the nearest point of a surface, found by walking from the corresponding vertex. So
     * coordinates that have slid along the surface add nothing, and a thin part's other face is not taken for this one.
     */
    private double distance(Mesh own, int vertex) {
        Vec from = mesh.vertices[vertex];
        int at = vertex;
        double least = own.vertices[at].minus(from).length();
        for (int before = -1; before != at; ) {
            before = at;
            for (int next : SurfaceGrid.NEIGHBOURS[before]) {
                double length = own.vertices[next].minus(from).length();
                if (length < least) {
                    least = length;
                    at = next;
                }
            }
        }
        Vec gap = own.vertices[at].minus(from);
        for (int t : SurfaceGrid.TRIANGLES[at]) {
            Vec other = own.nearest(t, from).minus(from);
            gap = other.dot(other) < gap.dot(gap) ? other : gap;
        }
        return Math.copySign(gap.length(), gap.dot(normal(own, at)));
    }

    /**
     * Finishes the alignment: takes from each row of displacements what a small shift and turn (and, for shapes of one
     * size, a change of scale) explain best at the given vertices.
     */
    double[][] withoutMotion(double[][] displacements, IntPredicate alignedOn) {
        double[] weights = IntStream.range(0, areas.length)
                .mapToDouble(v -> alignedOn.test(v) ? areas[v] : 0)
                .toArray();
        List<double[]> motions = new ArrayList<>();
        for (int kind = 0; kind < (sameSize ? 7 : 6); kind++) {
            double[] motion = motion(kind);
            double whole = product(motion, motion, weights);
            remove(motions, motion, weights);
            double left = product(motion, motion, weights);
            if (left > NEGLIGIBLE * whole) {
                motions.add(Arrays.stream(motion).map(x -> x / Math.sqrt(left)).toArray());
            }
        }
        return Arrays.stream(displacements)
                .map(row -> remove(motions, row.clone(), weights))
                .toArray(double[][]::new);
    }

    private double[] motion(int kind) {
        return IntStream.range(0, normals.length)
                .mapToDouble(v -> switch (kind / 3) {
                    case 0 -> normals[v].get(kind);
                    case 1 -> mesh.vertices[v].cross(normals[v]).get(kind - 3);
                    default -> mesh.vertices[v].dot(normals[v]);
                })
                .toArray();
    }

    private static double[] remove(List<double[]> motions, double[] values, double[] weights) {
        for (double[] motion : motions) {
            double share = product(motion, values, weights);
            for (int v = 0; v < values.length; v++) {
                values[v] -= share * motion[v];
            }
        }
        return values;
    }

    private static double product(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int v = 0; v < a.length; v++) {
            sum += a[v] * b[v] * weights[v];
        }
        return sum;
    }

    /** The root mean square of values over the surface. */
    double size(double[] values) {
        return Math.sqrt(product(values, values, areas) / Arrays.stream(areas).sum());
    }

    /** The mean surface where these shapes lie in their images on average. */
    Mesh inWorld(List<Shape> shapes) {
        Vec origins = Vec.ZERO;
        Matrix axes = Matrix.ZERO;
        for (Shape shape : shapes) {
            StructureFrame frame = shape.frame;
            origins = origins.plus(1.0 / shapes.size(), frame.origin());
            axes = axes.plus(1, new Matrix(frame.head(), frame.lateral(), frame.up()));
        }
        Vec origin = origins;
        Matrix turn = axes.nearestOrthogonal(shapes.get(0).tag.side().equals("left") ? 1 : -1);
        return mesh.mapped(point -> origin.plus(turn.times(point)));
    }
}
