package org.roishape.report.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.image.internal.PointLayout;
import org.roishape.mesh.internal.Inflation;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.report.internal.Json;

/** An inflated hemisphere. A map's cells are the vertices of one side after another. */
final class InflatedSide {
    private static final int SULCUS = 165;
    private static final int GYRUS = 225;

    /** The range of heights, in millimetres, over which the grey changes. */
    private static final double BANK = 1.5;

    final String title;
    final boolean left;

    /** Its first cell. */
    final int first;

    final Mesh measured;

    /** Within the unit ball, as seen from the left: to the back, upwards, and to the left. */
    final float[] vertices;

    final float[] greys;

    private final int offset;
    private final int[] indices;

    InflatedSide(PointLayout layout, PointLayout.Part part, SurfaceMesh mesh, int first) {
        this.first = first;
        measured = mesh.mesh();
        offset = layout.offset(part);
        indices = part.indices();
        left = part.structure().equals(PointLayout.EITHER)
                ? measured.low().x() + measured.high().x() < 0
                : part.structure().equals(PointLayout.LEFT);
        title = left ? "left" : "right";
        Inflation inflation = new Inflation(measured, mesh.neighbours());
        vertices = ShapeMap.inUnitBall(Arrays.stream(inflation.vertices())
                .flatMapToDouble(at -> Arrays.stream(new double[] {-at.y(), at.z(), -at.x()}))
                .toArray());
        greys = Json.floats(Arrays.stream(inflation.heights())
                .map(height ->
                        SULCUS + 10 * Math.rint(Math.max(0, Math.min(1, 0.5 + height / BANK)) * (GYRUS - SULCUS) / 10))
                .toArray());
    }

    int size() {
        return greys.length;
    }

    /** Copies this side's values from the layout's points to their cells. */
    void spread(double[] points, float[] cells) {
        for (int n = 0; n < indices.length; n++) {
            cells[first + indices[n]] = (float) points[offset + n];
        }
    }

    /** The cell of one of the layout's points; -1 if it is not of this side. */
    int cell(int point) {
        return point < offset || point >= offset + indices.length ? -1 : first + indices[point - offset];
    }

    /** Of some of the layout's points, the cell that is nearest to their centre; -1 if none is of this side. */
    int middle(int[] points) {
        int[] own =
                IntStream.of(points).map(this::cell).filter(cell -> cell >= 0).toArray();
        Vec centre = IntStream.of(own)
                .mapToObj(this::place)
                .reduce(new Vec(0, 0, 0), Vec::plus)
                .times(1.0 / own.length);
        return IntStream.of(own)
                .reduce((a, b) ->
                        place(b).minus(centre).length() < place(a).minus(centre).length() ? b : a)
                .orElse(-1);
    }

    Vec place(int cell) {
        return measured.vertices[cell - first];
    }

    Map<String, Object> data() {
        double[] world = Arrays.stream(measured.vertices)
                .flatMapToDouble(at -> Arrays.stream(new double[] {at.x(), at.y(), at.z()}))
                .toArray();
        List<Object> mesh = List.of(
                Json.packed(vertices, 3),
                Json.packed(
                        Json.floats(
                                IntStream.of(measured.corners).asDoubleStream().toArray()),
                        4),
                Json.packed(Json.floats(world), 3),
                Json.packed(greys, 2));
        return Map.of("title", title, "left", left, "first", first, "mesh", mesh);
    }
}
