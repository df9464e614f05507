package org.roishape.report.internal.quality;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.roishape.figure.internal.Raster;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Smoothness;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.roi.internal.Domain;

/** Makes the {@link MapCheck} of surface maps, from the vertices whose mesh is known. Any thread may use it. */
public final class SurfaceCheck {
    private static final int SAMPLES = 16_000;
    private static final int COPY_CELLS = 6_000;

    /** Two edges count as a straight line of two steps if the cosine between them is below this. */
    private static final double STRAIGHT = -0.9;

    private final Grid line;
    private final int[] points;
    private final double[] areas;

    /** Points in threes that lie in a line on the surface, and the mean step between them. */
    private final int[] triples;

    private final double step;

    /** The point that each pixel of the thumbnail shows, or -1. */
    private final int[] pixels = new int[3 * MapCheck.THUMBNAIL * MapCheck.THUMBNAIL];

    public SurfaceCheck(Domain domain) {
        PointLayout layout = domain.layout().orElseThrow();
        line = domain.grid();
        IntStream.Builder known = IntStream.builder();
        IntStream.Builder lines = IntStream.builder();
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        for (PointLayout.Part part : layout.surfaces()) {
            if (domain.hasMesh(part)) {
                int offset = layout.offset(part);
                IntStream.range(offset, offset + part.indices().length).forEach(known);
                findLines(domain.mesh(part), part, offset, lines, steps);
            }
        }
        points = known.build().toArray();
        areas = IntStream.of(points)
                .mapToDouble(point -> domain.mesh(layout.partOf(point)).areas()[layout.index(point)])
                .toArray();
        triples = lines.build().toArray();
        step = steps.getAverage();
        look(IntStream.of(points).mapToObj(domain::world).toArray(double[][]::new));
    }

    private static void findLines(
            SurfaceMesh mesh,
            PointLayout.Part part,
            int offset,
            IntStream.Builder lines,
            DoubleSummaryStatistics steps) {
        int[] pointOfVertex = new int[mesh.size()];
        Arrays.fill(pointOfVertex, -1);
        IntStream.range(0, part.indices().length).forEach(n -> pointOfVertex[part.indices()[n]] = offset + n);
        Vec[] at = mesh.mesh().vertices;
        for (int n = 0; n < part.indices().length; n += 1 + 4 * part.indices().length / SAMPLES) {
            int vertex = part.indices()[n];
            for (int one : mesh.neighbours()[vertex]) {
                for (int other : mesh.neighbours()[vertex]) {
                    Vec back = at[one].minus(at[vertex]);
                    Vec on = at[other].minus(at[vertex]);
                    if (one < other
                            && Math.min(pointOfVertex[one], pointOfVertex[other]) >= 0
                            && back.unit().dot(on.unit()) < STRAIGHT) {
                        lines.add(pointOfVertex[one]).add(offset + n).add(pointOfVertex[other]);
                        steps.accept((back.length() + on.length()) / 2);
                    }
                }
            }
        }
    }

    /** From the left, from above and from the right. */
    private void look(double[][] places) {
        int side = MapCheck.THUMBNAIL;
        double[] middle = new double[3];
        double widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            int current = axis;
            DoubleSummaryStatistics range =
                    Arrays.stream(places).mapToDouble(at -> at[current]).summaryStatistics();
            middle[axis] = (range.getMin() + range.getMax()) / 2;
            widest = Math.max(widest, range.getMax() - range.getMin());
        }
        Arrays.fill(pixels, -1);
        double[] nearest = new double[pixels.length];
        for (int n = 0; n < places.length; n++) {
            Vec at = Vec.of(places[n], 0).minus(Vec.of(middle, 0)).times((side - 2) / widest);
            double[][] views = {{-at.y(), at.z(), -at.x()}, {at.x(), at.y(), at.z()}, {at.y(), at.z(), at.x()}};
            for (int view = 0; view < 3; view++) {
                int pixel =
                        (3 * (int) (side / 2.0 - views[view][1]) + view) * side + (int) (side / 2.0 + views[view][0]);
                if (pixels[pixel] < 0 || views[view][2] > nearest[pixel]) {
                    pixels[pixel] = points[n];
                    nearest[pixel] = views[view][2];
                }
            }
        }
    }

    /** The values that it looks at, out of one for each point of the domain. */
    public float[] vertices(float[] values) {
        float[] own = new float[points.length];
        for (int n = 0; n < own.length; n++) {
            own[n] = values[points[n]];
        }
        return own;
    }

    /** Takes a value for each point of the domain. Zero and NaN are no data. */
    public MapCheck of(float[] values) {
        double area = 0;
        double sum = 0;
        for (int n = 0; n < points.length; n++) {
            float value = datum(values, points[n]);
            if (!Float.isNaN(value)) {
                area += areas[n];
                sum += areas[n] * Math.abs(value);
            }
        }
        double magnitude = sum / area;
        int stride = 1 + points.length / COPY_CELLS;
        byte[] copy = new byte[points.length / stride];
        for (int cell = 0; cell < copy.length; cell++) {
            float value = datum(values, points[cell * stride]);
            copy[cell] = Float.isNaN(value) ? 0 : MapCheck.coarse(32 * value / magnitude);
        }
        float[] picture = new float[pixels.length];
        for (int pixel = 0; pixel < picture.length; pixel++) {
            picture[pixel] = pixels[pixel] < 0 ? Float.NaN : datum(values, pixels[pixel]);
        }
        String thumbnail = MapCheck.address(new Raster(3 * MapCheck.THUMBNAIL, MapCheck.THUMBNAIL, picture), magnitude);
        return new MapCheck(new MapCheck.Stored(line, area, magnitude, smoothness(values), copy, thumbnail));
    }

    private double smoothness(float[] values) {
        double near = 0;
        double far = 0;
        for (int n = 0; n < triples.length; n += 3) {
            float before = datum(values, triples[n]);
            float middle = datum(values, triples[n + 1]);
            float after = datum(values, triples[n + 2]);
            float steps = Math.abs(middle - before) + Math.abs(after - middle);
            if (!Float.isNaN(steps)) {
                near += steps / 2;
                far += Math.abs(after - before);
            }
        }
        return near > 0 ? step * Smoothness.inSteps(far / near) : Double.NaN;
    }

    private static float datum(float[] values, int point) {
        return values[point] == 0 ? Float.NaN : values[point];
    }
}
