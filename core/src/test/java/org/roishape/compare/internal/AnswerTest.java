package org.roishape.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roishape.inference.internal.design.EffectSize;
import org.roishape.inference.internal.design.Estimate;

class AnswerTest {
    @Test
    void aDirectionNamesTheClearAxesThatCarryMuchOfTheShiftTheLargerFirst() {
        assertThat(direction(3, -4, 1)).isEqualTo("posterior, right");
        assertThat(direction(-3, 0, 9)).isEqualTo("superior");
        assertThat(direction(2.1, 1.9, 0)).as("only the first is clear").isEqualTo("right");
        assertThat(direction(-1, 0.1, -1.5)).as("none is clear").isEqualTo("inferior, left");
    }

    @Test
    void aCorrectedPOfExactlyTheLevelIsAFinding() {
        assertThat(new Finding.Significance(0.01, 0.05).isFound()).isTrue();
        assertThat(new Finding.Significance(0.01, 0.0501).isFound()).isFalse();
    }

    /** Each interval reaches 2 to either side. */
    private static String direction(double... shift) {
        List<List<Estimate>> effects = Arrays.stream(shift)
                .mapToObj(mm -> List.of(new Estimate("a - b", mm, 1, 60, mm - 2, mm + 2, EffectSize.NONE)))
                .toList();
        return new Answer(0, null, Aspect.POSITION, null, effects, null, "").direction();
    }
}
