package org.roishape.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.cmrep.ShapeSpace;
import org.roishape.group.internal.GroupMaps;
import org.roishape.group.internal.GroupOptions;
import org.roishape.group.internal.GroupTests;
import org.roishape.group.internal.Place;
import org.roishape.image.Image;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

class ShapeEffectTest {
    @Test
    void tfceFindsASlopeWhereItWasPlantedInShapeCoordinates() {
        Table table = Cohorts.table(20, 20, 1);
        Random random = new Random(2);
        List<Image> samples = IntStream.range(0, 20)
                .mapToObj(row -> IntStream.range(0, ShapeSpace.GRID.size())
                        .mapToObj(ShapeSpace.GRID::world)
                        .mapToDouble(at -> Math.hypot(at[0], at[1]) > 0.6
                                ? Double.NaN
                                : random.nextGaussian() + (at[0] > 0.3 ? 0.1 * table.number(row, 2) : 0))
                        .toArray())
                .map(values -> ShapeSpace.mark(Image.of(ShapeSpace.GRID, values)))
                .toList();
        Values values = Values.DEFAULTS
                .with(DesignOptions.EFFECT, "age")
                .with(GroupOptions.TFCE, true)
                .with(GroupOptions.PERMUTATIONS, 39);
        GroupMaps maps = GroupTests.bootstrap(
                        DesignModel.of(table, values),
                        Map.of(Place.NONE, IntStream.range(0, table.size()).toArray()),
                        Cohorts.images(samples).toCohort(),
                        values,
                        Progress.NONE)
                .strongest()
                .maps();
        double[] p = maps.pTfce().values();
        assertThat(ShapeSpace.holds(maps.pTfce())).isTrue();
        assertThat(IntStream.range(0, p.length).filter(v -> p[v] <= 0.05).mapToObj(ShapeSpace.GRID::world))
                .hasSizeGreaterThan(100)
                .allMatch(at -> at[0] > 0.1);
    }
}
