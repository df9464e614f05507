package org.roishape.inference.internal.permutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.inference.internal.TestOptions;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

class RelabellingsTest {
    /** Scores a labelling by which of the ROI's own units it puts in group A, a bit for each. */
    private static final class Members implements Separation {
        @Override
        public double statistic(double score) {
            return score;
        }

        @Override
        public Scorer scorer(int[] bits, int words) {
            return (labellings, count, scores, offset) -> {
                for (int n = 0; n < count; n++) {
                    for (int unit = 0; unit < bits.length; unit++) {
                        scores[offset + n] += (labellings[n * words + bits[unit] / 64] >>> bits[unit] & 1) << unit;
                    }
                }
            };
        }
    }

    @Test
    void onlyTheFirstFlipOfManyPairsIsTheObservedOne() {
        double[] found = Relabellings.random(
                        40, 40, false, Values.DEFAULTS.with(TestOptions.PERMUTATIONS, 9), Progress.NONE)
                .scores(new Members(), IntStream.range(0, 40).toArray(), new double[10], Progress.NONE);

        assertThat(found).startsWith(Math.pow(2, 40) - 1).doesNotHaveDuplicates();
    }

    @Test
    void anRoiThatLacksSubjectsKeepsItsGroupSizesAndGetsEachOfItsLabellingsAlike() {
        Relabellings joint =
                Relabellings.random(70, 30, true, Values.DEFAULTS.with(TestOptions.PERMUTATIONS, 3000), Progress.NONE);
        double[] found = joint.scores(new Members(), new int[] {0, 29, 30, 64, 69}, new double[3001], Progress.NONE);

        assertThat(joint.count()).isEqualTo(3001);
        assertThat(found[0]).isEqualTo(0b11);
        assertThat(Arrays.stream(found).boxed().collect(Collectors.groupingBy(Double::intValue, Collectors.counting())))
                .hasSize(10)
                .allSatisfy((members, times) -> {
                    assertThat(Integer.bitCount(members)).isEqualTo(2);
                    assertThat(times).isBetween(240L, 360L);
                });
    }
}
