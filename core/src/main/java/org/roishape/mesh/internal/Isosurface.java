package org.roishape.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The 0.5 isosurface of a binary mask, by marching cubes.
 *
 * <p>The polygons are traced round each cube's faces instead of being read from a table, and are
 * split about their centres, so the surface does not depend on the order of the axes.
 */
public final class Isosurface {
    /** For each pattern of inside corners, polygons of cube edges coded as 8 × inside + outside. */
    private static final int[][][] POLYGONS =
            IntStream.range(0, 256).mapToObj(Isosurface::polygons).toArray(int[][][]::new);

    private final List<Vec> vertices = new ArrayList<>();
    private final Map<Vec, Integer> numbers = new HashMap<>();
    private final IntStream.Builder corners = IntStream.builder();

    private Isosurface() {}

    /** The surface in voxel indices. The mask's outermost voxels must be empty. */
    public static Mesh of(boolean[] mask, int nx, int ny, int nz) {
        Isosurface surface = new Isosurface();
        for (int k = 0; k + 1 < nz; k++) {
            for (int j = 0; j + 1 < ny; j++) {
                for (int i = 0; i + 1 < nx; i++) {
                    int pattern = 0;
                    for (int c = 0; c < 8; c++) {
                        if (mask[i + (c & 1) + nx * (j + (c >> 1 & 1) + ny * (k + (c >> 2)))]) {
                            pattern |= 1 << c;
                        }
                    }
                    for (int[] polygon : POLYGONS[pattern]) {
                        surface.add(new Vec(i, j, k), polygon);
                    }
                }
            }
        }
        return new Mesh(
                surface.vertices.toArray(Vec[]::new), surface.corners.build().toArray());
    }

    private void add(Vec cube, int[] polygon) {
        int[] ring = new int[polygon.length];
        Vec sum = Vec.ZERO;
        for (int i = 0; i < ring.length; i++) {
            Vec p = cube.plus(0.5, corner(polygon[i] / 8).plus(corner(polygon[i] % 8)));
            ring[i] = numbers.computeIfAbsent(p, this::append);
            sum = sum.plus(p);
        }
        if (ring.length == 3) {
            corners.add(ring[0]).add(ring[1]).add(ring[2]);
            return;
        }
        int centre = append(sum.times(1.0 / ring.length));
        for (int i = 0; i < ring.length; i++) {
            corners.add(centre).add(ring[i]).add(ring[(i + 1) % ring.length]);
        }
    }

    private int append(Vec p) {
        vertices.add(p);
        return vertices.size() - 1;
    }

    private static Vec corner(int c) {
        return new Vec(c & 1, c >> 1 & 1, c >> 2);
    }

    private static int[][] polygons(int pattern) {
        int[][] faces = {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}};
        int[] next = new int[64];
        Arrays.fill(next, -1);
        for (int[] face : faces) {
            for (int i = 0; i < 4; i++) {
                if (!has(pattern, face[i]) && has(pattern, face[(i + 1) % 4])) {
                    int last = i + 1;
                    while (has(pattern, face[(last + 1) % 4])) {
                        last++;
                    }
                    next[8 * face[(i + 1) % 4] + face[i]] = 8 * face[last % 4] + face[(last + 1) % 4];
                }
            }
        }
        List<int[]> polygons = new ArrayList<>();
        for (int first = 0; first < next.length; first++) {
            if (next[first] >= 0) {
                IntStream.Builder polygon = IntStream.builder();
                int edge = first;
                while (next[edge] >= 0) {
                    polygon.add(edge);
                    int following = next[edge];
                    next[edge] = -1;
                    edge = following;
                }
                polygons.add(polygon.build().toArray());
            }
        }
        return polygons.toArray(int[][]::new);
    }

    private static boolean has(int pattern, int corner) {
        return (pattern >> corner & 1) != 0;
    }
}
