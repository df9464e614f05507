package org.roishape.inference.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.table.Table;

class SignFlipsTest {
    @Test
    void everyPatternIsUsedOnceAsSoonAsSoManyAreAskedFor() {
        SignFlips all = new SignFlips(5, 32, 1);
        assertThat(IntStream.range(0, all.count()).mapToObj(r -> all.bits(r)[0]))
                .hasSize(32)
                .doesNotHaveDuplicates()
                .allMatch(bits -> bits < 32);
        assertThat(all.tried()).isEqualTo(32);
        SignFlips some = new SignFlips(5, 31, 1);
        assertThat(some.isExact()).isFalse();
        assertThat(some.tried()).isEqualTo(31);
        assertThat(some.count()).isEqualTo(32);
        assertThat(IntStream.of(30, 31, 32, 33, 64, 65)).noneMatch(many -> new SignFlips(many, 999, 1).isExact());
    }

    @Test
    void theFirstFlipsNoOneAndTheOthersEachSubjectHalfTheTime() {
        SignFlips flips = new SignFlips(129, 400, 1);
        long[][] bits = IntStream.range(0, 401).mapToObj(flips::bits).toArray(long[][]::new);
        assertThat(bits[0]).containsExactly(0, 0, 0);
        assertThat(IntStream.range(0, 129))
                .allMatch(subject -> Math.abs(IntStream.range(1, 401)
                                .map(r -> SignFlips.sign(bits[r], subject))
                                .sum())
                        < 80);
        assertThat(IntStream.range(0, 129).filter(subject -> SignFlips.sign(new long[] {2, 4, 0}, subject) == -1))
                .containsExactly(1, 66);
    }

    @Test
    void aMapOrPersonHasOneSignInAllRegionsAndALeftOutRowNone() {
        Table maps = Studies.parse("path group\np a\nq a\nr b\ns b\nt -\ns b\nr b\nq a\np a");
        List<int[]> regions = List.of(new int[] {0, 1, 2, 3, 4}, new int[] {5, 6, 7, 8});
        DesignModel byPath = DesignModel.of(maps, Studies.options("group", ""), regions, -1);
        assertThat(IntStream.range(0, 9).map(byPath::subject)).containsExactly(0, 1, 2, 3, -1, 3, 2, 1, 0);
        assertThat(byPath.conditions().rows()).containsExactly(0, 1, 2, 3, 5, 6, 7, 8);

        Table pairs = Studies.parse("couple task\nz go\nx go\ny go\nx stop\ny stop\nz stop");
        DesignModel paired = DesignModel.of(pairs, Studies.options("task", "couple"));
        assertThat(IntStream.range(0, 6).map(paired::subject)).containsExactly(2, 0, 1, 0, 1, 2);
    }

    @Test
    void subjectsGetTheirSignsByNameWhateverTheOrderOfTheRows() {
        Table table = Studies.parse("subject group\n10 a\n2 b\n1 a\n11 b\n3 a\n4 b");
        DesignModel model = DesignModel.of(table, Studies.options("group", ""));
        assertThat(IntStream.range(0, 6).map(model::subject)).containsExactly(4, 1, 0, 5, 2, 3);
        assertThat(IntStream.range(0, 6).map(model.fit()::subject)).containsExactly(0, 1, 2, 3, 4, 5);
        Table numberedByGroup = Studies.parse("subject group\n1 b\n2 b\n3 b\n1 a\n2 a\n3 a");
        assertThat(IntStream.range(0, 6).map(DesignModel.of(numberedByGroup, Studies.options("group", ""))::subject))
                .containsExactly(1, 3, 5, 0, 2, 4);
    }
}
