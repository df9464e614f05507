package org.roishape.inference.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreRankerTest {
    private static final int RESAMPLES = 20_000;
    private static final int DEPTH = 3_000;

    /** Every third score is sampled, so raising those misleads the sample. */
    @ParameterizedTest
    @CsvSource({"1e9, 1", "50, 1", "1e9, 100", "1e9, 0.01"})
    void theBestScoresGetTheRanksOfAPlainSort(double steps, double ofEveryThird) {
        Random random = new Random(1);
        double[] scores = IntStream.range(0, RESAMPLES)
                .mapToDouble(
                        n -> Math.rint(-steps * Math.log(random.nextDouble()) / 100) * (n % 3 == 0 ? ofEveryThird : 1))
                .toArray();
        scores[0] = 0;
        double[] sorted = Arrays.stream(scores).sorted().toArray();
        int[] found = new int[RESAMPLES];
        Exceedances best = new ScoreRanker().of(scores, DEPTH);
        IntStream.range(0, best.ranks().length).forEach(n -> found[best.resamples()[n]] = best.ranks()[n]);

        int[] wanted = IntStream.range(0, RESAMPLES)
                .map(n -> RESAMPLES + 1 + Arrays.binarySearch(sorted, scores[n] - 1e-4))
                .toArray();
        assertThat(IntStream.range(0, RESAMPLES)
                        .filter(n -> found[n] != wanted[n] && (found[n] > 0 || wanted[n] <= DEPTH)))
                .isEmpty();
    }

    @Test
    void scoresThatDifferByRoundingShareARank() {
        Exceedances all = new ScoreRanker().of(new double[] {0, 1e-25, 1, 1 + 5e-10, 1 + 2e-8}, 5);
        assertThat(all.ranks()).containsExactly(5, 5, 3, 3, 1);
    }

    @Test
    void anInfiniteScoreReachesItselfAndNoNumberReachesNothing() {
        double endless = Double.POSITIVE_INFINITY;
        assertThat(Exceedances.size(new double[] {endless, 1e300, endless})).isEqualTo(2);
        assertThat(Exceedances.size(new double[] {1, Double.NaN, endless - endless, endless, -endless, 1}))
                .isEqualTo(3);
    }
}
