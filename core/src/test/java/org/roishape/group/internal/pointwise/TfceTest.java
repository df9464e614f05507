package org.roishape.group.internal.pointwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.roishape.image.Affine;
import org.roishape.image.Grid;

class TfceTest {
    private static Grid grid(int nx, int ny, int nz) {
        return new Grid(nx, ny, nz, Affine.scaling(2, 2, 2, 0, 0, 0));
    }

    private static Tfce on(Grid grid) {
        return new Tfce(
                Neighbourhood.faces(grid, IntStream.range(0, grid.size()).toArray()));
    }

    @Test
    void aPlateauHasTheClosedForm() {
        double[] enhanced = on(grid(7, 1, 1)).enhance(new double[] {3, 3, 3, 3, 0, -6, Double.NaN}, Alternative.BOTH);
        assertThat(enhanced).containsExactly(18, 18, 18, 18, 0, -72, Double.NaN);
    }

    @Test
    void thousandsOfLoneSummitsStayApart() {
        Grid grid = grid(21, 21, 21);
        double[] chequered =
                IntStream.range(0, grid.size()).mapToDouble(v -> v % 2 * 6 - 3).toArray();
        assertThat(on(grid).enhance(chequered, Alternative.BOTH)).containsOnly(9, -9);
    }

    @ParameterizedTest
    @EnumSource(names = {"POSITIVE", "NEGATIVE", "BOTH"})
    void randomMapsWithTiesAndHolesEqualTheDefinition(Alternative tail) {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            Grid grid = grid(1 + random.nextInt(7), 1 + random.nextInt(6), 1 + random.nextInt(5));
            double steps = trial % 2 == 0 ? 2 : 1024;
            double[] map = random.doubles(grid.size(), -2, 4)
                    .map(value -> value < -1.7 ? Double.NaN : Math.rint(value * steps) / steps)
                    .toArray();
            assertAgree(on(grid), PlainClusters.of(grid, 1), map, tail);
        }
    }

    @Test
    void aSurfaceCountsAreas() {
        Random random = new Random(2);
        int[][] oneWay = new int[60][];
        int[][] bothWays = new int[60][];
        Arrays.setAll(oneWay, v -> new int[] {(v + 1) % 60, (v + 7) % 60});
        Arrays.setAll(bothWays, v -> new int[] {(v + 1) % 60, (v + 7) % 60, (v + 59) % 60, (v + 53) % 60});
        double[] areas = random.doubles(60, 0.1, 2).toArray();
        double[] map = random.doubles(60, -3, 3).map(value -> (float) value).toArray();
        Neighbourhood surface = Neighbourhood.surface(oneWay, areas);
        PlainClusters plain = new PlainClusters(bothWays, areas, 1);
        assertAgree(new Tfce(surface), plain, map, Alternative.BOTH);
        assertThat(new ClusterMass(surface, 0.5).of(map, Alternative.BOTH))
                .containsExactly(plain.masses(map, Alternative.BOTH, 0.5), within(1e-12));
    }

    private static void assertAgree(Tfce tfce, PlainClusters plain, double[] map, Alternative tail) {
        double[] expected = plain.tfce(map, tail);
        assertThat(tfce.enhance(map, tail)).containsExactly(expected, within(1e-9));
        float[] narrow = new float[map.length];
        IntStream.range(0, map.length).forEach(v -> narrow[v] = (float) map[v]);
        assertThat(tfce.greatest(narrow, tail))
                .isCloseTo(
                        Arrays.stream(expected)
                                .filter(Double::isFinite)
                                .map(Math::abs)
                                .max()
                                .orElse(0),
                        within(1e-9));
    }
}
