package org.roishape.inference.internal.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.inference.internal.NominalScale;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.Studies;
import org.roishape.inference.internal.design.Variance;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.task.Progress;
import org.roishape.testing.Dense;

/** What a region's test reports beside its statistic. */
class FeatureResultTest {
    private static final FeatureTests.Settings SETTINGS = new FeatureTests.Settings(99, 1, 0);

    @ParameterizedTest
    @ValueSource(strings = {"group", "site"})
    void weightsAreFishersDiscriminant(String effect) {
        DesignModel model = model(20, effect, Variance.UNEQUAL);
        Fit fit = model.fit();
        for (int seed = 0; seed < 4; seed++) {
            double[][] features = Studies.noise(3, 20, 7919L * seed);
            features[1] = MathArrays.scale(50, features[1]);
            RealMatrix y = Dense.rows(Arrays.stream(features).map(fit::reduce).toArray(double[][]::new));
            RealMatrix x = Dense.columns(List.of(fit.basis()));
            RealMatrix scatter = Dense.around(y, Dense.residualMaker(x, x.transpose()));
            RealMatrix effects = y.multiply(x).getSubMatrix(0, 2, 1, fit.tested());
            RealMatrix ratio = MatrixUtils.inverse(scatter).multiply(effects.multiply(effects.transpose()));
            double[] expected = {1, 1, 1};
            for (int round = 0; round < 500; round++) {
                expected = unit(ratio.operate(expected));
            }
            expected = MathArrays.scale(Math.signum(Vectors.dot(expected, effects.getColumn(0))), expected);
            double[] found = run(model, features).results().get(0).weights().stream()
                    .mapToDouble(each -> each)
                    .toArray();
            assertThat(unit(found)).containsExactly(expected, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void pCountsTheResamplesAndTheDetectableSizeTheirFifthHighest(int sign) {
        DesignModel model = model(30, "age", Variance.EQUAL);
        double[] values = MathArrays.scale(sign, Studies.noise(1, 30, 3)[0]);
        Fit fit = model.fit();
        double[] t = IntStream.range(0, 100)
                .mapToDouble(r -> {
                    long[] bits = model.flips(99, 1).bits(r);
                    double[] flipped = fit.nullResiduals(values);
                    Arrays.setAll(flipped, n -> flipped[n] * SignFlips.sign(bits, fit.subject(n)));
                    return fit.statistic(flipped);
                })
                .toArray();
        FeatureTests tests = run(model, new double[][] {values});
        FeatureResult result = tests.results().get(0);
        double[] squares = Arrays.stream(t).map(each -> each * each).sorted().toArray();
        assertThat(result.statistic()).isCloseTo(t[0], within(1e-9));
        assertThat(result.p())
                .isEqualTo(tests.maxStatisticP(0))
                .isEqualTo(Arrays.stream(squares)
                                .filter(each -> each >= t[0] * t[0])
                                .count()
                        / 100.0);
        NominalScale scale = new NominalScale(1, 1, 28);
        Estimate slope = result.estimates().get(0).get(0);
        assertThat(tests.detectable(0, 0.05))
                .isCloseTo(slope.standardError() * scale.detectable(scale.evidence(squares[95])), within(1e-9));
        assertThat(run(model(8, "group", Variance.EQUAL), Studies.noise(1, 8, 1))
                        .detectable(0, 0.05))
                .as("with too few subjects")
                .isNaN();
    }

    @Test
    void anUndefinedScoreCountsAsMuchAsItIsRare() {
        NominalScale scale = new NominalScale(1, 1, 9);
        double[] scores = {2, Scores.UNDEFINED / 3, 1, 0, Scores.UNDEFINED / 3, 4};
        assertThat(Scores.evidence(scores, scale))
                .containsExactly(scale.evidence(2), Math.log(3), scale.evidence(1), 0, Math.log(3), scale.evidence(4));
    }

    @Test
    void aFeatureThatTheDesignExplainsWhollyIsNotTested() {
        double[] byGroup = IntStream.range(0, 20)
                .mapToDouble(row -> row % 4 == 0 ? 0.7 : 0.1)
                .toArray();
        double[] noise = Studies.noise(1, 20, 1)[0];
        noise[3] = Double.NaN;
        for (Variance variance : Variance.values()) {
            FeatureResult result = run(model(20, "group", variance), new double[][] {noise, byGroup})
                    .results()
                    .get(0);
            assertThat(result.isTested()).isFalse();
            assertThat(new int[] {result.subjects(), result.rows(), result.leftOut()})
                    .containsExactly(19, 19, 1);
        }
    }

    @Test
    void twoFeaturesOfThreeLevelsGiveAnFAndTheirCopiesNoTest() {
        double[][] features = Studies.noise(2, 20, 1);
        features[0][3] = Double.NaN;
        for (Variance variance : Variance.values()) {
            DesignModel model = model(20, "site", variance);
            FeatureResult result = run(model, features).results().get(0);
            assertThat(result.isT()).isFalse();
            assertThat(result.leftOut()).isEqualTo(1);
            double[][] copies = {features[1], MathArrays.scale(3, features[1])};
            assertThat(run(model, copies).results().get(0).isTested()).isFalse();
        }
    }

    /** Every difference is 1 or -1, so the signs that make all alike leave no spread. */
    @Test
    void aResampleWithoutSpreadIsUndefinedAndTheOthersAreNot() {
        DesignModel model = DesignModel.of(Studies.repeated(13, 1, 1), Studies.options("task", "subject"));
        double[] values = IntStream.range(0, 26)
                .mapToDouble(row -> row % 2 == 1 ? 0 : row == 0 ? -1 : 1)
                .toArray();
        double[] scores = FeatureTests.scores(
                model, Measurements.of(new double[][] {values}), new FeatureTests.Settings(8192, 1, 0), Progress.NONE);
        assertThat(IntStream.range(0, scores.length).filter(r -> scores[r] == Scores.UNDEFINED))
                .containsExactly(1, 8190);
        for (int r : new int[] {0, 2, 4095, 4096, 8191}) {
            double sum = 13 - 2 * Integer.bitCount(r ^ 1);
            assertThat(scores[r]).isCloseTo(12 * sum * sum / (169 - sum * sum), within(1e-9));
        }
    }

    private static double[] unit(double[] vector) {
        return MathArrays.scale(1 / MathArrays.safeNorm(vector), vector);
    }

    private static DesignModel model(int subjects, String effect, Variance variance) {
        return DesignModel.of(
                Studies.independent(subjects, 1), Studies.options(effect, "").with(DesignOptions.VARIANCE, variance));
    }

    private static FeatureTests run(DesignModel model, double[][] features) {
        return new FeatureTests(model, 1, only -> Measurements.of(features), SETTINGS, Progress.NONE);
    }
}
