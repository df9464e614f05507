package org.roishape.mesh.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A hemisphere with its folds smoothed out, for looking into the sulci. It is for pictures only: it keeps neither areas
 * nor distances.
 */
public final class Inflation {
    // A step spreads over one edge, so the steps that cover a length of cortex grow with the number of vertices.
    private static final int VERTICES_PER_STEP = 130;
    private static final int MOST_STEPS = 800;

    /** After this share of the steps, the mesh runs midway between the gyri and the sulci. */
    private static final double MIDWAY = 0.12;

    /** The share of its way to the enclosing ellipsoid that a vertex is pushed, which rounds the poles off. */
    private static final double PUSH = 0.3;

    private final Vec[] vertices;
    private final double[] heights;

    /** Takes each vertex's neighbours along the edges. */
    public Inflation(Mesh folded, int[][] neighbours) {
        int steps = Math.min(MOST_STEPS, folded.vertices.length / VERTICES_PER_STEP);
        Mesh midway = smoothed(folded, neighbours, (int) (MIDWAY * steps));
        heights = heights(folded, midway);
        Mesh half = pushed(smoothed(midway, neighbours, steps / 2));
        vertices = pushed(smoothed(half, neighbours, steps / 2)).vertices;
    }

    public Vec[] vertices() {
        return vertices;
    }

    /** How far each vertex lay outside the smoothed cortex, in the mesh's units: below 0 in a sulcus. */
    public double[] heights() {
        return heights;
    }

    private static Mesh smoothed(Mesh mesh, int[][] neighbours, int steps) {
        int size = mesh.vertices.length;
        double[] now = Arrays.stream(mesh.vertices)
                .flatMapToDouble(at -> Arrays.stream(new double[] {at.x(), at.y(), at.z()}))
                .toArray();
        for (int step = 0; step < steps; step++) {
            now = averaged(now, neighbours);
        }
        double[] last = now;
        return new Mesh(
                IntStream.range(0, size)
                        .mapToObj(v -> new Vec(last[3 * v], last[3 * v + 1], last[3 * v + 2]))
                        .toArray(Vec[]::new),
                mesh.corners);
    }

    private static double[] averaged(double[] now, int[][] neighbours) {
        double[] next = new double[now.length];
        for (int v = 0; v < neighbours.length; v++) {
            double x = now[3 * v];
            double y = now[3 * v + 1];
            double z = now[3 * v + 2];
            for (int other : neighbours[v]) {
                x += now[3 * other];
                y += now[3 * other + 1];
                z += now[3 * other + 2];
            }
            double share = 1.0 / (neighbours[v].length + 1);
            next[3 * v] = x * share;
            next[3 * v + 1] = y * share;
            next[3 * v + 2] = z * share;
        }
        return next;
    }

    private static Mesh pushed(Mesh mesh) {
        Vec centre = mesh.low().plus(mesh.high()).times(0.5);
        Vec radii = mesh.high().minus(centre).max(new Vec(1e-9, 1e-9, 1e-9));
        return new Mesh(
                Arrays.stream(mesh.vertices)
                        .map(vertex -> {
                            Vec out = vertex.minus(centre);
                            double reach =
                                    new Vec(out.x() / radii.x(), out.y() / radii.y(), out.z() / radii.z()).length();
                            return centre.plus(1 + PUSH * (1 - reach), out);
                        })
                        .toArray(Vec[]::new),
                mesh.corners);
    }

    private static double[] heights(Mesh folded, Mesh midway) {
        Vec[] normals = new Vec[folded.vertices.length];
        Arrays.fill(normals, new Vec(0, 0, 0));
        for (int t = 0; t < midway.triangles(); t++) {
            Vec normal = midway.areaVector(t);
            for (int at = 3 * t; at < 3 * t + 3; at++) {
                normals[midway.corners[at]] = normals[midway.corners[at]].plus(normal);
            }
        }
        double outward = midway.volume() < 0 ? -1 : 1;
        return IntStream.range(0, normals.length)
                .mapToDouble(v -> outward
                        * folded.vertices[v].minus(midway.vertices[v]).dot(normals[v])
                        / Math.max(1e-12, normals[v].length()))
                .toArray();
    }
}
