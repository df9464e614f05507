package org.roishape.cmrep.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.PlacedSheet;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.mesh.internal.Vec;
import org.roishape.report.internal.Shared;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.shapespace.internal.Parts;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.shapespace.internal.ShapeTag;

/** Makes sheets, and images in shape coordinates, into what a report's surface viewer shows. */
public final class ShapeMaps {
    private ShapeMaps() {}

    /** All boundaries have the same triangles and coordinates, so a page holds them once. */
    private static final class Common {
        static final Shared TOPOLOGY = topology(new Boundary(Sheet.ellipsoid(2, 2, 1)));
    }

    /** What boundaries as fine as this one have in common. */
    public static Shared topology(Boundary any) {
        return ShapeMap.topology(
                Arrays.stream(any.coordinates)
                        .flatMapToDouble(u -> Arrays.stream(u.toArray()))
                        .toArray(),
                any.mesh.corners);
    }

    /** An image's first volume, laid flat, with the names of its own structure's parts. */
    public static ShapeMap flat(String name, String quantity, Image image) {
        Grid grid = ShapeGrid.GRID;
        List<String> regions = new ArrayList<>();
        int[] inward = new int[grid.size()];
        Parts parts = ShapeTag.parts(image);
        for (int cell = 0; cell < inward.length; cell++) {
            double[] u = grid.world(cell);
            Vec near = ShapeGrid.inward(Vec.of(u, 0));
            inward[cell] = ShapeGrid.inDomain(cell) ? cell : grid.nearest(near.x(), near.y(), near.z());
            regions.add(parts.region(u[0], u[1]));
        }
        List<String> ends = List.of(
                parts.along().get(0),
                parts.along().get(2),
                parts.edges().get(0),
                parts.edges().get(1));
        ShapeMap.Layout layout = new ShapeMap.Layout(
                grid, cell -> inward[cell], regions, ends, List.of(parts.face(1), "medial sheet", parts.face(-1)));
        return new ShapeMap(name, quantity, layout, values(image));
    }

    /** By the cells of the grid that {@link #flat} uses. */
    public static double[] values(Image image) {
        return ShapeGrid.onGrid(image).values();
    }

    /** The mean of sheets' boundaries, as a left or a right structure. */
    public static Shared surface(List<PlacedSheet> models, boolean left) {
        Vec[] sums = new Boundary(models.get(0).sheet()).mesh.vertices;
        for (PlacedSheet model : models.subList(1, models.size())) {
            Vec[] vertices = new Boundary(model.sheet()).mesh.vertices;
            Arrays.setAll(sums, v -> sums[v].plus(vertices[v]));
        }
        return surface(sums, left, Common.TOPOLOGY);
    }

    /** A boundary on a model's own axes, as a left or a right structure. */
    public static Shared surface(Vec[] vertices, boolean left, Shared topology) {
        return ShapeMap.mesh(
                Arrays.stream(vertices)
                        .flatMapToDouble(v -> DoubleStream.of(v.x(), left ? v.y() : -v.y(), v.z()))
                        .toArray(),
                topology);
    }
}
