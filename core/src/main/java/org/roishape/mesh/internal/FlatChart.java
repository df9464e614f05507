package org.roishape.mesh.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Some vertices laid flat so that their distances are those along the mesh, as nearly as its curvature allows. It starts
 * from landmark scaling (de Silva and Tenenbaum 2004) and lowers the relative errors by stress majorisation (de Leeuw
 * 1977). The origin is the centre of their area, the first axis is the longest, and the view is from outside. Immutable.
 */
public final class FlatChart {
    private static final int MOST_LANDMARKS = 40;
    private static final int ROUNDS = 25;

    private final double[] u;
    private final double[] v;
    private final Vec[] axes;
    private final double distortion;

    /** @param vertices at least one, and all different */
    public FlatChart(SurfaceMesh mesh, int[] vertices) {
        int[] landmarks = new int[Math.min(MOST_LANDMARKS, vertices.length)];
        float[][] distances = spread(mesh, vertices, landmarks);
        double[][] start = scaled(landmarks, distances);
        u = start[0];
        v = start[1];
        double area = IntStream.of(vertices).mapToDouble(n -> mesh.areas()[n]).sum();
        // Nearer than about the landmarks' spacing, the mesh's own steps make distances rough.
        double rough = area / landmarks.length + Double.MIN_NORMAL;
        for (int round = 0; round < ROUNDS; round++) {
            for (int point = 0; point < u.length; point++) {
                relax(point, landmarks, distances[point], rough);
            }
        }
        distortion = distortion(landmarks, distances);
        double[] shares = IntStream.of(vertices)
                .mapToDouble(n -> area > 0 ? mesh.areas()[n] / area : 1.0 / vertices.length)
                .toArray();
        align(shares);
        axes = face(mesh, vertices, shares);
    }

    /** Each vertex's two coordinates, by axis, in millimetres. The arrays are shared. */
    public double[][] coordinates() {
        return new double[][] {u, v};
    }

    /** The direction in the world that is most like a step in the chart, with the step's length. */
    public Vec inWorld(double alongFirst, double alongSecond) {
        return axes[0].times(alongFirst).plus(alongSecond, axes[1]);
    }

    /** The step in the chart that {@link #inWorld} gave this direction for. */
    public double[] inChart(Vec step) {
        return new double[] {axes[0].dot(step), axes[1].dot(step)};
    }

    /** The root mean square error of its distances, over their root mean square. */
    public double distortion() {
        return distortion;
    }

    /** Takes as each landmark the point that is farthest from those before, and returns each point's distances. */
    private static float[][] spread(SurfaceMesh mesh, int[] vertices, int[] landmarks) {
        Geodesics paths = new Geodesics(mesh);
        Vec[] places = mesh.mesh().vertices;
        float[][] distances = new float[vertices.length][landmarks.length];
        double[] nearest = new double[vertices.length];
        // The first is chosen by its place, so that the order of the vertices changes nothing.
        Arrays.setAll(nearest, n -> places[vertices[n]].dot(new Vec(1e-3, 1, Math.PI / 10)));
        for (int k = 0; k < landmarks.length; k++) {
            for (int n = 0; n < vertices.length; n++) {
                landmarks[k] = nearest[n] > nearest[landmarks[k]] ? n : landmarks[k];
            }
            int source = vertices[landmarks[k]];
            float[] found = paths.to(source, vertices);
            for (int n = 0; n < vertices.length; n++) {
                distances[n][k] = Float.isFinite(found[n])
                        ? found[n]
                        : (float) places[vertices[n]].minus(places[source]).length();
                nearest[n] = k == 0 ? distances[n][k] : Math.min(nearest[n], distances[n][k]);
            }
        }
        return distances;
    }

    private static double[][] scaled(int[] landmarks, float[][] distances) {
        int count = landmarks.length;
        double[][] products = new double[count][count];
        double[] means = new double[count];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < count; b++) {
                products[a][b] = (double) distances[landmarks[a]][b] * distances[landmarks[b]][a];
                means[a] += products[a][b] / count;
            }
        }
        double overall = Arrays.stream(means).sum() / count;
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < count; b++) {
                products[a][b] = -(products[a][b] - (means[a] + means[b]) + overall) / 2;
            }
        }
        double[][] coordinates = new double[2][distances.length];
        if (!(overall > 0)) {
            return coordinates;
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(products, false));
        for (int axis = 0; axis < 2 && eigen.getRealEigenvalue(axis) > 1e-6 * overall; axis++) {
            double[] vector = eigen.getEigenvector(axis).toArray();
            double scale = -0.5 / Math.sqrt(eigen.getRealEigenvalue(axis));
            for (int n = 0; n < distances.length; n++) {
                for (int k = 0; k < count; k++) {
                    coordinates[axis][n] += scale * vector[k] * ((double) distances[n][k] * distances[n][k] - means[k]);
                }
            }
        }
        return coordinates;
    }

    /** Moves a point to the weighted mean of the places where each landmark would have it. */
    private void relax(int point, int[] landmarks, float[] wanted, double rough) {
        double total = 0;
        double sumU = 0;
        double sumV = 0;
        for (int k = 0; k < landmarks.length; k++) {
            double du = u[point] - u[landmarks[k]];
            double dv = v[point] - v[landmarks[k]];
            double length = Math.sqrt(du * du + dv * dv);
            if (length > 0) {
                double weight = 1 / ((double) wanted[k] * wanted[k] + rough);
                double stretch = wanted[k] / length;
                total += weight;
                sumU += weight * (u[landmarks[k]] + stretch * du);
                sumV += weight * (v[landmarks[k]] + stretch * dv);
            }
        }
        if (total > 0 && Double.isFinite(total + sumU + sumV)) {
            u[point] = sumU / total;
            v[point] = sumV / total;
        }
    }

    private double distortion(int[] landmarks, float[][] distances) {
        double errors = 0;
        double squares = 0;
        for (int n = 0; n < u.length; n++) {
            for (int k = 0; k < landmarks.length; k++) {
                double du = u[n] - u[landmarks[k]];
                double dv = v[n] - v[landmarks[k]];
                double error = Math.sqrt(du * du + dv * dv) - distances[n][k];
                errors += error * error;
                squares += (double) distances[n][k] * distances[n][k];
            }
        }
        return squares > 0 ? Math.sqrt(errors / squares) : 0;
    }

    private void align(double[] shares) {
        for (double[] axis : coordinates()) {
            double mean = IntStream.range(0, axis.length)
                    .mapToDouble(n -> shares[n] * axis[n])
                    .sum();
            Arrays.setAll(axis, n -> axis[n] - mean);
        }
        double mixed = 0;
        double surplus = 0;
        for (int n = 0; n < u.length; n++) {
            mixed += shares[n] * u[n] * v[n];
            surplus += shares[n] * (u[n] * u[n] - v[n] * v[n]);
        }
        double angle = StrictMath.atan2(2 * mixed, surplus) / 2;
        double cosine = StrictMath.cos(angle);
        double sine = StrictMath.sin(angle);
        for (int n = 0; n < u.length; n++) {
            double along = cosine * u[n] + sine * v[n];
            v[n] = cosine * v[n] - sine * u[n];
            u[n] = along;
        }
    }

    /** Finds the two perpendicular directions that fit the axes best (Procrustes), and settles the axes' signs. */
    private Vec[] face(SurfaceMesh mesh, int[] vertices, double[] shares) {
        Vec first = Vec.ZERO;
        Vec second = Vec.ZERO;
        Vec outward = Vec.ZERO;
        for (int n = 0; n < vertices.length; n++) {
            first = first.plus(shares[n] * u[n], mesh.mesh().vertices[vertices[n]]);
            second = second.plus(shares[n] * v[n], mesh.mesh().vertices[vertices[n]]);
            outward = outward.plus(mesh.normal(vertices[n]));
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(
                new Array2DRowRealMatrix(new double[][] {first.toArray(), second.toArray()}, false));
        RealMatrix turn = parts.getU().multiply(parts.getVT());
        Vec[] found = {Vec.of(turn.getRow(0), 0), Vec.of(turn.getRow(1), 0)};
        double largest = Arrays.stream(turn.getRow(0))
                .boxed()
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
        if (largest < 0) {
            found[0] = found[0].times(-1);
            Arrays.setAll(u, n -> -u[n]);
        }
        if (found[0].cross(found[1]).dot(outward) < 0) {
            found[1] = found[1].times(-1);
            Arrays.setAll(v, n -> -v[n]);
        }
        return found;
    }
}
