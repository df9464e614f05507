package org.roishape.glm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.glm.ActivationMap;
import org.roishape.glm.Confounds;
import org.roishape.glm.GlmSettings;
import org.roishape.glm.Haemodynamics;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Smoothing;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

class ActivationMapTest {
    private static final GlmSettings A_MINUS_B = GlmSettings.defaults().withContrast("a - b");

    private static List<Event> blocks(int volumes) {
        return IntStream.range(0, (2 * volumes - 10) / 36)
                .mapToObj(n -> new Event(n % 2 == 0 ? "a" : "b", 10 + 36 * n, 20, 1))
                .toList();
    }

    /** AR(1) noise of variance 1 about 1000, with a TR of 2 s. */
    private static Image noise(int side, int volumes, double rho, long seed) {
        Grid grid = new Grid(side, side, side, Affine.scaling(3, 3, 3, 0, 0, 0));
        Random random = new Random(seed);
        double[] state = new double[grid.size()];
        List<double[]> all = new ArrayList<>();
        for (int t = 0; t < volumes; t++) {
            double fresh = t == 0 ? 1 : Math.sqrt(1 - rho * rho);
            Arrays.setAll(state, v -> rho * state[v] + fresh * random.nextGaussian());
            all.add(Arrays.stream(state).map(value -> 1000 + value).toArray());
        }
        return Image.of(grid, all, Metadata.NONE.withRepetitionTime(2));
    }

    private static TaskRun run(Image bold) {
        return TaskRun.of(bold, Events.of(blocks(bold.volumes())));
    }

    private static ActivationMap fit(Image bold, GlmSettings settings) {
        return ActivationMap.fit(run(bold), Confounds.NONE, null, settings, Progress.NONE);
    }

    private static Confounds confounds(double[] values) {
        Table.Builder table = Table.builder(List.of(new Column("c", Column.Type.NUMBER, "")));
        Arrays.stream(values).forEach(value -> table.add(List.of(value)));
        return Confounds.of(table.build(), List.of());
    }

    @Property(tries = 15, seed = "3")
    void equalsLeastSquaresOnWhitenedData(@ForAll @DoubleRange(min = -0.6, max = 0.9) double truth, @ForAll long seed) {
        Image bold = noise(1, 70, truth, seed);
        DesignMatrix design = DesignMatrix.of(run(bold), run(bold).events(), NuisanceRegressors.NONE, 128);
        Basis basis = new Basis(design);
        Sums sums = new Sums(basis, new int[] {0});
        double[] series =
                IntStream.range(0, 70).mapToDouble(t -> bold.values(t)[0]).toArray();
        IntStream.range(0, 70).forEach(t -> sums.add(new double[] {series[t] - series[0]}, t));
        VoxelFit fit = VoxelFit.of(
                basis, basis.contrast(new double[] {1, -1}), NoiseModel.AR1, new Autocorrelation(basis), sums, 0);

        RealMatrix whiten = MatrixUtils.createRealIdentityMatrix(70);
        whiten.setEntry(0, 0, Math.sqrt(1 - fit.rho() * fit.rho()));
        IntStream.range(1, 70).forEach(t -> whiten.setEntry(t, t - 1, -fit.rho()));
        RealMatrix x =
                whiten.multiply(MatrixUtils.createRealMatrix(design.columns().toArray(double[][]::new))
                        .transpose());
        RealVector y = MatrixUtils.createRealVector(whiten.operate(series));
        RealMatrix inverse = MatrixUtils.inverse(x.transpose().multiply(x));
        RealVector beta = inverse.operate(x.preMultiply(y));
        double variance = Math.pow(y.getDistance(x.operate(beta)), 2) / (70 - x.getColumnDimension());
        double effect = beta.getEntry(0) - beta.getEntry(1);
        double spread = inverse.getEntry(0, 0) + inverse.getEntry(1, 1) - 2 * inverse.getEntry(0, 1);
        assertThat(fit.effect()).isCloseTo(effect, within(1e-7));
        assertThat(fit.t()).isCloseTo(effect / Math.sqrt(variance * spread), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.6})
    void falsePositivesAreNominalOnAutocorrelatedNoise(double rho) {
        double[] z = fit(noise(25, 120, rho, 7), A_MINUS_B).z().values();
        assertThat(Arrays.stream(z).filter(value -> value > 1.6449).count() / (double) z.length)
                .isBetween(0.042, 0.058);
        assertThat(Arrays.stream(z).filter(value -> Math.abs(value) > 2.5758).count() / (double) z.length)
                .isBetween(0.007, 0.013);
    }

    @Test
    void theResponseMatchesANumericalConvolutionAndLevelsOutAtOne() {
        double[] block = Haemodynamics.response(List.of(new Event("a", 3, 7, 2)), 40, 1);
        List<Event> impulses = IntStream.range(0, 700)
                .mapToObj(n -> new Event("a", 3.005 + n / 100.0, 0, 0.02))
                .toList();
        assertThat(block).containsExactly(Haemodynamics.response(impulses, 40, 1), within(1e-5));
        assertThat(Haemodynamics.response(List.of(new Event("a", 0, 200, 1)), 60, 1)[59])
                .isCloseTo(1, within(1e-8));
        // (5^5 / 5! - 5^15 / (6 * 15!)) / e^5, over the area of 5/6.
        assertThat(Haemodynamics.response(List.of(new Event("a", 0, 0, 1)), 6, 1)[5])
                .isCloseTo(0.210529, within(1e-6));
    }

    /** The first five are SciPy's norm.isf(t.sf(t, dof)). */
    @ParameterizedTest
    @CsvSource({
        "2,10,1.790409932268829",
        "-3.5,27.3,-3.1530358527849423",
        "6,100,5.5316407476571285",
        "12,50,8.197108556041119",
        "30,300,20.378286228072614",
        "0,20,0"
    })
    void zHasTheTailOfT(double t, double degrees, double z) {
        assertThat(ZScores.of(t, degrees)).isCloseTo(z, within(1e-7));
    }

    @Test
    void zKeepsRisingWhereTheTailUnderflows() {
        double[] z = IntStream.range(400, 700)
                .mapToDouble(n -> ZScores.of(n / 10.0, 1000))
                .toArray();
        assertThat(IntStream.range(1, z.length).mapToDouble(n -> z[n] - z[n - 1]))
                .allSatisfy(step -> assertThat(step).isBetween(0.02, 0.06));
        assertThat(z[z.length - 1]).isGreaterThan(40);
    }

    @Test
    void recoversAnEffectUnderATrendAndAConfound() {
        Image bold = noise(6, 200, 0.3, 1);
        double[] response = Haemodynamics.response(
                blocks(200).stream().filter(e -> e.condition().equals("a")).toList(), 200, 2);
        Random random = new Random(2);
        double[] motion =
                Arrays.stream(response).map(r -> r + random.nextGaussian()).toArray();
        for (int t = 0; t < 200; t++) {
            for (int v = 0; v < 216; v++) {
                bold.values(t)[v] += 3 * response[t] + 5 * motion[t] + 0.1 * t;
            }
        }
        ActivationMap map = ActivationMap.fit(run(bold), confounds(motion), null, A_MINUS_B, Progress.NONE);
        assertThat(Arrays.stream(map.effect().values()).average().orElseThrow()).isCloseTo(3, within(0.15));
    }

    @Test
    void flatNoiselessAndMissingVoxelsAreNanAndCounted() {
        Image bold = noise(3, 60, 0, 1);
        double[] before = fit(bold, A_MINUS_B).t().values();
        for (int t = 0; t < 60; t++) {
            bold.values(t)[0] = 0;
            bold.values(t)[1] = 1234.5;
            bold.values(t)[2] = Math.cos(Math.PI * (t + 0.5) / 60);
        }
        bold.values(0)[3] = Double.NaN;
        bold.values(59)[4] = Double.POSITIVE_INFINITY;
        Arrays.fill(before, 0, 5, Double.NaN);
        ActivationMap map = fit(bold, A_MINUS_B);
        assertThat(Arrays.equals(map.t().values(), before)).isTrue();
        assertThat(ActivationMap.COLUMNS.values(map).subList(7, 10)).containsExactly(22, 3, 2);
        assertThat(map.warnings()).singleElement().asString().contains("2 voxels are not finite");
    }

    @Test
    void theMemoryAllowedChangesNothing() {
        Image bold = noise(12, 50, 0.3, 4);
        bold.values(7)[1500] = Double.NaN;
        GlmSettings smoothed = A_MINUS_B.withSmoothing(5);
        BitSet all = new BitSet();
        all.set(0, bold.grid().size());
        Values same = Values.DEFAULTS.with(GlmOptions.CONTRAST, "a - b").with(GlmOptions.SMOOTHING, 5.0);
        ContrastMaps inPasses = new ContrastMaps(run(bold), NuisanceRegressors.NONE, all, same, 50_000, Progress.NONE);
        assertThat(Arrays.equals(inPasses.z().values(), fit(bold, smoothed).z().values()))
                .isTrue();
    }

    @Test
    void smoothingEqualsFittingSmoothedVolumes() {
        Image bold = noise(5, 50, 0.3, 4);
        List<double[]> smooth = IntStream.range(0, 50)
                .mapToObj(t -> Smoothing.gaussian(bold.grid(), bold.values(t), 6))
                .toList();
        assertThat(fit(bold, A_MINUS_B.withSmoothing(6)).t().values())
                .containsExactly(
                        fit(Image.of(bold.grid(), smooth, bold.metadata()), A_MINUS_B)
                                .t()
                                .values(),
                        within(1e-8));
    }

    @Test
    void aMaskOnAnotherGridLimitsTheFit() {
        Image mask = Image.of(new Grid(2, 1, 1, Affine.scaling(-6, 99, 99, 7.5, 0, 0)), new double[] {Double.NaN, 1});
        double[] t = ActivationMap.fit(run(noise(4, 50, 0, 1)), Confounds.NONE, mask, A_MINUS_B, Progress.NONE)
                .t()
                .values();
        assertThat(IntStream.range(0, 64)).allMatch(v -> Double.isFinite(t[v]) == v % 4 < 2);
    }

    @Test
    void aNearIntegerMaskIsRoundedAndAProbabilityMapRefused() {
        TaskRun run = run(noise(2, 50, 0, 1));
        Image near = Image.of(run.bold().grid(), new double[] {0.003, 0.9912, 0.003, 0.003, 0, 0, 2.02, 0});
        ActivationMap map = ActivationMap.fit(run, Confounds.NONE, near, A_MINUS_B, Progress.NONE);
        assertThat(IntStream.range(0, 8).filter(v -> Double.isFinite(map.t().values()[v])))
                .containsExactly(1, 6);
        Image soft = Image.of(run.bold().grid(), new double[] {0.3, 0.9, 0, 0, 0, 0, 0, 0});
        assertThatThrownBy(() -> ActivationMap.fit(run, Confounds.NONE, soft, A_MINUS_B, Progress.NONE))
                .hasMessageContaining("probability map");
    }

    @Test
    void modelsThatCannotBeFittedSayWhy() {
        TaskRun brief = TaskRun.of(noise(2, 9, 0, 1), Events.of(List.of(new Event("a", 2, 10, 1))));
        assertThatThrownBy(() -> ActivationMap.fit(brief, Confounds.NONE, null, GlmSettings.defaults(), Progress.NONE))
                .hasMessageContaining("9 volumes are too few for 2 regressors");
        TaskRun run = run(noise(2, 60, 0, 1));
        Confounds copy = confounds(DesignMatrix.of(run, run.events(), NuisanceRegressors.NONE, 0)
                .columns()
                .get(0));
        assertThatThrownBy(() -> ActivationMap.fit(run, copy, null, A_MINUS_B, Progress.NONE))
                .hasMessageContaining("cannot be estimated");
        assertThat(ActivationMap.fit(run, copy, null, A_MINUS_B.withContrast("b"), Progress.NONE)
                        .warnings())
                .anyMatch(text -> text.contains("Only 4 of the 5 regressors"));
        assertThat(fit(noise(2, 60, 0, 1), A_MINUS_B.withContrast("2*a - b")).warnings())
                .anyMatch(text -> text.contains("does not sum to 0"));
    }
}
