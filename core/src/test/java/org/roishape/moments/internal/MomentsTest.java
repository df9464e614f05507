package org.roishape.moments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.moments.Invariants;
import org.roishape.moments.MomentFigures;
import org.roishape.moments.MomentSettings;
import org.roishape.moments.Moments;
import org.roishape.moments.MomentsOverview;
import org.roishape.roi.Roi;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;
import org.roishape.testing.FoodStudy;
import org.roishape.testing.Grids;
import org.roishape.testing.Shared;

class MomentsTest {
    private static final MomentSettings DEFAULTS = MomentSettings.defaults();
    private static final Grid GRID = new Grid(5, 4, 6, Affine.scaling(2, 2.5, 3, 0, 0, 0));

    private static Moments measure(Image map, MomentSettings settings) {
        return Moments.of(map, Roi.whole(map.grid()), settings);
    }

    private static double[] invariants(Image map, MomentSettings settings) {
        return measure(map, settings).invariants().toArray();
    }

    private static Image randomMap(Random random) {
        return Image.of(GRID, random.doubles(GRID.size(), -5, 5).toArray());
    }

    private static Image times(Image map, double factor) {
        return Image.of(map.grid(), MathArrays.scale(factor, map.values()));
    }

    private static double largestRelativeError(double[] actual, double[] expected) {
        return Arrays.stream(MathArrays.ebeDivide(actual, expected))
                .map(ratio -> Math.abs(ratio - 1))
                .max()
                .orElseThrow();
    }

    @Test
    void theRealMapsGiveWhatNumPyGives() {
        Table expected = Shared.expected("moments.tsv");
        Table all = FoodStudy.moments();
        assertThat(expected.size()).isEqualTo(224);
        for (int row = 0; row < expected.size(); row++) {
            String key = expected.text(row, 0) + "/" + expected.text(row, 1);
            Table actual = all.where(r -> key.equals(all.text(r, 0) + "/" + all.text(r, 4)));
            for (int c = 2; c < expected.columns().size(); c++) {
                String name = expected.columns().get(c).name();
                double wanted = expected.number(row, c);
                double found = actual.number(0, actual.require(name));
                if (Double.isNaN(wanted)) {
                    assertThat(found).as(key + " " + name).isNaN();
                } else {
                    assertThat(found).as(key + " " + name).isCloseTo(wanted, within(1e-6 * wanted));
                }
            }
        }
    }

    @Property(seed = "1")
    void translationRotationMirroringAndAxisOrderChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Image map = randomMap(random);
        Image moved = Image.of(new Grid(5, 4, 6, Grids.rigid(random).after(GRID.affine())), map.values());
        for (MomentSettings settings :
                List.of(DEFAULTS, DEFAULTS.withTopPercent(20).withNormalisedWeights(true))) {
            assertThat(largestRelativeError(
                            invariants(Grids.restored(moved, random), settings), invariants(map, settings)))
                    .isLessThan(1e-9);
        }
    }

    @Property(seed = "2", tries = 8)
    void finerVoxelsAndALargerScaleConvergeOnTheSameValues(@ForAll long seed) {
        double[] limit = sampledBlobs(seed, 0.5, 1);
        double coarse = largestRelativeError(sampledBlobs(seed, 4, 1), limit);
        double fine = largestRelativeError(sampledBlobs(seed, 1, 1), limit);
        assertThat(fine).isLessThan(coarse / 4).isLessThan(0.01);
        assertThat(largestRelativeError(sampledBlobs(seed, 2.5, 2.7), limit)).isLessThan(0.01);
    }

    /** Two smooth, unequal lumps, enlarged by the scale and sampled with voxels of this size. */
    private static double[] sampledBlobs(long seed, double voxel, double scale) {
        double[] second = new Random(seed).doubles(3, 3, 6).toArray();
        int n = (int) Math.ceil(24 * scale / voxel);
        Grid grid = new Grid(n, n, n, Affine.scaling(voxel, voxel, voxel, -10 * scale, -10 * scale, -10 * scale));
        double[] values = new double[grid.size()];
        Arrays.setAll(values, v -> {
            double[] p = MathArrays.scale(1 / scale, grid.world(v));
            return 4 * bump(MathArrays.safeNorm(p) / 9) + 6 * bump(MathArrays.distance(p, second) / 6);
        });
        return invariants(Image.of(grid, values), DEFAULTS.withThreshold(0));
    }

    private static double bump(double r) {
        return r < 1 ? Math.pow(1 - r * r, 2) : 0;
    }

    @Property(seed = "3", tries = 30)
    void theHigherInvariantsEqualThePairwiseSum(@ForAll long seed) {
        Image map = randomMap(new Random(seed));
        PointMasses points =
                PointMasses.of(GRID, Roi.whole(GRID).voxels(), map.values(), VoxelWeighting.of(Values.DEFAULTS));
        double[] x = points.offsets();
        double[] w = points.masses();
        for (int order = 3; order <= 6; order++) {
            double sum = 0;
            for (int i = 0; i < w.length; i++) {
                for (int j = 0; j < w.length; j++) {
                    double dot = x[3 * i] * x[3 * j] + x[3 * i + 1] * x[3 * j + 1] + x[3 * i + 2] * x[3 * j + 2];
                    sum += w[i] * w[j] * Math.pow(dot, order);
                }
            }
            double expected = sum / Math.pow(Arrays.stream(w).sum(), 2 + 2 * order / 3.0);
            assertThat(invariants(map, DEFAULTS)[order]).isCloseTo(expected, within(1e-9 * expected));
        }
    }

    @Test
    void aUniformBlockHasItsClosedFormAndExactZeros() {
        double[] threes = new double[GRID.size()];
        Arrays.fill(threes, 3);
        double perArea = Math.pow(3 * 15 * 120, -2.0 / 3);
        double xx = 4 * 24 / 12.0 * perArea;
        double yy = 6.25 * 15 / 12.0 * perArea;
        double zz = 9 * 35 / 12.0 * perArea;
        Invariants found = measure(Image.of(GRID, threes), DEFAULTS).invariants();
        assertThat(largestRelativeError(
                        new double[] {found.j1(), found.j2(), found.j3()},
                        new double[] {xx + yy + zz, xx * yy + xx * zz + yy * zz, xx * yy * zz}))
                .isLessThan(1e-12);
        assertThat(found.b3()).isZero();
        assertThat(found.b5()).isZero();
    }

    @Test
    void anObliqueLineHasNoAreaOrVolume() {
        Grid line = new Grid(5, 1, 1, Grids.rigid(new Random(4)));
        Invariants found =
                measure(Image.of(line, new double[] {3, 4, 5, 2, 9}), DEFAULTS).invariants();
        assertThat(found.j1()).isPositive();
        assertThat(found.j2()).isZero();
        assertThat(found.j3()).isZero();
    }

    @Test
    void amplitudeChangesThePapersInvariantsUnlessWeightsAreNormalised() {
        Image map = randomMap(new Random(5));
        MomentSettings all = DEFAULTS.withThreshold(0);
        assertThat(invariants(times(map, 8), all)[0]).isCloseTo(invariants(map, all)[0] / 4, within(1e-12));
        MomentSettings normalised = all.withNormalisedWeights(true);
        assertThat(largestRelativeError(invariants(times(map, 8), normalised), invariants(map, normalised)))
                .isLessThan(1e-10);
    }

    @Test
    void negativeFeaturesAreThoseOfTheNegatedMap() {
        Image map = randomMap(new Random(6));
        assertThat(measure(map, DEFAULTS.withNegatives(true))
                        .negativeInvariants()
                        .toArray())
                .containsExactly(invariants(times(map, -1), DEFAULTS));
    }

    @Test
    void theTopPercentWeighsTheExcessOverItsCutAndLosesNoRow() {
        Grid line = new Grid(11, 1, 1, Affine.IDENTITY);
        Image low = Image.of(line, new double[] {-9, -1, -8, -2, -7, -3, -6, -4, -5, 0, -10});
        Image excess = Image.of(line, new double[] {0, 4, 0, 3, 0, 2, 0, 1, 0, 5, 0});
        assertThat(invariants(low, DEFAULTS.withTopPercent(50)))
                .containsExactly(invariants(excess, DEFAULTS.withThreshold(0)));
        assertThat(measure(low, DEFAULTS.withTopPercent(1)).invariants().j1()).isPositive();
        assertThat(measure(low, DEFAULTS.withTopPercent(50)).percentActive()).isZero();
    }

    @Test
    void whatCannotBeMeasuredIsMissingWithItsReason() {
        Grid line = new Grid(6, 1, 1, Affine.IDENTITY);
        Image map = Image.of(line, new double[] {3, 5, 4, 1, Double.NaN, Double.POSITIVE_INFINITY});
        Moments few = measure(map, DEFAULTS);
        assertThat(few.invariants().j1()).isNaN();
        assertThat(List.of(few.voxels(), few.percentActive())).isEqualTo(List.of(4, 75.0));
        assertThat(few.note()).isEqualTo("fewer than 4 active voxels; the map covers only 66% of the ROI");

        Moments outside = Moments.of(map, Roi.whole(new Grid(2, 2, 2, Affine.scaling(1, 1, 1, 99, 0, 0))), DEFAULTS);
        assertThat(outside.note()).isEqualTo("the ROI lies outside the map");
        MomentsOverview overview = new MomentsOverview();
        overview.add("far", outside);
        assertThat(overview.warnings().get(0)).contains("outside a map", "same space", "far");
        assertThatThrownBy(() -> DEFAULTS.withThreshold(-1)).hasMessageContaining("0 or more");
    }

    @Test
    void figuresAreDrawnForFlatAndEmptyShapesToo() {
        Grid line = new Grid(5, 1, 1, Affine.IDENTITY);
        for (Image map : List.of(
                randomMap(new Random(7)),
                Image.of(line, new double[] {3, 3, 3, 3, 3}),
                Image.of(line, new double[5]))) {
            Roi roi = Roi.whole(map.grid());
            assertThat(MomentFigures.surface("map", map, roi, DEFAULTS).png()).hasSizeGreaterThan(500);
            assertThat(MomentFigures.overMap("map", map, roi).png()).hasSizeGreaterThan(500);
        }
    }
}
