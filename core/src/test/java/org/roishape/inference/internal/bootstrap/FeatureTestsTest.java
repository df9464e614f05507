package org.roishape.inference.internal.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.Studies;
import org.roishape.inference.internal.design.Variance;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

class FeatureTestsTest {
    private static final FeatureTests.Settings SETTINGS = new FeatureTests.Settings(200, 3, 0.01);

    @ParameterizedTest
    @CsvSource({"group,age", "site,motion", "age:group,site", "time,age", "time:group,motion", "task:time,motion"})
    void everyResampleEqualsARefit(String effect, String covariate) {
        Table table = Studies.repeated(70, 3, 1).where(row -> row % 11 != 0);
        double[][] features = Studies.noise(3, table.size(), 2);
        Arrays.fill(features[1], 20, 60, Double.NaN);
        Measurements data = Measurements.of(features, Studies.noise(1, table.size(), 3));
        for (Variance variance : Variance.values()) {
            DesignModel model = DesignModel.of(
                    table, Studies.options(effect, "subject", covariate).with(DesignOptions.VARIANCE, variance));
            double[] scores = FeatureTests.scores(model, data, SETTINGS, Progress.NONE);
            for (int resample : new int[] {0, 1, 77, 200}) {
                assertThat(scores[resample])
                        .isCloseTo(
                                refit(
                                        data.fit(model),
                                        features,
                                        model.flips(200, 3).bits(resample)),
                                withinPercentage(1e-7));
            }
        }
    }

    @Test
    void twoConditionsOfFewSubjectsGiveTheExactSignTest() {
        Table table = Studies.repeated(7, 1, 1);
        double[] values = Studies.noise(1, 14, 5)[0];
        int asLarge = 0;
        for (int signs = 0; signs < 128; signs++) {
            asLarge += Math.abs(signedSum(values, signs)) >= Math.abs(signedSum(values, 0)) - 1e-12 ? 1 : 0;
        }
        FeatureResult result = run(DesignModel.of(table, Studies.options("task", "subject")), new double[][] {values})
                .get(0);
        assertThat(result.exact()).isTrue();
        assertThat(result.p()).isEqualTo(asLarge / 128.0);
        assertThat(result.statistic())
                .isCloseTo(result.estimates().get(0).get(0).t(), within(1e-9));
    }

    @Test
    void copiesOfAnRoiCostTheFamilyNothingAndThreadsChangeNothing() {
        DesignModel model = DesignModel.of(Studies.independent(40, 1), Studies.options("age", ""));
        double[][] features = Studies.noise(2, 40, 9);
        List<FeatureResult> copies = run(model, features, features, features);
        assertThat(copies).allMatch(each -> each.familyWiseP() == each.p());
        assertThat(Parallel.map(2, "", Progress.NONE, n -> run(model, features, features, features)))
                .containsOnly(copies);
    }

    @Test
    void unitsAndConstantFeaturesChangeNothing() {
        DesignModel model = DesignModel.of(Studies.independent(40, 1), Studies.options("site", ""));
        double[][] plain = Studies.noise(2, 40, 9);
        double[][] scaled = {
            Arrays.stream(plain[0]).map(value -> 1e-150 * value).toArray(),
            Arrays.stream(plain[0]).map(value -> 0.1).toArray(),
            Arrays.stream(plain[1]).map(value -> 1e4 - value).toArray()
        };
        List<FeatureResult> results = run(model, plain, scaled);
        assertThat(results.get(1).statistic()).isCloseTo(results.get(0).statistic(), within(1e-8));
        assertThat(results.get(1).note()).contains("1 of 3 features constant");
    }

    @Test
    void anRoiThatLacksALevelGetsANoteAndStaysOutOfTheFamily() {
        DesignModel model = DesignModel.of(Studies.independent(40, 1), Studies.options("group", ""));
        double[][] whole = Studies.noise(1, 40, 9);
        double[][] lacking = {
            IntStream.range(0, 40)
                    .mapToDouble(row -> row % 4 == 0 ? Double.NaN : whole[0][row])
                    .toArray()
        };
        List<FeatureResult> results = run(model, lacking, whole, new double[1][40]);
        assertThat(results.get(0).note())
                .isEqualTo("not tested: no subject has group 'a', and a test needs at least two");
        assertThat(results.get(0).leftOut()).isEqualTo(10);
        assertThat(results.get(1).falseDiscoveryP()).isEqualTo(results.get(1).p());
        assertThat(results.get(2).note()).isEqualTo("not tested: no feature varies");
    }

    @Test
    void canBeCancelledWithinAnRoi() {
        DesignModel model = DesignModel.of(Studies.independent(40, 1), Studies.options("age", ""));
        Progress cancelled = new Progress() {
            @Override
            public void update(double fraction, String activity) {}

            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> FeatureTests.run(
                        model, 1, roi -> Measurements.of(Studies.noise(1, 40, 1)), SETTINGS, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    private static List<FeatureResult> run(DesignModel model, double[][]... rois) {
        return FeatureTests.run(model, rois.length, roi -> Measurements.of(rois[roi]), SETTINGS, Progress.NONE);
    }

    private static double signedSum(double[] values, int signs) {
        return IntStream.range(0, 7)
                .mapToDouble(s -> (values[2 * s] - values[2 * s + 1]) * ((signs >> s & 1) == 0 ? 1 : -1))
                .sum();
    }

    private static double refit(Fit fit, double[][] features, long[] bits) {
        int width = features.length;
        int size = width * fit.tested();
        double[][] residuals = Arrays.stream(features).map(fit::nullResiduals).toArray(double[][]::new);
        fit.reweigh(residuals);
        RealVector effect = MatrixUtils.createRealVector(new double[size]);
        for (int f = 0; f < width; f++) {
            for (int block = 0; block < fit.blocks(); block++) {
                for (int n = fit.start(block); n < fit.start(block + 1); n++) {
                    residuals[f][n] *= SignFlips.sign(bits, fit.subject(block));
                }
            }
            for (int j = 0; j < fit.tested(); j++) {
                effect.setEntry(j * width + f, Vectors.dot(fit.basis()[fit.nuisance() + j], residuals[f]));
            }
            for (double[] vector : fit.basis()) {
                Vectors.removeAlong(vector, residuals[f]);
            }
        }
        RealMatrix covariance = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int m = 0; m < size; m++) {
                double entry = covariance(fit, i / width, residuals[i % width], m / width, residuals[m % width]);
                covariance.setEntry(i, m, i % width == m % width ? entry : 0.99 * entry);
            }
        }
        return new LUDecomposition(covariance).getSolver().solve(effect).dotProduct(effect) / size;
    }

    private static double covariance(Fit fit, int j, double[] one, int k, double[] other) {
        if (fit.variance() == Variance.EQUAL) {
            return j == k ? Vectors.dot(one, other) / fit.degreesOfFreedom() : 0;
        }
        return IntStream.range(0, fit.blocks())
                .mapToDouble(block -> Vectors.dot(fit.sandwich()[j], one, fit.start(block), fit.start(block + 1))
                        * Vectors.dot(fit.sandwich()[k], other, fit.start(block), fit.start(block + 1)))
                .sum();
    }
}
