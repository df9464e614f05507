package org.roishape.inference.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.inference.internal.ResampledTests.Scored;
import org.roishape.task.Progress;

class MinPTest {
    private static final int TESTS = 90;
    private static final int RESAMPLES = 200;

    @ParameterizedTest
    @CsvSource({"0, 1e9, 1", "0, 8, 1", "10, 1e9, 2", "10, 8, 2"})
    void itIsTheTextbookStepDownWhetherOrNotTheKeptRanksSettleIt(double shared, double steps, int passes) {
        Random random = new Random(3);
        double[] common = random.doubles(RESAMPLES).toArray();
        double[][] scores = new double[TESTS][];
        int[][] ranks = new int[TESTS][];
        for (int test = 0; test < TESTS; test++) {
            double[] own = Arrays.stream(common)
                    .map(x -> Math.rint(steps * (shared * x + random.nextDouble())) + 1)
                    .map(x -> Math.rint(x / Math.max(1, steps / 1e6)))
                    .toArray();
            own[0] = own[1 + test];
            scores[test] = own;
            ranks[test] = Arrays.stream(own)
                    .mapToInt(x -> (int) Arrays.stream(own).filter(y -> y >= x).count())
                    .toArray();
        }
        AtomicInteger calls = new AtomicInteger();
        ResampledTests<Integer> tests = new ResampledTests<>(
                TESTS,
                RESAMPLES,
                n -> new Scored<>(calls.incrementAndGet(), scores[n], UnaryOperator.identity()),
                EnumSet.of(FamilyWise.MIN_P),
                Progress.NONE);

        double[] single = Arrays.stream(ranks)
                .mapToDouble(own -> IntStream.range(0, RESAMPLES)
                                .filter(r -> Arrays.stream(ranks)
                                        .anyMatch(other -> other[0] >= own[0] && other[r] <= own[0]))
                                .count()
                        / (double) RESAMPLES)
                .toArray();
        for (int test = 0; test < TESTS; test++) {
            int rank = ranks[test][0];
            assertThat(tests.p(test)).isEqualTo(rank / (double) RESAMPLES);
            assertThat(tests.familyWiseP(test, FamilyWise.MIN_P))
                    .isEqualTo(IntStream.range(0, TESTS)
                            .filter(n -> ranks[n][0] <= rank)
                            .mapToDouble(n -> single[n])
                            .max()
                            .orElseThrow());
        }
        assertThat(calls).hasValue(passes * TESTS);
    }
}
