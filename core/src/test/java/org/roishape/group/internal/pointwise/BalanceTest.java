package org.roishape.group.internal.pointwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static final int ARRANGEMENTS = 100;

    /** Under the null hypothesis any arrangement may be the observed one, so each takes that place in turn. */
    @Test
    void rejectsAsManyArrangementsAsItsLevelAllowsWhateverTheUnits() {
        Random random = new Random(2);
        List<double[]> maxima = Stream.of(1000.0, 1.0)
                .map(unit ->
                        random.doubles(ARRANGEMENTS).map(value -> unit * value).toArray())
                .toList();
        int[] byKind = new int[2];
        int any = 0;
        for (int n = 0; n < ARRANGEMENTS; n++) {
            int seen = n;
            double[] observed = maxima.stream().mapToDouble(kind -> kind[seen]).toArray();
            List<double[]> others = maxima.stream()
                    .map(kind -> IntStream.range(0, ARRANGEMENTS)
                            .filter(s -> s != seen)
                            .mapToDouble(s -> kind[s])
                            .toArray())
                    .toList();
            Balance balance = new Balance(others, observed);
            boolean rejected = false;
            for (int kind = 0; kind < 2; kind++) {
                double[] value = {observed[kind]};
                if (balance.across(Correction.of(value, others.get(kind), point -> value[0]))
                                .p()[0]
                        <= 0.1) {
                    byKind[kind]++;
                    rejected = true;
                }
            }
            any += rejected ? 1 : 0;
        }

        assertThat(any).isBetween(9, 10);
        assertThat(byKind[1]).isEqualTo(byKind[0]).isGreaterThanOrEqualTo(5);
    }
}
