package org.roishape.group.internal.pointwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.junit.jupiter.api.Test;
import org.roishape.group.Cohorts;
import org.roishape.group.internal.permutation.Permutation;
import org.roishape.group.internal.permutation.TTestModel;
import org.roishape.image.Grid;
import org.roishape.task.Progress;

/** Vertices and voxels as one family, against Westfall and Young's min-p over all sign flips of six subjects. */
class MixedStrataTest {
    private static final int FLIPS = 64;
    private static final int POINTS = 8;
    private static final Grid LINE = Cohorts.grid(POINTS, 1, 1);
    private static final int[] ALL = IntStream.range(0, POINTS).toArray();
    private static final double[] AREAS =
            new Random(1).doubles(POINTS, 500, 1000).toArray();
    private static final Alternative TAIL = Alternative.NEGATIVE;

    private final Random random = new Random(3);
    /** By subject: the vertices of a chain, then as many voxels in a line. */
    private final double[][] values = Stream.generate(
                    () -> random.doubles(2 * POINTS, -1.5, 1).toArray())
            .limit(6)
            .toArray(double[][]::new);

    @Test
    void eachKindIsRankedInItsOwnUnitAndTheLeastPIsCorrected() {
        TTestModel model = TTestModel.of(Cohorts.table(6, 6, 1), "", "", List.of());
        int[][] chain =
                IntStream.of(ALL).mapToObj(n -> new int[] {Math.max(0, n - 1)}).toArray(int[][]::new);

        List<Stratum> strata = List.of(
                new Stratum(model.rows(), PointData.of(values), Neighbourhood.surface(chain, AREAS)),
                new Stratum(model.rows(), PointData.of(values).from(POINTS), Neighbourhood.faces(LINE, ALL)));
        PointSettings settings = new PointSettings(FLIPS, 1, TAIL, 0.3, true);
        PointResult found = PointResult.joined(
                PointTests.run(new Permutation(model, false, settings), strata, settings, Progress.NONE));

        double[] observed = t(0, 0, 2 * POINTS);

        assertThat(found.statistic().values()).containsExactly(observed, within(1e-9));
        assertThat(found.tested()).isEqualTo(2 * POINTS);
        assertThat(found.statistic().p())
                .containsExactly(PlainClusters.familyWise(
                        IntStream.range(0, FLIPS)
                                .mapToObj(flip -> Arrays.stream(t(flip, 0, 2 * POINTS))
                                        .map(TAIL::extremity)
                                        .toArray())
                                .toList(),
                        1e-9));
        assertThat(found.mass().p())
                .containsExactly(minP((plain, map) -> plain.masses(map, TAIL, found.threshold())), within(1e-12));
        assertThat(found.tfce().p())
                .containsExactly(
                        minP((plain, map) -> Arrays.stream(plain.tfce(map, TAIL))
                                .map(Math::abs)
                                .toArray()),
                        within(1e-12));
    }

    private double[] t(int flip, int from, int count) {
        return IntStream.range(from, from + count)
                .mapToDouble(point -> TestUtils.t(
                        0,
                        IntStream.range(0, values.length)
                                .mapToDouble(n -> values[n][point] * (1 - 2 * (flip >> n & 1)))
                                .toArray()))
                .toArray();
    }

    private double[] minP(BiFunction<PlainClusters, double[], double[]> measure) {
        PlainClusters voxels = PlainClusters.of(LINE, 1);
        List<PlainClusters> kinds = List.of(new PlainClusters(voxels.neighbours(), AREAS, 1), voxels);
        Function<Integer, double[]> maxima = kind -> IntStream.range(0, FLIPS)
                .mapToDouble(flip -> Arrays.stream(measure.apply(kinds.get(kind), t(flip, kind * POINTS, POINTS)))
                        .max()
                        .orElseThrow())
                .toArray();
        double[][] byKind = {maxima.apply(0), maxima.apply(1)};
        long[] least = IntStream.range(0, FLIPS)
                .mapToLong(flip -> Math.min(reaching(byKind[0], byKind[0][flip]), reaching(byKind[1], byKind[1][flip])))
                .toArray();
        return IntStream.range(0, 2 * POINTS)
                .mapToDouble(point -> {
                    int kind = point / POINTS;
                    long rank = reaching(
                            byKind[kind], measure.apply(kinds.get(kind), t(0, kind * POINTS, POINTS))[point % POINTS]);
                    return Arrays.stream(least).filter(each -> each <= rank).count() / (double) FLIPS;
                })
                .toArray();
    }

    private static long reaching(double[] maxima, double value) {
        return Arrays.stream(maxima).filter(each -> each >= value * (1 - 1e-9)).count();
    }
}
