package org.roishape.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.mesh.internal.Geodesics;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.moments.internal.RankWeights;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.SurfaceRegion;

/** On a sheet of 60 by 40 mm that is rolled up, and whose vertices crowd at one end. */
class SurfaceMeasuringTest {
    private static final int LONG = 61;
    private static final int WIDE = 41;
    private static final double RADIUS = 10;
    private static final SurfaceRegion SHEET = sheet();

    private static double along(int vertex) {
        double share = vertex % LONG / (LONG - 1.0);
        return 60 * share * (0.5 + 0.5 * share);
    }

    private static SurfaceRegion sheet() {
        Vec[] places = new Vec[LONG * WIDE];
        Arrays.setAll(
                places,
                n -> new Vec(RADIUS * Math.cos(along(n) / RADIUS), n / LONG, RADIUS * Math.sin(along(n) / RADIUS)));
        int[] corners = IntStream.range(0, LONG * (WIDE - 1))
                .filter(n -> n % LONG < LONG - 1)
                .flatMap(n -> IntStream.of(n, n + 1, n + LONG, n + 1, n + LONG + 1, n + LONG))
                .toArray();
        int[] all = IntStream.range(0, places.length).toArray();
        return new SurfaceRegion(all, new SurfaceMesh(new Mesh(places, corners)), all);
    }

    private static PatchReading measure(DoubleBinaryOperator map, Zeros zeros) {
        float[] values = new float[SHEET.size()];
        for (int n = 0; n < values.length; n++) {
            values[n] = (float) map.applyAsDouble(along(n), n / LONG);
        }
        Roi roi = Roi.whole(new Grid(values.length, 1, 1, Affine.IDENTITY));
        PatchReading reading = PatchReading.of(roi, values.length);
        new Patch(SHEET)
                .measure(values, new Weighing(RankWeights.FOCAL, zeros), new MapTraits(0, 1, 0, false, null), reading);
        return reading;
    }

    @Test
    void areasAndDistancesAreThoseOfTheFlatSheet() {
        assertThat(Arrays.stream(SHEET.sizes()).sum()).isCloseTo(2400, withinPercentage(0.1));
        float[] distances = new Geodesics(SHEET.mesh()).to(0, new int[] {LONG - 1, LONG * WIDE - 1});
        assertThat((double) distances[0]).isCloseTo(60, withinPercentage(0.1));
        // A path in eight directions is up to 8% longer than the straight line.
        assertThat(distances[1] / Math.hypot(60, 40)).isBetween(1.0, 1.08);
        assertThat(SHEET.chart().distortion()).isLessThan(0.03);
    }

    @Test
    void theMeanGoesByAreaNotByVertices() {
        assertThat(measure((s, y) -> s + 1, Zeros.MISSING).get(Feature.MEAN)).isCloseTo(31, within(0.05));
    }

    @Test
    void anEllipseHasItsClosedFormWhereverItLies() {
        Vec[] centres = new Vec[2];
        for (int n = 0; n < 2; n++) {
            double middle = 15 + 30 * n;
            PatchReading reading =
                    measure((s, y) -> Math.hypot((s - middle) / 8, (y - 20) / 16) < 1 ? 1 : 0, Zeros.DATA);
            assertThat(reading.get(Feature.SPREAD)).isCloseTo(Math.hypot(8, 16) / 2, withinPercentage(6));
            assertThat(reading.get(Feature.ELONGATION)).isCloseTo(2, withinPercentage(6));
            assertThat(reading.get(Feature.J3)).isZero();
            centres[n] = new Vec(reading.get(Feature.X), reading.get(Feature.Y), reading.get(Feature.Z));
        }
        assertThat(SHEET.distance(
                        SHEET.chart().inChart(centres[0]), SHEET.chart().inChart(centres[1])))
                .isCloseTo(30, within(0.7));
    }

    /** The focal weights of a cone are a Gaussian of variance 100 / 2 pi along each axis. */
    @Test
    void focalWeightsFallByArea() {
        PatchReading reading = measure((s, y) -> 100 - Math.hypot(s - 30, y - 20), Zeros.MISSING);
        assertThat(reading.get(Feature.SPREAD)).isCloseTo(Math.sqrt(100 / Math.PI), withinPercentage(6));
    }
}
