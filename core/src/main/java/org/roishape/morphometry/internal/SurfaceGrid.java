package org.roishape.morphometry.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.ShapeGrid;

/** The vertices at which every model is measured, about 1 mm apart, and how they are joined. */
public final class SurfaceGrid {
    /** Thickness is tested this far from the sheet's centre. Nearer the rim, the fit's floor on the radius sets it. */
    static final double THICKNESS_REACH = 0.9;

    private static final int COARSENESS = 2;
    static final Boundary ANY = boundary(Sheet.ellipsoid(2, 2, 1));

    static final int SIZE = ANY.coordinates.length;

    /** The triangles at each vertex. */
    static final int[][] TRIANGLES = triangles();

    static final int[][] NEIGHBOURS = IntStream.range(0, SIZE)
            .mapToObj(v -> Arrays.stream(TRIANGLES[v])
                    .flatMap(t -> Arrays.stream(ANY.mesh.corners, 3 * t, 3 * t + 3))
                    .filter(other -> other != v)
                    .distinct()
                    .toArray())
            .toArray(int[][]::new);

    /** No cluster reaches round the rim, so a finding belongs to one face. */
    static final int[][] ON_SAME_FACE = IntStream.range(0, SIZE)
            .mapToObj(v -> Arrays.stream(NEIGHBOURS[v])
                    .filter(other -> isUpper(other) == isUpper(v))
                    .toArray())
            .toArray(int[][]::new);

    /** For each vertex, the one on the upper face that has the same point of the sheet. */
    static final int[] UPPER_TWIN = twins();

    /** For each cell of the shape grid, the nearest vertex of its face. */
    private static final int[] OF_CELL =
            IntStream.range(0, ShapeGrid.GRID.size()).map(SurfaceGrid::nearest).toArray();

    private SurfaceGrid() {}

    static Boundary boundary(Sheet sheet) {
        return new Boundary(sheet, COARSENESS);
    }

    static int[] corners() {
        return ANY.mesh.corners;
    }

    /** u1, u2 and ξ. */
    public static Vec coordinates(int vertex) {
        return ANY.coordinates[vertex];
    }

    /** The rim counts with the face at ξ = 1. */
    static boolean isUpper(int vertex) {
        return coordinates(vertex).z() >= 0;
    }

    static boolean hasThickness(int vertex) {
        Vec u = coordinates(vertex);
        return u.z() > 0 && Math.hypot(u.x(), u.y()) <= THICKNESS_REACH;
    }

    /** Values by vertex on the shape grid. If the faces differ, the sheet between them has none. */
    static double[] onShapeGrid(double[] values, boolean byFace) {
        double[] cells = ShapeGrid.blank();
        for (int cell = 0; cell < cells.length; cell++) {
            if (ShapeGrid.inDomain(cell) && !(byFace && ShapeGrid.GRID.k(cell) == ShapeGrid.GRID.nz() / 2)) {
                cells[cell] = values[OF_CELL[cell]];
            }
        }
        return cells;
    }

    private static int nearest(int cell) {
        double[] u = ShapeGrid.GRID.world(cell);
        Vec onFace = new Vec(u[0], u[1], u[2] < 0 ? -1 : 1);
        return IntStream.range(0, SIZE)
                .boxed()
                .min(Comparator.comparingDouble(
                        v -> coordinates(v).minus(onFace).length()))
                .orElseThrow();
    }

    private static int[][] triangles() {
        IntStream.Builder[] found = new IntStream.Builder[SIZE];
        Arrays.setAll(found, v -> IntStream.builder());
        for (int at = 0; at < ANY.mesh.corners.length; at++) {
            found[ANY.mesh.corners[at]].add(at / 3);
        }
        return Arrays.stream(found).map(each -> each.build().toArray()).toArray(int[][]::new);
    }

    private static int[] twins() {
        Map<Vec, Integer> vertices = new HashMap<>();
        IntStream.range(0, SIZE).forEach(v -> vertices.put(coordinates(v), v));
        return IntStream.range(0, SIZE)
                .map(v -> vertices.getOrDefault(
                        new Vec(coordinates(v).x(), coordinates(v).y(), 1), v))
                .toArray();
    }
}
