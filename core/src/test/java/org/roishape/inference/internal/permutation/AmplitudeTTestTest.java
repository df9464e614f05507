package org.roishape.inference.internal.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;

class AmplitudeTTestTest {
    @Test
    void aMissingValueCostsItsRowOrItsPair() {
        double[] values = {1, 4, Double.NaN, 7, 3, 2, 9};
        TwoGroups.Members groups = new TwoGroups.Members(new int[] {0, 1, 2}, new int[] {3, 4, 5, 6}, List.of());
        TwoGroups.Members pairs = new TwoGroups.Members(new int[] {3, 4, 5}, new int[] {0, 1, 2}, List.of());
        double[] a = {1, 4};
        assertThat(AmplitudeTTest.p(values, groups, false))
                .isCloseTo(new TTest().tTest(a, new double[] {7, 3, 2, 9}), within(1e-10));
        assertThat(AmplitudeTTest.p(values, pairs, true))
                .isCloseTo(new TTest().pairedTTest(a, new double[] {7, 3}), within(1e-10));
    }

    @Test
    void itIsWelchsOrThePairedTTest() {
        double[] values = new Random(7).doubles(12).toArray();
        double[] a = Arrays.copyOf(values, 6);
        double[] b = Arrays.copyOfRange(values, 6, 12);
        TwoGroups.Members rows = new TwoGroups.Members(
                IntStream.range(0, 6).toArray(), IntStream.range(6, 12).toArray(), List.of());
        assertThat(AmplitudeTTest.p(values, rows, false)).isCloseTo(new TTest().tTest(a, b), within(1e-10));
        assertThat(AmplitudeTTest.p(values, rows, true)).isCloseTo(new TTest().pairedTTest(a, b), within(1e-10));
        Arrays.setAll(values, n -> a[n % 6] * (n < 6 ? 1 : 1 + 3e-16));
        assertThat(AmplitudeTTest.p(values, rows, true))
                .as("rounding is no difference")
                .isEqualTo(1);
    }
}
