package org.roishape.group;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.roishape.group.internal.permutation.TTestModel;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Smoothing;
import org.roishape.table.Column;
import org.roishape.table.Table;

/** Small seeded cohorts with every kind of design column. */
public final class Cohorts {
    private Cohorts() {}

    /** Rows below {@code first} are group a. With equal groups, {@code pair} matches them; {@code age} is per pair. */
    public static Table table(int rows, int first, long seed) {
        Random random = new Random(seed);
        double[] ages = random.doubles(rows, 20, 60).toArray();
        Table.Builder table = Table.builder(Stream.of("group", "pair", "age", "motion", "site")
                .map(Column::text)
                .toList());
        for (int row = 0; row < rows; row++) {
            double motion = random.nextGaussian() + (row < first ? 1 : 0);
            table.add(List.of(
                    row < first ? "a" : "b",
                    "p" + (1000 + row % first),
                    "" + ages[row % first],
                    "" + motion,
                    "s" + row % 3));
        }
        return table.build();
    }

    /** Smooth noise of about unit size. */
    public static List<Image> noise(Grid grid, int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> DoubleStream.generate(() -> 4 * random.nextGaussian())
                        .limit(grid.size())
                        .toArray())
                .limit(count)
                .map(values -> Image.of(grid, Smoothing.gaussian(grid, values, 4)))
                .toList();
    }

    public static Grid grid(int nx, int ny, int nz) {
        return new Grid(nx, ny, nz, Affine.scaling(2, 2, 2, 0, 0, 0));
    }

    static GroupImages images(List<Image> maps) {
        return GroupImages.of(row -> "map" + row, maps::get);
    }

    static GroupModel model(Table table, TTestModel.Kind kind, String... covariates) {
        return GroupModel.of(
                table,
                kind == TTestModel.Kind.ONE_SAMPLE ? "" : "group",
                kind == TTestModel.Kind.PAIRED ? "pair" : "",
                List.of(covariates));
    }
}
