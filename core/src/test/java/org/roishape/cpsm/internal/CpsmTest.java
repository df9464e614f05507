package org.roishape.cpsm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.roishape.cpsm.CpsmSettings.Reference.IMAGE;
import static org.roishape.cpsm.CpsmSettings.Reference.LEAVE_ONE_OUT;
import static org.roishape.cpsm.CpsmSettings.Reference.MEAN;
import static org.roishape.cpsm.CpsmSettings.Reference.PAIRS;
import static org.roishape.cpsm.internal.Drawings.all;
import static org.roishape.cpsm.internal.Drawings.maps;
import static org.roishape.cpsm.internal.Drawings.measures;
import static org.roishape.cpsm.internal.Drawings.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.roishape.cmrep.ShapeSpace;
import org.roishape.cpsm.Comparison;
import org.roishape.cpsm.Cpsm;
import org.roishape.cpsm.CpsmMaps;
import org.roishape.cpsm.CpsmOverview;
import org.roishape.cpsm.CpsmSettings;
import org.roishape.figure.Figure;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.nifti.NiftiFile;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.simulation.SimulatedCohort;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.testing.Shared;

@Isolated
class CpsmTest {
    private static final Grid GRID = new Grid(14, 12, 8, Affine.scaling(2, 2.5, 3, 0, 0, 0));
    private static final CpsmSettings LARGEST = CpsmSettings.defaults().withPrimary(CpsmSettings.Primary.LARGEST);

    @Test
    void realVoiceMapsGiveTheExpectedValues() {
        Study study = Study.open(List.of(Shared.file("data/voice/study.tsv")), Study.PATH);
        Table expected = Shared.expected("cpsm.tsv");
        List<Comparison> rows = new ArrayList<>();
        CpsmMaps maps = CpsmMaps.of(
                IntStream.range(0, 10).mapToObj(study::name).toList(),
                row -> NiftiFile.open(study.path(row)).readMap());
        CpsmOverview overview = Cpsm.run(maps, CpsmSettings.defaults(), Progress.NONE, rows::add);
        Table found = Comparison.columns(false).table(rows);
        for (int row = 0; row < expected.size(); row++) {
            for (String name : List.of("cpsm", "dcm_mm", "spr", "dice")) {
                assertThat(found.number(row, found.require(name)))
                        .as(name + " of row " + row)
                        .isCloseTo(expected.number(row, expected.require(name)), withinPercentage(1e-7));
            }
        }
        Table flagged = overview.disagreements();
        assertThat(IntStream.range(0, flagged.size()).mapToObj(row -> flagged.text(row, 0)))
                .contains("sub-01", "sub-02")
                .doesNotContain("sub-04");
    }

    @Property(tries = 30, seed = "1")
    void aMapAgainstItselfScoresZero(@ForAll long seed) {
        Image map = random(GRID, seed);
        Comparison same = Cpsm.compare(map, map, CpsmSettings.defaults());
        assertThat(new double[] {
                    same.cpsm(), same.dcmMillimetres(), same.meanDistance(), same.hausdorff95(), 1 - same.dice()
                })
                .containsOnly(0);
    }

    @Property(tries = 30, seed = "2")
    void axisOrderAndACommonTranslationChangeNothing(@ForAll long seed) {
        Image reference = random(GRID, seed);
        Image map = random(GRID, ~seed);
        List<Object> plain = measures(Cpsm.compare(reference, map, LARGEST));
        Grid turned = new Grid(8, 14, 12, Affine.of(0, -2, 0, 26, 0, 0, 2.5, 0, -3, 0, 0, 21));
        Grid las = new Grid(14, 12, 8, Affine.scaling(-2, 2.5, 3, 26, 0, 0));
        assertThat(measures(Cpsm.compare(Resampling.nearest(reference, turned), Resampling.nearest(map, las), LARGEST)))
                .isEqualTo(plain);
        Grid padded = new Grid(20, 20, 12, Affine.scaling(2, 2.5, 3, -6, -12.5, -3));
        Grid moved = new Grid(20, 20, 12, Affine.scaling(2, 2.5, 3, 40.3, 7, -19));
        UnaryOperator<Image> move =
                image -> Image.of(moved, Resampling.nearest(image, padded).values());
        assertThat(measures(Cpsm.compare(move.apply(reference), move.apply(map), LARGEST)))
                .isEqualTo(plain);
    }

    @Property(tries = 30, seed = "3")
    void surfaceDistancesEqualASearchOfAllPairsOfVoxels(@ForAll long seed) {
        List<MapComparison> only = new ArrayList<>();
        PolarShapeMetric.run(
                ComparedMaps.of(List.of("map"), row -> random(GRID, ~seed))
                        .withReference("reference", random(GRID, seed)),
                Values.DEFAULTS
                        .with(CpsmOptions.REFERENCE, ReferenceKind.IMAGE)
                        .with(CpsmOptions.PRIMARY, PrimaryRule.LARGEST)
                        .with(CpsmOptions.THRESHOLD, 3.5),
                Progress.NONE,
                only::add);
        MapComparison result = only.get(0);
        Match match = result.pairing().match();
        double[] there = distances(match.observed(), match.reference());
        double[] back = distances(match.reference(), match.observed());
        assertThat(result.meanDistance())
                .isCloseTo(
                        DoubleStream.concat(Arrays.stream(there), Arrays.stream(back))
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(result.hausdorff95()).isCloseTo(Math.max(percentile(there), percentile(back)), within(1e-9));
    }

    private static double[] distances(Cluster from, Cluster to) {
        List<double[]> targets = surface(to);
        return surface(from).stream()
                .mapToDouble(point -> targets.stream()
                        .mapToDouble(other -> MathArrays.distance(point, other))
                        .min()
                        .orElseThrow())
                .sorted()
                .toArray();
    }

    private static List<double[]> surface(Cluster cluster) {
        List<double[]> all = Arrays.stream(cluster.voxels())
                .mapToObj(v -> new double[] {GRID.i(v), GRID.j(v), GRID.k(v)})
                .toList();
        return all.stream()
                .filter(voxel -> all.stream()
                                .filter(other -> MathArrays.distance(voxel, other) == 1)
                                .count()
                        < 6)
                .map(voxel -> GRID.affine().apply(voxel[0], voxel[1], voxel[2]))
                .toList();
    }

    private static double percentile(double[] sorted) {
        double position = 0.95 * (sorted.length - 1);
        return sorted[(int) position] + position % 1 * (sorted[(int) Math.ceil(position)] - sorted[(int) position]);
    }

    @Test
    void aFinerCopyIsComparedInWorldSpace() {
        Image map = random(GRID, 1);
        Image finer = Resampling.nearest(map, new Grid(28, 24, 8, Affine.scaling(1, 1.25, 3, -0.5, -0.625, 0)));
        assertThat(Cpsm.compare(map, finer, LARGEST).cpsm()).isZero();
        assertThat(Cpsm.compare(map, finer, LARGEST).dice()).isOne();
    }

    @Test
    void allPairsEqualSingleComparisonsOnEachReferencesGridAtAnyThreadCount() {
        Grid other = new Grid(10, 10, 8, Affine.scaling(3, 3, 3, 0, 0, 0));
        List<Image> images = List.of(random(GRID, 1), random(other, 2), random(GRID, 3), random(GRID, 4));
        try {
            for (String threads : List.of("1", "3")) {
                System.setProperty(Parallel.THREADS_PROPERTY, threads);
                List<Comparison> rows = all(maps(images), PAIRS);
                assertThat(rows.stream().map(row -> row.reference() + row.row()))
                        .containsExactly(
                                "m01", "m02", "m03", "m20", "m21", "m23", "m30", "m31", "m32", "m10", "m12", "m13");
                for (Comparison row : rows) {
                    Comparison single = Cpsm.compare(
                            images.get(Integer.parseInt(row.reference().substring(1))),
                            images.get(row.row()),
                            CpsmSettings.defaults());
                    assertThat(measures(row)).isEqualTo(measures(single));
                    assertThat(row.slices()).isEqualTo(single.slices());
                }
            }
        } finally {
            System.clearProperty(Parallel.THREADS_PROPERTY);
        }
    }

    @Test
    void leavingOneOfTwoOutComparesWithTheOtherAndGroupsStayApart() {
        List<Image> images =
                IntStream.range(0, 6).mapToObj(seed -> random(GRID, seed)).toList();
        List<Comparison> rows = all(maps(images).within(List.of("a", "b", "a", "b", "c", "")), LEAVE_ONE_OUT);
        assertThat(rows).extracting(Comparison::row).containsExactly(0, 2, 1, 3, 4, 5);
        assertThat(measures(rows.get(2)))
                .isEqualTo(measures(Cpsm.compare(images.get(3), images.get(1), CpsmSettings.defaults())));
        assertThat(rows.get(4).note()).contains("no other map");
        assertThat(rows.get(5).note()).contains("no group");
    }

    @Test
    void aMissingVoxelIsLeftOutOfTheMeanAndNotFilledWithZero() {
        Image holed = Drawings.of("###");
        holed.values()[1] = Double.NaN;
        assertThat(all(maps(List.of(Drawings.of("###"), holed)), MEAN).get(0).dice())
                .isOne();
    }

    @Test
    void aClusterWhereOnlyOneMapHasValuesIsNotTheCohortsMean() {
        Image slab = Drawings.of("##.....");
        Arrays.fill(slab.values(), 3, 7, Double.NaN);
        CpsmMaps maps = maps(List.of(Drawings.of("##.####"), slab, slab, slab));
        assertThat(all(maps, MEAN)).extracting(Comparison::dice).containsOnly(1.0);
        assertThat(all(maps, LEAVE_ONE_OUT)).extracting(Comparison::dice).containsOnly(1.0);
    }

    @Test
    void aMapThatStopsWithinTheOthersClusterGetsANoteAndAWarning() {
        Image whole = Drawings.of("#### ##..");
        Image slab = Drawings.of("#### ##..");
        slab.values()[6] = Double.NaN;
        slab.values()[7] = Double.NaN;
        Image turned = Resampling.nearest(slab, new Grid(2, 4, 1, Affine.of(0, -2, 0, 6, 2, 0, 0, 0, 0, 0, 3, 0)));
        List<Comparison> rows = new ArrayList<>();
        CpsmOverview overview = Cpsm.run(
                maps(List.of(turned, whole)), CpsmSettings.defaults().withReference(PAIRS), Progress.NONE, rows::add);
        assertThat(rows.get(0).note()).contains("the reference has no value at 2 of the 6 voxels");
        assertThat(rows.get(1).note()).contains("the map has no value at 2 of the 6 voxels");
        assertThat(overview.warnings()).anyMatch(warning -> warning.startsWith("In 2 of 2 comparisons"));
        assertThat(Cpsm.compare(whole, whole, CpsmSettings.defaults()).note()).doesNotContain("no value");
    }

    @Test
    void distancesInShapeCoordinatesAreNotPassedOffAsMillimetres() {
        Image sample = Image.of(ShapeSpace.GRID, new double[ShapeSpace.GRID.size()]);
        CpsmOverview overview =
                Cpsm.run(maps(List.of(sample, sample)), CpsmSettings.defaults(), Progress.NONE, row -> {});
        assertThat(overview.warnings()).anyMatch(warning -> warning.contains("not in millimetres"));
    }

    @Test
    void eachRoiRestrictsBothMapsAndALostOneKeepsItsRow() {
        Image reference = Drawings.of("####.##");
        Image labels = Image.of(reference.grid(), new double[] {1, 1, 0, 0, 0, 3, 3});
        Atlas atlas = Atlas.of("atlas", labels, LabelList.of(Map.of(1, "left", 2, "lost", 3, "right")));
        List<Comparison> rows = all(
                maps(List.of(Drawings.of("##...#.")))
                        .withReference("ref", reference)
                        .withRois(atlas),
                IMAGE);
        assertThat(rows)
                .extracting(row -> Comparison.columns(true).values(row).get(0))
                .containsExactly("left", "lost", "right");
        assertThat(rows.stream().mapToDouble(Comparison::dice).toArray()).containsExactly(1, Double.NaN, 2 / 3.0);
        assertThat(rows.get(1).note()).contains("ROI has no voxel");
    }

    @Test
    void theSimulatedDifferencesAreFound() {
        SimulatedCohort cohort = SimulatedCohort.of(1, 12);
        List<Comparison> rows = all(
                maps(cohort.subjects().stream().map(cohort::map).toList()).withReference("truth", cohort.template()),
                IMAGE);
        assertThat(Collections.max(rows, Comparator.comparingDouble(Comparison::dcmMillimetres))
                        .row())
                .isEqualTo(6);
        assertThat(Collections.max(rows, Comparator.comparingDouble(Comparison::spr))
                        .row())
                .isEqualTo(9);
        assertThat(rows.stream().filter(row -> row.dice() < 0.75).map(Comparison::row))
                .containsExactly(2, 6);
    }

    @Test
    void figuresAreDrawnForIdenticalAndForEmptyMaps() {
        CpsmSettings pairs = CpsmSettings.defaults().withReference(PAIRS);
        assertThat(Cpsm.run(maps(Collections.nCopies(3, Drawings.of("#"))), pairs, Progress.NONE, row -> {})
                        .figures())
                .hasSize(6);
        assertThat(Cpsm.run(maps(Collections.nCopies(30, Drawings.of("#"))), pairs, Progress.NONE, row -> {})
                        .figures())
                .extracting(Figure::title)
                .endsWith("All pairs");
        CpsmOverview empty = Cpsm.run(maps(Collections.nCopies(3, Drawings.of("."))), pairs, Progress.NONE, row -> {});
        assertThat(empty.figures()).hasSize(1);
        assertThat(empty.warnings()).singleElement().asString().startsWith("6 of 6 comparisons have no CPSM");
    }
}
