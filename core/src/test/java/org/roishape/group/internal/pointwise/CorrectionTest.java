package org.roishape.group.internal.pointwise;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CorrectionTest {
    private static final double[] MAXIMA = {5, 2, 3, 3, 1, 3, 4};

    @Test
    void theObservedMapAndEveryTieCountAsReachingAValue() {
        double[] values = {3, 3.5, 5, 6, 1, Double.NaN};
        Correction correction = Correction.of(values, MAXIMA, point -> values[point]);
        assertThat(correction.p()).containsExactly(6 / 8.0, 3 / 8.0, 2 / 8.0, 1 / 8.0, 1, Double.NaN);
        assertThat(correction.countUpTo(0.25)).isEqualTo(2);
    }

    @Test
    void anEnhancedValueOfEitherSignTiesWithOneThatDiffersByRounding() {
        assertThat(Correction.ofTfce(new double[] {3 + 1e-13, -3 - 1e-13, 3.01}, MAXIMA)
                        .p())
                .containsExactly(6 / 8.0, 6 / 8.0, 3 / 8.0);
    }
}
