package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.group.internal.pointwise.Neighbourhood;
import org.roishape.group.internal.pointwise.PointData;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.image.Grid;
import org.roishape.image.VoxelLookup;
import org.roishape.image.internal.PointLayout;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.Region;

/** The tested points of surface maps: one hemisphere after another, and then all voxels in RAS order. */
final class CortexPoints {
    final Domain domain;
    final PointLayout layout;

    /** The layout's point for each tested one. */
    final int[] points;

    final List<Hemisphere> hemispheres = new ArrayList<>();

    /** How many of the points are vertices. */
    final int vertices;

    /** A hemisphere's tested vertices, which are numbered from {@code first} on. */
    @SuppressWarnings("ArrayRecordComponent")
    record Hemisphere(PointLayout.Part part, int first, Region region, int[][] neighbours) {}

    /** @param points some of {@link #order}, in that order */
    CortexPoints(Domain domain, int[] points) {
        this.domain = domain;
        this.points = points;
        layout = domain.layout().orElseThrow();
        int first = 0;
        for (PointLayout.Part part : layout.parts()) {
            int[] own = pointsOf(layout, part, points);
            if (part.isSurface() && own.length > 0) {
                Region region = domain.region(own);
                hemispheres.add(new Hemisphere(part, first, region, region.neighbours()));
                first += own.length;
            }
        }
        vertices = first;
    }

    private static int[] pointsOf(PointLayout layout, PointLayout.Part part, int[] points) {
        int from = layout.offset(part);
        int to = from + part.indices().length;
        return IntStream.of(points).filter(point -> point >= from && point < to).toArray();
    }

    /** All of a layout's points, in the order of a test. */
    static int[] order(PointLayout layout) {
        IntStream vertices = IntStream.range(0, layout.size())
                .filter(point -> layout.partOf(point).isSurface());
        int[] voxels = layout.voxelPoints();
        int[] ras = inRas(layout, voxels);
        return IntStream.concat(
                        vertices,
                        IntStream.range(0, voxels.length)
                                .mapToLong(n -> (long) ras[n] << Integer.SIZE | voxels[n])
                                .sorted()
                                .mapToInt(key -> (int) key))
                .toArray();
    }

    private static int[] inRas(PointLayout layout, int[] voxels) {
        if (voxels.length == 0) {
            return voxels;
        }
        Grid grid = layout.volume().orElseThrow();
        VoxelLookup lookup = VoxelLookup.between(grid, grid.toRas());
        return IntStream.of(voxels)
                .map(layout::index)
                .map(v -> lookup.nearest(grid.i(v), grid.j(v), grid.k(v)))
                .toArray();
    }

    boolean hasVoxels() {
        return vertices < points.length;
    }

    /** The tested voxels on their volume in RAS order, rising. */
    int[] rasVoxels() {
        return inRas(layout, Arrays.copyOfRange(points, vertices, points.length));
    }

    /** Voxels join as they do in a volume, across the borders of CIFTI's structures too. */
    List<Stratum> strata(int[] rows, PointData data) {
        List<Stratum> strata = new ArrayList<>();
        for (Hemisphere side : hemispheres) {
            strata.add(new Stratum(
                    rows, data.from(side.first), Neighbourhood.surface(side.neighbours, side.region.sizes())));
        }
        if (hasVoxels()) {
            Grid ras = layout.volume().orElseThrow().toRas();
            int[] voxels = rasVoxels();
            strata.add(new Stratum(
                    rows, data.from(vertices), Neighbourhood.corners(ras, voxels), Neighbourhood.faces(ras, voxels)));
        }
        return strata;
    }
}
