package org.roishape.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.group.Cohorts.images;
import static org.roishape.group.Cohorts.model;
import static org.roishape.group.Cohorts.noise;
import static org.roishape.group.internal.permutation.TTestModel.Kind.ONE_SAMPLE;
import static org.roishape.group.internal.permutation.TTestModel.Kind.PAIRED;
import static org.roishape.group.internal.permutation.TTestModel.Kind.TWO_SAMPLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.roishape.cmrep.ShapeSpace;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Resampling;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.Roi;
import org.roishape.roi.Spheres;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

@Isolated
class GroupStatisticsTest {
    private static final Grid GRID = Cohorts.grid(12, 10, 9);
    private static final GroupSettings QUICK = GroupSettings.defaults().withPermutations(199);
    private static final Table TWELVE = Cohorts.table(12, 6, 1);

    private static GroupStatistics oneSample(GroupImages images, GroupSettings settings) {
        return GroupStatistics.run(model(TWELVE, ONE_SAMPLE), images, settings, Progress.NONE);
    }

    private static GroupStatistics atOnePoint(GroupModel model, double... values) {
        List<Image> maps = Arrays.stream(values)
                .mapToObj(value -> Image.of(Cohorts.grid(1, 1, 1), new double[] {value}))
                .toList();
        return GroupStatistics.run(model, images(maps), GroupSettings.defaults(), Progress.NONE);
    }

    @Test
    void fewArrangementsAreAllUsed() {
        GroupStatistics flips = atOnePoint(model(Cohorts.table(4, 4, 1), ONE_SAMPLE), 1, 2, 3, 4);
        assertThat(flips.t().values()[0]).isCloseTo(Math.sqrt(15), within(1e-12));
        assertThat(flips.pFwer().values()).containsExactly(1 / 16.0);
        assertThat(flips.warnings()).singleElement().asString().contains("No corrected p can be below 0.06");
        GroupStatistics splits = atOnePoint(model(Cohorts.table(8, 4, 1), TWO_SAMPLE), 1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(splits.pFwer().values()).containsExactly(2 / 70.0);
        assertThat(splits.effect().values()[0]).isCloseTo(-4, within(1e-12));
        assertThat(splits.methods()).contains("a (4 images) minus b (4)", "all 70 relabellings");
    }

    @Test
    void aPlantedEffectIsFoundAndNamed() {
        List<Image> maps = noise(GRID, 12, 1);
        Roi blob = new Spheres(List.of(new Spheres.Sphere("blob", 8, 10, 6, 4)), List.of())
                .cut(GRID)
                .get(0);
        maps.forEach(map -> Arrays.stream(blob.voxels()).forEach(v -> map.values()[v] += 3));
        GroupStatistics result = oneSample(
                images(maps).withAtlas(Atlas.of("atlas", blob.toMask(), LabelList.of(Map.of(1, "blob")))), QUICK);
        GroupPeak top = result.peaks().get(0);
        assertThat(top.peak().region()).isEqualTo("blob");
        assertThat(top.pFwer()).isLessThanOrEqualTo(0.01);
        assertThat(top.pCluster()).isLessThanOrEqualTo(0.01);
        assertThat(top.p())
                .isCloseTo(
                        1
                                - new TDistribution(11)
                                        .cumulativeProbability(top.peak().value()),
                        within(1e-12));
        assertThat(result.figures()).hasSize(2);
    }

    @Test
    void shapeSamplesStayShapeSamplesAndTheirPeaksAreNamed() {
        Grid grid = new Grid(9, 9, 5, Affine.scaling(0.25, 0.25, 0.5, -1, -1, -1));
        List<Image> samples = new ArrayList<>();
        for (Image map : noise(Cohorts.grid(9, 9, 5), 12, 1)) {
            map.values()[0] = Double.NaN;
            map.values()[grid.index(7, 5, 2)] += 10;
            samples.add(ShapeSpace.mark(Image.of(grid, map.values())));
        }
        GroupStatistics result = oneSample(images(samples), QUICK);
        assertThat(ShapeSpace.holds(result.t())).isTrue();
        assertThat(result.peaks().get(0).peak().region()).isEqualTo(ShapeSpace.region(0.75, 0.25));
        samples.set(2, samples.get(2).with(Metadata.NONE));
        assertThatThrownBy(() -> oneSample(images(samples), QUICK))
                .hasMessageContainingAll("map2", "shape coordinates");
    }

    @Test
    void shapeSamplesTakeAMaskInShapeCoordinatesOnly() {
        Grid grid = ShapeSpace.GRID;
        GroupImages samples = images(noise(Cohorts.grid(grid.nx(), grid.ny(), grid.nz()), 12, 1).stream()
                .map(map -> ShapeSpace.mark(Image.of(grid, map.values())))
                .toList());
        Grid world = new Grid(9, 9, 9, Affine.scaling(1, 1, 1, -4.5, -4.5, -4.5));
        assertThatThrownBy(() -> oneSample(samples.withMask(rightHalf(world)), QUICK))
                .hasMessageContaining("shape coordinates, and the mask is not");
        Image t = oneSample(samples.withMask(rightHalf(grid)), QUICK).t();
        assertThat(Arrays.stream(t.values()).filter(Double::isFinite)).hasSize(grid.size() / 2);
    }

    private static Atlas rightHalf(Grid grid) {
        double[] inside = new double[grid.size()];
        Arrays.setAll(inside, v -> grid.world(v)[0] > 0 ? 1 : 0);
        return Atlas.of("mask", Image.of(grid, inside), LabelList.NONE);
    }

    @Test
    void withoutClustersTheStrongestPeaksAreStillListed() {
        GroupStatistics result = oneSample(images(noise(GRID, 12, 1)), QUICK.withClusterP(1e-9));
        assertThat(result.peaks()).hasSize(5).allMatch(row -> Double.isNaN(row.pCluster()));
        assertThat(result.summary()).contains("No point passes");
        assertThat(result.figures()).hasSize(2);
    }

    @Property(tries = 5, seed = "3")
    void sameSizedMapsStoredRasAndLasGiveTheSameResult(@ForAll long seed) {
        List<Image> maps = noise(GRID, 12, seed);
        Grid las = new Grid(12, 10, 9, Affine.scaling(-2, 2, 2, 22.00001, 0, 0));
        GroupStatistics plain = oneSample(images(maps), QUICK.withClusterP(0.05));
        GroupStatistics mixed = oneSample(
                GroupImages.of(row -> "", row -> row % 2 == 0 ? Resampling.nearest(maps.get(row), las) : maps.get(row)),
                QUICK.withClusterP(0.05));
        assertThat(mixed.t().grid()).isEqualTo(las);
        assertThat(mixed.t().toRas().values()).isEqualTo(plain.t().values());
        assertThat(mixed.pCluster().toRas().values()).isEqualTo(plain.pCluster().values());
    }

    @Test
    void resultsDoNotDependOnThreadsOrBatches() {
        GroupImages images = images(noise(Cohorts.grid(20, 20, 10), 30, 1));
        GroupModel model = model(Cohorts.table(30, 15, 1), TWO_SAMPLE);
        List<double[]> results = new ArrayList<>();
        try {
            for (int threads : new int[] {1, 3}) {
                System.setProperty(Parallel.THREADS_PROPERTY, "" + threads);
                // The looser cluster threshold splits the permutations into two batches.
                GroupSettings settings = QUICK.withPermutations(11_000).withClusterP(threads == 1 ? 0.001 : 0.1);
                results.add(GroupStatistics.run(model, images, settings, Progress.NONE)
                        .pFwer()
                        .values());
            }
        } finally {
            System.clearProperty(Parallel.THREADS_PROPERTY);
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void aPointThatOneImageLacksIsNotTested() {
        List<Image> maps = noise(GRID, 12, 1);
        maps.get(3).values()[0] = 0;
        maps.get(0).values()[1] = Double.NaN;
        maps.forEach(map -> map.values()[2] = 7.1);
        GroupStatistics result = oneSample(images(maps), QUICK);
        assertThat(IntStream.range(0, GRID.size())
                        .filter(v -> Double.isNaN(result.pFwer().values()[v])))
                .containsExactly(0, 1, 2);
        assertThat(result.warnings())
                .anyMatch(text -> text.startsWith("2 of the 1080 points"))
                .anyMatch(text -> text.contains("do not vary"));
        assertThat(oneSample(images(maps), QUICK.withZerosAsData(true)).t().values()[0])
                .isFinite();
    }

    @Test
    void aMaskOnAnotherGridWithNanBackgroundLimitsTheTest() {
        Grid coarse = new Grid(2, 1, 1, Affine.scaling(4, 4, 4, 1, 1, 1));
        Atlas mask = Atlas.of("mask", Image.of(coarse, new double[] {Double.NaN, 1}), LabelList.NONE);
        GroupStatistics result = oneSample(images(noise(GRID, 12, 1)).withMask(mask), QUICK);
        assertThat(Arrays.stream(result.t().values()).filter(Double::isFinite)).hasSize(8);
    }

    @Test
    void aCovariateImageThatPairsShareDescribesTheSubject() {
        Grid point = Cohorts.grid(1, 1, 1);
        GroupImages maps = images(noise(point, 12, 1));
        GroupImages withAge = maps.withCovariate(row -> Image.of(point, new double[] {TWELVE.number(row, 2)}));
        assertThat(GroupStatistics.run(model(TWELVE, PAIRED), withAge, QUICK, Progress.NONE)
                        .t()
                        .values()[0])
                .isCloseTo(
                        GroupStatistics.run(model(TWELVE, PAIRED, "age"), maps, QUICK, Progress.NONE)
                                .t()
                                .values()[0],
                        within(1e-10));
    }

    @Test
    void aTextCovariateTakesATermForEachFurtherValue() {
        assertThat(model(TWELVE, TWO_SAMPLE, "site").model.degreesOfFreedom(false))
                .isEqualTo(8);
        assertThat(model(TWELVE.where(row -> row < 5), ONE_SAMPLE, "site").model.warnings())
                .singleElement()
                .asString()
                .contains("Row 3", "no other row has 's2'");
    }

    @Test
    void unusableImagesAreNamed() {
        List<Image> maps = new ArrayList<>(noise(GRID, 12, 1));
        maps.set(4, noise(Cohorts.grid(3, 3, 3), 1, 1).get(0));
        assertThatThrownBy(() -> oneSample(images(maps), QUICK))
                .hasMessageContainingAll("map4", "3 x 3 x 3", "Resample");
        maps.set(4, Image.of(GRID, new double[GRID.size()]));
        assertThatThrownBy(() -> oneSample(images(maps), QUICK)).hasMessageContainingAll("No point", "map4");
        assertThatThrownBy(() -> oneSample(images(Collections.nCopies(12, maps.get(0))), QUICK))
                .hasMessageContaining("do not vary");
        assertThatThrownBy(() -> oneSample(images(maps).withMask(Atlas.of("mask", maps.get(4), LabelList.NONE)), QUICK))
                .hasMessageContaining("mask holds no voxel");
    }

    @Test
    void unusableModelsAreNamed() {
        assertThatThrownBy(() -> model(TWELVE, TWO_SAMPLE, "group")).hasMessageContaining("tell the groups");
        assertThatThrownBy(() -> model(TWELVE, ONE_SAMPLE, "age", "age")).hasMessageContaining("follows from");
        assertThatThrownBy(() -> model(TWELVE.where(row -> row < 6), ONE_SAMPLE, "group"))
                .hasMessageContaining("same in every row");
        assertThatThrownBy(() -> model(TWELVE.where(row -> row < 1), ONE_SAMPLE))
                .hasMessageContaining("at least two images");
        assertThatThrownBy(() -> atOnePoint(model(TWELVE.where(row -> row < 2), ONE_SAMPLE, "age"), 1, 2))
                .hasMessageContaining("no degree of freedom");
    }
}
