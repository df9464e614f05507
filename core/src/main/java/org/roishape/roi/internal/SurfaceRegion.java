package org.roishape.roi.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.mesh.internal.FlatChart;
import org.roishape.mesh.internal.Geodesics;
import org.roishape.mesh.internal.SurfaceMesh;

/** Some vertices of a mesh. A path between two of them may leave the region. */
public final class SurfaceRegion implements Region {
    /** Over fewer of the mesh's steps than this, the chart measures better than a path can. */
    private static final double FEWEST_STEPS = 2;

    private final int[] points;
    private final SurfaceMesh mesh;
    private final int[] vertices;
    private final double[] areas;
    private @Nullable FlatChart chart;

    public SurfaceRegion(int[] points, SurfaceMesh mesh, int[] vertices) {
        this.points = points;
        this.mesh = mesh;
        this.vertices = vertices;
        areas = IntStream.of(vertices)
                .mapToDouble(vertex -> mesh.areas()[vertex])
                .toArray();
    }

    @Override
    public int[] points() {
        return points;
    }

    @Override
    public int[] indices() {
        return vertices;
    }

    @Override
    public boolean isSurface() {
        return true;
    }

    @Override
    public Grid grid() {
        throw new IllegalStateException("Vertices have no grid");
    }

    @Override
    public SurfaceMesh mesh() {
        return mesh;
    }

    @Override
    public double[] sizes() {
        return areas;
    }

    @Override
    public int[][] neighbours() {
        int[] places = places();
        return IntStream.of(vertices)
                .mapToObj(vertex -> IntStream.of(mesh.neighbours()[vertex])
                        .map(other -> places[other])
                        .filter(place -> place >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** By vertex of the mesh, its place here or -1. */
    public int[] places() {
        int[] places = new int[mesh.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, vertices.length).forEach(place -> places[vertices[place]] = place);
        return places;
    }

    /** It is made when first asked for. */
    public synchronized FlatChart chart() {
        if (chart == null) {
            chart = new FlatChart(mesh, vertices);
        }
        return chart;
    }

    @Override
    public double[][] coordinates() {
        return chart().coordinates();
    }

    /** The distance in the chart, rid of its distortion by the true distance between the two nearest vertices. */
    @Override
    public double distance(double[] from, double[] to) {
        int one = nearest(from);
        int other = nearest(to);
        double flat = Math.hypot(to[0] - from[0], to[1] - from[1]);
        double[][] at = coordinates();
        double between = Math.hypot(at[0][other] - at[0][one], at[1][other] - at[1][one]);
        if (between <= FEWEST_STEPS * Math.sqrt(Math.max(areas[one], areas[other]))) {
            return flat;
        }
        float path = new Geodesics(mesh).to(vertices[one], new int[] {vertices[other]})[0];
        return Float.isFinite(path) ? flat * path / between : flat;
    }

    @Override
    public double[] world(double[] position) {
        return mesh.mesh().vertices[vertices[nearest(position)]].toArray();
    }

    private int nearest(double[] position) {
        double[][] at = coordinates();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < vertices.length; place++) {
            double du = at[0][place] - position[0];
            double dv = at[1][place] - position[1];
            if (du * du + dv * dv < least) {
                least = du * du + dv * dv;
                best = place;
            }
        }
        return best;
    }

    @Override
    public void near(double reach, Surroundings visitor) {
        Geodesics paths = new Geodesics(mesh);
        int[] all = places();
        int[] places = new int[vertices.length];
        float[] distances = new float[vertices.length];
        for (int place = 0; place < vertices.length; place++) {
            int[] count = {0};
            paths.walk(vertices[place], (vertex, millimetres) -> {
                if (millimetres <= reach && all[vertex] >= 0) {
                    places[count[0]] = all[vertex];
                    distances[count[0]++] = millimetres;
                }
                return millimetres <= reach && count[0] < places.length;
            });
            visitor.visit(place, places, distances, count[0]);
        }
    }
}
