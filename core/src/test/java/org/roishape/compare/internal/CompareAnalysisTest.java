package org.roishape.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.compare.internal.ComparedStudy.ATLAS;
import static org.roishape.compare.internal.ComparedStudy.BY_GROUP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.compare.internal.ComparedStudy.Run;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.image.Smoothing;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.study.internal.RowOptions;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.testing.Grids;

class CompareAnalysisTest {
    private static final int KEPT_SLICES = 13;
    private static ComparedStudy study;
    private static Run plain;

    @TempDir
    Path folder;

    @BeforeAll
    static void compareTheUnchangedStudy(@TempDir Path shared) throws IOException {
        study = ComparedStudy.in(shared, (row, map) -> map);
        plain = study.compare(BY_GROUP);
    }

    @Test
    void aLongerBlobIsShapeAndAHigherOneIsNot() {
        assertThat(plain.findings()).contains("reshaped shape").doesNotContain("stronger shape", "reshaped amplitude");
        assertThat(plain.answer("reshaped", Aspect.SHAPE)
                        .shown()
                        .get(1)
                        .estimate()
                        .high())
                .as("A's elongation less B's")
                .isNegative();
        assertThat(plain.finding("reshaped").unconfirmed())
                .as("each blob is longer in its own direction, which the mean pattern hardly shows")
                .containsExactly(Aspect.SHAPE);
    }

    @Test
    void amplitudeIsWelchsTestOfTheRegionsMeanWhichThePatternsAlsoHave() {
        int[] voxels = ATLAS.cut(ATLAS.grid()).get(1).voxels();
        double[] means = ComparedStudy.SIMULATED.scans().stream()
                .map(scan -> ComparedStudy.SIMULATED.map(scan).values())
                .mapToDouble(map ->
                        IntStream.of(voxels).mapToDouble(v -> map[v]).average().orElseThrow())
                .toArray();
        double[] a = Arrays.copyOf(means, 12);
        double[] b = Arrays.copyOfRange(means, 12, 24);
        Answer answer = plain.answer("stronger", Aspect.AMPLITUDE);
        assertThat(answer.result().statistic()).isCloseTo(new TTest().t(a, b), within(1e-9));
        assertThat(answer.shown().get(0).estimate().value())
                .isCloseTo(StatUtils.mean(a) - StatUtils.mean(b), within(1e-12));
        Patterns.Pattern second = plain.result().patterns().of(1).get(1);
        assertThat(second.level()).isEqualTo("B");
        assertThat(StatUtils.mean(second.values())).isCloseTo(StatUtils.mean(b), within(1e-12));
    }

    @Test
    void aMovedMapIsPositionWithItsDistanceAndDirection() throws IOException {
        Run run = ComparedStudy.in(folder, (row, map) -> row < 12 ? moved(map) : map)
                .compare(BY_GROUP);
        Answer answer = run.answer("unchanged_left", Aspect.POSITION);
        assertThat(run.finding("unchanged_left").found()).contains(Aspect.PATTERN, Aspect.POSITION);
        assertThat(run.report().html()).contains("The centre moves");
        assertThat(answer.shift()).isCloseTo(6, within(2.0));
        assertThat(answer.direction()).isEqualTo("anterior");
        assertThat(run.findings()).doesNotContain("unchanged_left shape");
    }

    @Test
    void unitsAndAxisOrderChangeNoPositionOrShape() throws IOException {
        Random random = new Random(1);
        Run run = ComparedStudy.in(
                        folder,
                        (row, map) -> Grids.restored(
                                Image.of(map.grid(), MathArrays.scale(row < 12 ? 1 : 0.25, map.values())), random))
                .compare(BY_GROUP);
        for (int n = 0; n < run.statistics().length; n++) {
            if (n % 3 > 0) {
                assertThat(run.statistics()[n]).isCloseTo(plain.statistics()[n], within(1e-9));
            }
        }
        assertThat(run.report().warnings()).isEqualTo(plain.report().warnings());
    }

    @Test
    void zerosNaNAndASmallerImageAreTheSameCutAndAllMapsAreMeasuredAboveIt() throws IOException {
        Run zeros = ComparedStudy.in(folder.resolve("0"), (row, map) -> row < 12 ? map : cut(map, 0))
                .compare(BY_GROUP);
        Run others = ComparedStudy.in(
                        folder.resolve("1"),
                        (row, map) -> row < 12
                                ? map
                                : row < 18
                                        ? cut(map, Double.NaN)
                                        : Resampling.nearest(
                                                map,
                                                new Grid(
                                                        36,
                                                        40,
                                                        KEPT_SLICES,
                                                        map.grid().affine())))
                .compare(BY_GROUP);
        assertThat(others.statistics()).containsExactly(zeros.statistics(), within(1e-9));
        assertThat(zeros.findings()).noneMatch(finding -> finding.startsWith("unchanged"));
        RoiFeatures roi = zeros.answer("stronger", Aspect.SHAPE).roi();
        assertThat(Arrays.stream(roi.values(Feature.VOXELS)).distinct()).hasSize(1);
        assertThat(roi.values(Feature.COVERAGE)[0]).isEqualTo(1);
        assertThat(roi.values(Feature.COVERAGE)[12]).isBetween(0.7, 0.85);
    }

    @Test
    void everyRowThatDropsOutIsNamedAndShrinksNothing() throws IOException {
        ComparedStudy damaged = ComparedStudy.in(folder, (row, map) -> row == 0 ? cut(map, 0) : map)
                .edited(text -> text.replace("\tsim-02.nii", "\t").replaceFirst("(sim-14\tB\t)[0-9.]+", "$1n/a"));
        Files.write(folder.resolve("sim-15.nii"), new byte[10]);
        Values adjusted = BY_GROUP.with(DesignOptions.COVARIATES, List.of("age"));
        assertThatThrownBy(() -> damaged.compare(adjusted))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sim-15.nii");

        Run run = damaged.compare(adjusted.with(RowOptions.SKIP_UNREADABLE, true));
        Answer answer = run.answer("reshaped", Aspect.SHAPE);
        assertThat(answer.result().subjects()).isEqualTo(20);
        assertThat(answer.roi().mean(Feature.VOXELS))
                .isEqualTo(ATLAS.cut(ATLAS.grid()).get(0).size());
        assertThat(answer.note()).contains("sim-01");
        assertThat(String.join("\n", run.report().warnings()))
                .contains("sim-01", "sim-02", "sim-14", "'age'", "sim-15");
        assertThat(run.report().html()).contains("model of 21 subjects");
        StudyFeatures features = run.result().features();
        assertThat(IntStream.of(0, 1, 13, 14)
                        .mapToObj(row -> features.cells(row).get(0).get(StudyFeatures.COLUMNS.size() - 1)))
                .zipSatisfy(
                        List.of("covers too little", "'path' is missing", "no value in 'age'", "unreadable"),
                        (note, words) -> assertThat(note.toString()).contains(words));
    }

    @Test
    void ownRegionsGiveTheSameAnswerUntilCoverageDiffers() throws IOException {
        assertThat(study.compare(BY_GROUP, row -> ATLAS, true).statistics())
                .containsExactly(plain.statistics(), within(1e-9));
        Run run = ComparedStudy.in(folder, (row, map) -> row < 12 ? map : cut(map, 0))
                .compare(BY_GROUP, row -> ATLAS, true);
        assertThat(run.answer("stronger", Aspect.SHAPE).controls().coverage()).isLessThan(0.01);
        assertThat(run.report().warnings())
                .anyMatch(warning -> warning.startsWith("4 of 4 ROIs") && warning.contains("coverage"));
    }

    @Test
    void aDifferenceInSmoothnessIsWarnedOf() throws IOException {
        Run run = ComparedStudy.in(
                        folder,
                        (row, map) ->
                                row < 12 ? map : Image.of(map.grid(), Smoothing.gaussian(map.grid(), map.values(), 4)))
                .compare(BY_GROUP);
        assertThat(run.report().warnings()).anyMatch(warning -> warning.contains("differ in smoothness (A - B: -"));
        assertThat(plain.report().warnings()).noneMatch(warning -> warning.contains("smoothness"));
    }

    @Test
    void mapsThatAreReadAgainGiveTheSameFeatures() {
        Study table = study.open();
        StudyMaps maps = new StudyMaps(
                TableRow.all(table), table.table().require(Study.PATH), BY_GROUP, row -> "", Progress.NONE);
        SharedRegions regions =
                new SharedRegions(maps, new CommonGrid(CommonPoints.choose(maps).grid(), ATLAS), 100_000);
        CompareInput input = new CompareInput(
                TableRow.all(table), table.table(), table.table().require(Study.PATH), row -> ATLAS, false);
        StudyFeatures again = regions.measure(
                regions.cover(Progress.NONE).stream().map(Coverage::decide).toList(),
                Weighing.of(BY_GROUP),
                new Patterns(plain.result().model(), input, 0),
                new HeldValues(maps.size(), ATLAS.cut(CommonPoints.choose(maps).grid())),
                Progress.NONE);
        IntStream.range(0, 24)
                .forEach(row -> assertThat(again.cells(row))
                        .isEqualTo(plain.result().features().cells(row)));
    }

    private static Image cut(Image map, double filler) {
        double[] values = map.values().clone();
        Arrays.fill(values, map.grid().index(0, 0, KEPT_SLICES), values.length, filler);
        return Image.of(map.grid(), values);
    }

    /** Two voxels forward. */
    private static Image moved(Image map) {
        Grid grid = map.grid();
        return Image.of(
                new Grid(grid.nx(), grid.ny(), grid.nz(), grid.affine().after(Affine.scaling(1, 1, 1, 0, 2, 0))),
                map.values());
    }
}
