package org.roishape.report.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Smoothing;
import org.roishape.report.Report;
import org.roishape.testing.Grids;

class QualityControlTest {
    private static final Grid GRID = new Grid(36, 40, 32, Affine.scaling(2, 2, 2, -36, -40, -32));

    /** Noise of one standard deviation and a known smoothness, on an activation that all maps share. */
    private static double[] map(long seed, double fwhm) {
        double[] noise = Smoothing.gaussian(
                GRID, new Random(seed).doubles(GRID.size(), -1, 1).toArray(), fwhm);
        double deviation = Math.sqrt(
                Arrays.stream(noise).map(each -> each * each).average().orElseThrow());
        Arrays.setAll(noise, v -> noise[v] / deviation + Math.sin(GRID.i(v) / 6.0));
        return noise;
    }

    private static MapCheck check(IntToDoubleFunction values) {
        return MapCheck.of(Image.of(
                GRID, IntStream.range(0, GRID.size()).mapToDouble(values).toArray()));
    }

    @Test
    void itMeasuresTheKernelAndTheVolumeWithData() {
        double[] values = map(1, 6);
        assertThat(check(v -> values[v]).smoothness).isCloseTo(6, withinPercentage(8));
        double half = GRID.size() * 8 / 2000.0;
        assertThat(check(v -> GRID.k(v) < 16 ? values[v] : 0).volume).isEqualTo(half);
        assertThat(check(v -> GRID.k(v) < 16 ? values[v] : Double.NaN).volume).isEqualTo(half);
    }

    @Test
    void theOrderOfAFilesAxesChangesNothing() {
        Image map = Image.of(GRID, map(2, 5));
        Random random = new Random(3);
        for (int trial = 0; trial < 5; trial++) {
            assertThat(MapCheck.of(Grids.restored(map, random)))
                    .usingRecursiveComparison()
                    .ignoringFields("grid")
                    .isEqualTo(MapCheck.of(map));
        }
    }

    @Test
    void eachPlantedFaultIsFlaggedAndNothingElse() {
        QualityControl control = new QualityControl();
        for (int n = 0; n < 12; n++) {
            double[] values = map(n, 5);
            control.add("good" + n, check(v -> values[v]));
        }
        assertThat(control.doubts()).isEmpty();

        double[] values = map(20, 5);
        double[] blurred = map(21, 9);
        control.add("cut", check(v -> GRID.k(v) < 24 ? values[v] : 0));
        control.add("scaled", check(v -> 10 * values[v]));
        control.add("negated", check(v -> -values[v]));
        control.add("blurred", check(v -> blurred[v]));
        control.add("empty", check(v -> 0));
        assertThat(control.doubts().get(0))
                .startsWith("Quality control flags 5 of 17 maps: empty (no data), ")
                .contains(
                        "cut (low coverage)",
                        "scaled (large values)",
                        "negated (unlike the others)",
                        "blurred (smoother)");

        Report report = new Report("");
        report.add(control);
        String html = report.html();
        assertThat(html.indexOf("<b>blurred")).isPositive().isLessThan(html.indexOf("<b>good"));
    }
}
