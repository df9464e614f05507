package org.roishape.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.internal.Smoothness;
import org.roishape.moments.internal.RankWeights;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Domain;
import org.roishape.testing.Dense;

/** Holds what compare measures of a map to plain sums over the voxels. */
class FeatureDefinitionsTest {
    private static final Grid SHEARED =
            new Grid(5, 4, 3, Affine.of(2, 0.5, 0.3, 9, 0.2, 3, 0.7, -4, -0.4, 0.1, 2.5, 1));
    private static final MapTraits TRAITS = new MapTraits(-0.5, 1.5, 0, false, null);

    @ParameterizedTest
    @EnumSource(Zeros.class)
    void positionAxesSkewAndStrengthAreThoseOfTheWeightedPoints(Zeros zeros) {
        int[] voxels = IntStream.range(27, 60).filter(v -> v % 7 != 0).toArray();
        float[] values = floats(new Random(1).doubles(voxels.length, -1, 3).toArray());
        PatchReading reading = reading(voxels);
        double[] weights = MathArrays.normalizeArray(measure(voxels, values, zeros, reading), 1);
        double[][] points = IntStream.of(voxels).mapToObj(SHEARED::world).toArray(double[][]::new);
        double[] centre = Dense.rows(points).preMultiply(weights);
        for (int axis = 0; axis < 3; axis++) {
            assertThat(reading.get(Aspect.POSITION.measures().get(axis)))
                    .isCloseTo(centre[axis] - StatUtils.mean(Dense.rows(points).getColumn(axis)), within(1e-10));
        }
        Arrays.setAll(points, n -> MathArrays.ebeSubtract(points[n], centre));
        double[] axes = new EigenDecomposition(
                        Dense.around(Dense.rows(points).transpose(), MatrixUtils.createRealDiagonalMatrix(weights)))
                .getRealEigenvalues();
        double spread = Math.sqrt(StatUtils.sum(axes));
        double voxel = Math.pow(SHEARED.voxelVolume(), 2.0 / 3) / 12;
        double third = 0;
        for (int a = 0; a < points.length; a++) {
            for (int b = 0; b < points.length; b++) {
                third += weights[a] * weights[b] * Math.pow(MathArrays.linearCombination(points[a], points[b]), 3);
            }
        }
        assertThat(Aspect.SHAPE.measures().stream().mapToDouble(reading::get).toArray())
                .containsExactly(
                        new double[] {
                            spread,
                            Math.sqrt((axes[0] + voxel) / (axes[1] + voxel)),
                            Math.sqrt((axes[1] + voxel) / (axes[2] + voxel)),
                            Math.sqrt(third) / Math.pow(spread, 3)
                        },
                        within(1e-9));
        double[] sorted = widened(values);
        Arrays.sort(sorted);
        double fourth = sorted[sorted.length - 4];
        assertThat(reading.get(Feature.PEAK_STRENGTH))
                .isCloseTo(
                        Math.log(zeros == Zeros.DATA ? fourth / 2 : (fourth - StatUtils.percentile(sorted, 50)) / 1.5),
                        within(1e-6));
        assertThat(IntStream.range(0, values.length))
                .allMatch(n -> weights[n] > 0 == (zeros == Zeros.MISSING || values[n] > 0));
        assertThat(Feature.INVARIANTS).allMatch(invariant -> reading.get(invariant) > 0);
    }

    @Test
    void fourVoxelsAreTheFewestThatHaveAShape() {
        int[] square = {0, 1, 5, 6};
        PatchReading ranked = reading(square);
        measure(square, new float[] {1, 7, 3, 6}, Zeros.MISSING, ranked);
        assertThat(ranked.get(Feature.PEAK_STRENGTH)).isCloseTo(Math.log((6 - 4.5) / 1.5), within(1e-12));

        int[] voxels = {0, 1, 5, 6, 33};
        PatchReading flat = reading(voxels);
        measure(voxels, new float[] {1, 1, 1, 1, 0}, Zeros.DATA, flat);
        assertThat(Feature.INVARIANTS.stream().filter(invariant -> flat.get(invariant) == 0))
                .as("a parallelogram is flat and symmetric")
                .containsExactly(Feature.J3, Feature.B3, Feature.B5);
        int[] hexagon = {2, 6, 23, 31, 48, 52};
        PatchReading oblique = reading(hexagon);
        measure(hexagon, new float[] {1, 1, 1, 1, 1, 1}, Zeros.DATA, oblique);
        RoiFeatures roi = new RoiFeatures("r", 1, 1);
        roi.put(0, oblique);
        assertThat(AspectTests.logInvariants(roi).length)
                .as("what rounding leaves of J3, B3 and B5 is not tested")
                .isEqualTo(4);
        PatchReading sparse = reading(voxels);
        measure(voxels, new float[] {1, 1, 1, 0, -1}, Zeros.DATA, sparse);
        assertThat(sparse.gap()).isEqualTo(Gap.SPARSE);
        assertThat(sparse.get(Feature.X)).isFinite();
        assertThat(sparse.get(Feature.J1)).isNaN();
        assertThat(sparse.get(Feature.SPREAD)).isNaN();
        PatchReading empty = reading(voxels);
        assertThat(measure(voxels, new float[5], Zeros.DATA, empty)).containsExactly(new double[5]);
        assertThat(empty.gap()).isEqualTo(Gap.EMPTY);
    }

    @Test
    void aMapsMedianDeviationAndSmoothnessLeaveOutWhatIsMissing() {
        Random random = new Random(2);
        MapTraits.Meter meter = new MapTraits.Meter();
        for (int trial = 0; trial < 12; trial++) {
            Grid grid = new Grid(6, 5, 4 + trial % 3, Affine.scaling(2, 3, 4, 0, 0, 0));
            float[] data = floats(IntStream.range(0, grid.size())
                    .mapToDouble(v -> random.nextInt(6) == 0 || v / 6 == 7
                            ? Double.NaN
                            : Math.sin(grid.i(v) + 0.8 * grid.j(v) + 0.6 * grid.k(v)) + random.nextGaussian() / 9)
                    .toArray());
            double[] present =
                    Arrays.stream(widened(data)).filter(Double::isFinite).toArray();
            double median = StatUtils.percentile(present, 50);
            double[] ratios = new double[3];
            Arrays.setAll(ratios, axis -> stepRatio(grid, data, axis));
            MapTraits traits = meter.measure(grid, data);
            assertThat(new double[] {traits.median(), traits.deviation(), traits.smoothness()})
                    .containsExactly(
                            new double[] {
                                median,
                                StatUtils.percentile(
                                        Arrays.stream(present)
                                                .map(value -> Math.abs(value - median))
                                                .toArray(),
                                        50),
                                Smoothness.of(grid, ratios)
                            },
                            within(1e-4));
            assertThat(traits.smoothness()).isFinite();
        }
    }

    /** Of 100 voxels, so many maps have only some. */
    @ParameterizedTest
    @CsvSource({
        // One map in 30 costs 3.3% of the maps and wins 12% of the voxels; one in 25 costs too much for that.
        "1, 30, 89, 100",
        "1, 25, 89, 89",
        // A map with nine tenths of the median's voxels stays.
        "1, 99, 90, 90",
        "1, 99, 89, 100",
        // Halving the maps must win eight times the voxels.
        "1, 2, 12, 100",
        "1, 2, 13, 13"
    })
    void aMapIsLeftOutOnlyIfThatWinsThreeTimesItsShare(int cut, int maps, int kept, int common) {
        // As many maps again have no data here, and so no say.
        Coverage coverage = new Coverage(2 * maps, 100);
        for (int row = 0; row < maps; row++) {
            float[] values = new float[100];
            Arrays.fill(values, 0, row < cut ? 100 - kept : 0, Float.NaN);
            coverage.add(row, values);
        }
        assertThat(coverage.decide().positions()).hasSize(common);
    }

    @Test
    void soundMapsAreLeftOutTooWhileLessThanHalfOfTheRegionIsCommon() {
        assertThat(commonWithEachLackingOtherVoxels(5)).isEqualTo(50);
        assertThat(commonWithEachLackingOtherVoxels(6)).isEqualTo(100);
    }

    /** Some of 99 maps each lack another 10 of 100 voxels. */
    private static int commonWithEachLackingOtherVoxels(int maps) {
        Coverage coverage = new Coverage(99, 100);
        for (int row = 0; row < 99; row++) {
            float[] values = new float[100];
            if (row < maps) {
                Arrays.fill(values, 10 * row, 10 * row + 10, Float.NaN);
            }
            coverage.add(row, values);
        }
        return coverage.decide().positions().length;
    }

    /** Twice the steps over two voxels, over the two single steps that each spans. */
    private static double stepRatio(Grid grid, float[] data, int axis) {
        int[] sides = {grid.nx(), grid.ny(), grid.nz()};
        int stride = new int[] {1, sides[0], sides[0] * sides[1]}[axis];
        double near = 0;
        double far = 0;
        for (int v = 0; v < data.length; v++) {
            int place = v / stride % sides[axis];
            if (place > 0 && place < sides[axis] - 1 && !Float.isNaN(data[v - stride] + data[v] + data[v + stride])) {
                near += Math.abs(data[v] - data[v - stride]) + Math.abs(data[v] - data[v + stride]);
                far += Math.abs(data[v - stride] - data[v + stride]);
            }
        }
        return 2 * far / near;
    }

    private static PatchReading reading(int[] voxels) {
        return PatchReading.of(Roi.of("r", 1, SHEARED, voxels), voxels.length);
    }

    private static double[] measure(int[] voxels, float[] values, Zeros zeros, PatchReading into) {
        return new Patch(Domain.of(SHEARED).region(voxels))
                .measure(values, new Weighing(RankWeights.FOCAL, zeros), TRAITS, into);
    }

    private static double[] widened(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(n -> values[n]).toArray();
    }

    private static float[] floats(double[] values) {
        float[] single = new float[values.length];
        IntStream.range(0, values.length).forEach(n -> single[n] = (float) values[n]);
        return single;
    }
}
