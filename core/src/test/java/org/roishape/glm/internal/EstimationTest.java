package org.roishape.glm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.Timing;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.testing.Dense;

/** Holds the first-level model's design, noise estimate and degrees of freedom to whole matrices. */
class EstimationTest {
    private static final int VOLUMES = 32;
    private static final List<Event> EVENTS = List.of(new Event("a", 4, 14, 1), new Event("b", 30, 12, 1));

    private final TaskRun run = TaskRun.of(noise(), Events.of(EVENTS));
    private final DesignMatrix design = DesignMatrix.of(run, run.events(), NuisanceRegressors.NONE, 64);
    private final RealMatrix x = Dense.columns(design.columns());
    private final RealMatrix maker = Dense.residualMaker(x, Dense.leastSquares(x));
    private final Basis basis = new Basis(design);

    @Test
    void driftsAreTheCosinesWhosePeriodIsAtLeastTheCutOff() {
        assertThat(design.names()).containsExactly("a", "b", "drift_1", "drift_2", "constant");
        assertThat(design.drifts()).isEqualTo(2);
        assertThat(x.getColumn(3))
                .containsExactly(
                        IntStream.range(0, VOLUMES)
                                .mapToDouble(n -> Math.cos(2 * Math.PI * (2 * n + 1) / 64))
                                .toArray(),
                        within(1e-12));
        assertThat(x.getColumn(4)).containsOnly(1);
    }

    @Test
    void driftsFollowTheClockWhereVolumesAreUnevenlySpaced() {
        // Pairs of volumes 1 s apart, from 10 s on; the mean spacing is 2 s.
        double[] seconds = IntStream.range(0, VOLUMES)
                .mapToDouble(n -> n == 31 ? 62 : 4 * (n / 2) + n % 2)
                .toArray();
        Timing timing = new Timing(
                Double.NaN,
                false,
                Arrays.stream(seconds).map(time -> time + 10).boxed().toList());
        TaskRun uneven = TaskRun.of(new Timed(run.bold(), timing), Events.of(EVENTS));
        DesignMatrix found = DesignMatrix.of(uneven, uneven.events(), NuisanceRegressors.NONE, 64);
        assertThat(found.drifts()).isEqualTo(2);
        for (int k = 1; k <= 2; k++) {
            // So many half waves in 64 s, which begin half a spacing before the first volume.
            double period = 128.0 / k;
            assertThat(found.columns().get(1 + k))
                    .containsExactly(
                            Arrays.stream(seconds)
                                    .map(time -> Math.cos(2 * Math.PI * (time + 1) / period))
                                    .toArray(),
                            within(1e-12));
        }
    }

    private record Timed(VolumeSource bold, Timing timing) implements VolumeSource {
        @Override
        public Grid grid() {
            return bold.grid();
        }

        @Override
        public int volumes() {
            return bold.volumes();
        }

        @Override
        public Metadata metadata() {
            return bold.metadata();
        }

        @Override
        public void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor) {
            bold.forEachVolume(progress, visitor);
        }
    }

    @Test
    void theCoefficientIsThatAtWhichResidualsAreExpectedToShowTheirCorrelation() {
        Autocorrelation correction = new Autocorrelation(basis);
        // Between the hundredths that are tabulated, it is interpolated.
        for (double rho : new double[] {-0.945, -0.4, 0.005, 0.333, 0.8, 0.945}) {
            RealMatrix covariance = Dense.around(maker, correlations(rho));
            double lagged = IntStream.range(1, VOLUMES)
                    .mapToDouble(n -> covariance.getEntry(n, n - 1))
                    .sum();
            assertThat(correction.coefficient(lagged / covariance.getTrace()))
                    .isCloseTo(rho, within(rho == -0.4 || rho == 0.8 ? 1e-7 : 5e-4));
        }
        assertThat(correction.coefficient(1)).isEqualTo(0.95);
        assertThat(correction.coefficient(-1.5)).isEqualTo(-0.95);
    }

    @Test
    void everyVoxelHasItsGeneralisedLeastSquaresWithSatterthwaitesDegreesOfFreedom() {
        BitSet all = new BitSet();
        all.set(0, 3);
        StreamedFit fit = new StreamedFit(
                run.bold(), all, basis, List.of(basis.contrast(new double[] {1, -1})), Values.DEFAULTS, 1 << 20);
        fit.run(Progress.NONE);
        Autocorrelation correction = new Autocorrelation(basis);
        StreamedFit.Test found = fit.tests.get(0);
        Image bold = noise();
        for (int v = 0; v < 3; v++) {
            int voxel = v;
            double[] y = IntStream.range(0, VOLUMES)
                    .mapToDouble(t -> bold.values(t)[voxel])
                    .toArray();
            double[] residuals = maker.operate(y);
            double observed = IntStream.range(1, VOLUMES)
                            .mapToDouble(n -> residuals[n] * residuals[n - 1])
                            .sum()
                    / StatUtils.sumSq(residuals);
            double rho = correction.coefficient(observed);
            double error = Math.sqrt((1 - observed * observed) / 27);
            double errorOfRho =
                    (correction.coefficient(observed + error) - correction.coefficient(observed - error)) / 2;
            double[] at = effectAndVariance(y, rho);
            double slope = Math.log(effectAndVariance(y, rho + 1e-3)[1] / at[1]) / 1e-3;
            double degrees = 2 / (2.0 / 27 + Math.pow(slope * errorOfRho, 2));
            double t = at[0] / Math.sqrt(at[1]);
            assertThat(new double[] {
                        fit.mean[v], fit.rho[v], found.effect()[v], found.errors()[v], found.degrees()[v], found.z()[v]
                    })
                    .containsExactly(
                            new double[] {
                                StatUtils.mean(y), rho, at[0], Math.sqrt(at[1]), degrees, ZScores.of(t, degrees)
                            },
                            within(1e-5));
        }
    }

    /** The references come from the tails' logarithms, by SciPy's hyp2f1 and ndtri_exp. */
    @ParameterizedTest
    @CsvSource({"-9,40,-6.616414", "-70,1000,-42.121171", "400,300,43.387419"})
    void zHasTheTailOfTFarBeyondWhatADoubleHolds(double t, double degrees, double z) {
        assertThat(ZScores.of(t, degrees)).isCloseTo(z, within(1e-4));
        assertThat(ZScores.of(t, 0)).isNaN();
    }

    @Test
    void aConditionWithoutAResponseCostsNothingAndCannotBeTested() {
        Events more = Events.of(List.of(EVENTS.get(0), EVENTS.get(1), new Event("c", 61.9, 0, 1e-3)));
        Basis wider = new Basis(DesignMatrix.of(run, more, NuisanceRegressors.NONE, 64));
        assertThat(wider.residualDegrees()).isEqualTo(27);
        assertThat(StatUtils.sumSq(wider.contrast(new double[] {1, -1, 0})))
                .isCloseTo(StatUtils.sumSq(basis.contrast(new double[] {1, -1})), within(1e-9));
        assertThatThrownBy(() -> wider.contrast(new double[] {1, 0, -1}))
                .hasMessageContaining("'c' evokes no response");
    }

    private double[] effectAndVariance(double[] y, double rho) {
        RealMatrix precision = MatrixUtils.inverse(correlations(rho));
        RealMatrix inverse = MatrixUtils.inverse(Dense.around(x.transpose(), precision));
        RealVector values = MatrixUtils.createRealVector(y).mapSubtract(y[0]);
        RealVector beta = inverse.operate(x.preMultiply(precision.operate(values)));
        RealVector left = values.subtract(x.operate(beta));
        RealVector contrast = MatrixUtils.createRealVector(new double[] {1, -1, 0, 0, 0});
        return new double[] {
            contrast.dotProduct(beta),
            left.dotProduct(precision.operate(left)) / 27 * contrast.dotProduct(inverse.operate(contrast))
        };
    }

    private static RealMatrix correlations(double rho) {
        double[][] rows = new double[VOLUMES][VOLUMES];
        IntStream.range(0, VOLUMES).forEach(a -> Arrays.setAll(rows[a], b -> Math.pow(rho, Math.abs(a - b))));
        return Dense.rows(rows);
    }

    private static Image noise() {
        Random random = new Random(1);
        double[] state = new double[3];
        List<double[]> volumes = new ArrayList<>();
        for (int t = 0; t < VOLUMES; t++) {
            Arrays.setAll(state, v -> 0.3 * v * state[v] + random.nextGaussian());
            volumes.add(Arrays.stream(state).map(value -> 100 + value).toArray());
        }
        return Image.of(
                new Grid(3, 1, 1, Affine.scaling(3, 3, 3, 0, 0, 0)), volumes, Metadata.NONE.withRepetitionTime(2));
    }
}
