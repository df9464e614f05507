package org.roishape.mesh.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;

/** A mesh on whose vertices maps lie, such as a hemisphere's cortex. It need not be closed. Any thread may use it. */
public final class SurfaceMesh {
    /** Real meshes have about six, and the work at a vertex grows with the square. */
    private static final int MOST_TRIANGLES_AT_A_VERTEX = 1000;

    private final Mesh mesh;
    private final double[] areas;
    private final int[][] triangles;
    private final int[][] neighbours;
    private @Nullable Steps steps;

    /** By vertex, those that a straight path along the surface reaches within two triangles, and its length. */
    @SuppressWarnings("ArrayRecordComponent")
    record Steps(int[][] targets, float[][] lengths) {}

    /** Refuses a mesh that is not sound; the caller adds the file's name. */
    public SurfaceMesh(Mesh mesh) {
        this.mesh = mesh;
        int size = mesh.vertices.length;
        if (mesh.triangles() == 0 || Arrays.stream(mesh.vertices).anyMatch(at -> !(at.length() < 1e9))) {
            throw new InputException("has no triangles, or a vertex whose place is no number. Save it again.");
        }
        int[] counts = new int[size];
        for (int corner : mesh.corners) {
            if (corner < 0 || corner >= size || ++counts[corner] > MOST_TRIANGLES_AT_A_VERTEX) {
                throw new InputException("its triangles do not fit its " + size + " vertices. Save it again.");
            }
        }
        areas = new double[size];
        triangles = new int[size][];
        Arrays.setAll(triangles, vertex -> new int[counts[vertex]]);
        for (int t = 0; t < mesh.triangles(); t++) {
            double third = mesh.areaVector(t).length() / 3;
            for (int n = 3 * t; n < 3 * t + 3; n++) {
                areas[mesh.corners[n]] += third;
                triangles[mesh.corners[n]][--counts[mesh.corners[n]]] = t;
            }
        }
        neighbours = new int[size][];
        Arrays.setAll(neighbours, this::around);
    }

    private int[] around(int vertex) {
        int[] found = new int[3 * triangles[vertex].length];
        for (int n = 0; n < found.length; n++) {
            found[n] = mesh.corners[3 * triangles[vertex][n / 3] + n % 3];
        }
        Arrays.sort(found);
        int count = 0;
        for (int other : found) {
            if (other != vertex && (count == 0 || other != found[count - 1])) {
                found[count++] = other;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The number of vertices. */
    public int size() {
        return areas.length;
    }

    public Mesh mesh() {
        return mesh;
    }

    /** By vertex, a third of the triangles that meet there, in square millimetres. The array is shared. */
    public double[] areas() {
        return areas;
    }

    /** By vertex, those that share an edge with it, in rising order. The arrays are shared. */
    public int[][] neighbours() {
        return neighbours;
    }

    /** The outward normal at a vertex, as long as the triangles that meet there are large. */
    public Vec normal(int vertex) {
        return IntStream.of(triangles[vertex]).mapToObj(mesh::areaVector).reduce(Vec.ZERO, Vec::plus);
    }

    /** Whether it has no border. */
    public boolean isClosed() {
        return IntStream.range(0, size()).allMatch(vertex -> neighbours[vertex].length == triangles[vertex].length);
    }

    synchronized Steps steps() {
        if (steps == null) {
            steps = new Steps(new int[size()][], new float[size()][]);
            for (int vertex = 0; vertex < size(); vertex++) {
                findSteps(vertex, steps);
            }
        }
        return steps;
    }

    private void findSteps(int vertex, Steps into) {
        int[] targets = Arrays.copyOf(neighbours[vertex], neighbours[vertex].length + triangles[vertex].length);
        float[] lengths = new float[targets.length];
        int count = 0;
        for (; count < neighbours[vertex].length; count++) {
            lengths[count] = (float)
                    mesh.vertices[targets[count]].minus(mesh.vertices[vertex]).length();
        }
        for (int t : triangles[vertex]) {
            int at = mesh.corners[3 * t] == vertex ? 0 : mesh.corners[3 * t + 1] == vertex ? 1 : 2;
            int one = mesh.corners[3 * t + (at + 1) % 3];
            int other = mesh.corners[3 * t + (at + 2) % 3];
            int opposite = across(t, one, other);
            double length = opposite < 0 ? Double.NaN : unfolded(vertex, one, other, opposite);
            if (!Double.isNaN(length)) {
                targets[count] = opposite;
                lengths[count++] = (float) length;
            }
        }
        into.targets[vertex] = Arrays.copyOf(targets, count);
        into.lengths[vertex] = Arrays.copyOf(lengths, count);
    }

    /** The third corner of the other triangle on an edge, or -1. */
    private int across(int triangle, int one, int other) {
        for (int t : triangles[one]) {
            int a = mesh.corners[3 * t];
            int b = mesh.corners[3 * t + 1];
            int c = mesh.corners[3 * t + 2];
            if (t != triangle && one != other && (a == other || b == other || c == other)) {
                return a + b + c - one - other;
            }
        }
        return -1;
    }

    /** The distance across an edge when its two triangles are laid flat; NaN if the straight line misses the edge. */
    private double unfolded(int from, int one, int other, int to) {
        Vec edge = mesh.vertices[other].minus(mesh.vertices[one]);
        Vec along = edge.unit();
        Vec start = mesh.vertices[from].minus(mesh.vertices[one]);
        Vec end = mesh.vertices[to].minus(mesh.vertices[one]);
        double before = start.cross(along).length();
        double height = before + end.cross(along).length();
        double run = end.dot(along) - start.dot(along);
        double crossing = start.dot(along) + run * before / height;
        return crossing > 0 && crossing < edge.length() ? Math.sqrt(run * run + height * height) : Double.NaN;
    }
}
