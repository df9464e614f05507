package org.roishape.wavelet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.roishape.events.TaskRun;
import org.roishape.glm.internal.ContrastMaps;
import org.roishape.glm.internal.NuisanceRegressors;
import org.roishape.image.Image;
import org.roishape.roi.Spheres;
import org.roishape.simulation.SimulatedRun;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.Seeds;
import org.roishape.task.internal.Values;

class ResidualNoiseTest {
    private static final Values RAW = Values.DEFAULTS.with(XwtOptions.SHIFTS, 0);
    private static final Values RESIDUAL = RAW.with(XwtOptions.NOISE, "residual");
    private static final SimulatedRun SUBJECT = SimulatedRun.of(31).withSignal(4, 0);
    private static final Image BOLD = SUBJECT.bold(1);
    private static final TaskRun RUN = TaskRun.of(BOLD, SUBJECT.events(), Double.NaN, 5);

    private static XwtNetwork optimise(Values settings) {
        return XwtOptimiser.optimise(
                RUN, XwtStarts.atPeaks(Spheres.of(SUBJECT.displacedPeaks(), 1)), null, null, settings, Progress.NONE);
    }

    private static double dice(Image found) {
        double[] one = found.values();
        double[] truth = SUBJECT.truthImage().values();
        long both = IntStream.range(0, one.length)
                .filter(v -> one[v] > 0 && one[v] == truth[v])
                .count();
        return 2.0
                * both
                / (Arrays.stream(one).filter(x -> x > 0).count()
                        + Arrays.stream(truth).filter(x -> x > 0).count());
    }

    @Test
    void itKeepsAResponseThatThePapersNoiseLeaves() {
        XwtNetwork residual = optimise(RESIDUAL);
        assertThat(dice(residual.labelsAfter())).isGreaterThan(0.8);
        assertThat(dice(residual.highestT().labels())).isGreaterThan(0.8);
        assertThat(residual.warnings())
                .noneMatch(text -> text.contains("moved off"))
                .anyMatch(text -> text.contains("No grey-matter mask"));
        assertThat(residual.methods()).contains("Departing from the published method", "to 17 volumes");

        XwtNetwork raw = optimise(RAW);
        assertThat(dice(raw.labelsAfter())).isLessThan(0.3);
        assertThat(raw.warnings())
                .filteredOn(text -> text.contains("moved off"))
                .singleElement()
                .asString()
                .contains("left_back", "right_back", "left_front")
                // Its mean z stays at 3.
                .doesNotContain("right_front");
    }

    @Test
    void theNoiseIsThatOfLeastSquaresResidualsOfTheUnlaggedDesign() {
        int voxel = SUBJECT.truth().get(0).voxels()[0];
        double[] series = IntStream.range(0, BOLD.volumes())
                .mapToDouble(t -> BOLD.values(t)[voxel] - 1000)
                .toArray();
        Table design = ContrastMaps.fit(
                        TaskRun.of(BOLD, SUBJECT.events()),
                        NuisanceRegressors.NONE,
                        SUBJECT.truthImage(),
                        RAW,
                        Progress.NONE)
                .design();
        double[][] matrix = new double[design.size()][design.columns().size()];
        IntStream.range(0, matrix.length).forEach(t -> Arrays.setAll(matrix[t], c -> design.number(t, c)));
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        fit.newSampleData(series, matrix);

        RedNoise noise = Residuals.of(RUN, RUN.events(), RESIDUAL).noise(series);
        assertThat(noise.variance()).isCloseTo(fit.estimateErrorVariance(), within(1e-7));
        assertThat(noise.correlation())
                .isCloseTo(RedNoise.of(fit.estimateResiduals(), 1).correlation(), within(1e-9));
    }

    @Test
    void theEventsOfAShiftedParadigmHaveItsTransitions() {
        Paradigm paradigm = Paradigm.of(RUN, 0);
        assertThat(paradigm.moved(RUN, paradigm.transitions()).list())
                .isEqualTo(RUN.events().list());
        for (int seed : List.of(1, 2, 3, 4, 5)) {
            int[] shifted = paradigm.shifted(Seeds.stream(seed, 0));
            assertThat(Paradigm.of(TaskRun.of(BOLD, paradigm.moved(RUN, shifted)), 0)
                            .transitions())
                    .isEqualTo(shifted);
        }
    }
}
