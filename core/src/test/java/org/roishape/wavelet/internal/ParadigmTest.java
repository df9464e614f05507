package org.roishape.wavelet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.task.Seeds;

class ParadigmTest {
    private static Paradigm of(int volumes, double tr, double gap, Event... events) {
        return Paradigm.of(TaskRun.of(Runs.noise(1, 1, 1, volumes, 1), Events.of(List.of(events)), tr, 0), gap);
    }

    @Test
    void aBlockHoldsItsOnsetButNotItsEndWhateverTheRoundingOfTheTr() {
        assertThat(of(40, 0.7f, 0, new Event("a", 7, 7, 1), new Event("b", 14, 7, 1))
                        .transitions())
                .containsExactly(9, 19, 29);
    }

    @Test
    void overlappingConditionsFormBlocksOfTheirOwn() {
        Paradigm paradigm = of(30, 2, 0, new Event("a", 10, 20, 1), new Event("b", 20, 20, 1));
        assertThat(paradigm.transitions()).containsExactly(4, 9, 14, 19);
        assertThat(paradigm.states().get(12)).isEqualTo("a + b");
        assertThat(paradigm.warnings().get(0)).contains("overlap in 5 volumes");
    }

    @Test
    void trialsAreRefusedUnlessTheyMergeIntoBlocks() {
        Event[] trials = IntStream.range(0, 12)
                .mapToObj(n -> new Event("a", 10 + 2 * n + n / 6 * 20, 0.5, 1))
                .toArray(Event[]::new);
        assertThatThrownBy(() -> of(32, 2, 0, trials)).hasMessageContainingAll("event-related", "--merge-gap");
        assertThat(of(32, 2, 1.5, trials).transitions()).containsExactly(4, 10, 20, 26);
    }

    @Test
    void aShortRunOrOneWithoutTransitionsIsRefused() {
        assertThatThrownBy(() -> of(12, 2, 0, new Event("a", 8, 8, 1))).hasMessageContaining("12 volumes, too few");
        assertThatThrownBy(() -> of(30, 2, 0, new Event("a", 2, 58, 1))).hasMessageContaining("no transition");
    }

    @Test
    void shiftsKeepTheOrderAndReachEveryVolumeBetweenTheBlocksMiddles() {
        Paradigm paradigm = of(30, 2, 0, new Event("a", 2, 12, 1), new Event("b", 16, 24, 1));
        assertThat(paradigm.transitions()).containsExactly(0, 6, 7, 19);
        TreeSet<Integer> reached = new TreeSet<>();
        for (int n = 0; n < 200; n++) {
            int[] moved = paradigm.shifted(Seeds.stream(1, n));
            assertThat(moved).isSorted().doesNotHaveDuplicates().startsWith(0);
            IntStream.of(moved).skip(1).forEach(reached::add);
        }
        assertThat(reached)
                .containsExactlyElementsOf(IntStream.rangeClosed(4, 24).boxed().toList());
    }
}
