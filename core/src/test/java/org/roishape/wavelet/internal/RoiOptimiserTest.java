package org.roishape.wavelet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.roishape.events.TaskRun;
import org.roishape.image.Affine;
import org.roishape.image.Clusters;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.roi.Roi;
import org.roishape.roi.Spheres;
import org.roishape.simulation.SimulatedRun;
import org.roishape.task.Progress;
import org.roishape.wavelet.OptimisedNetwork;
import org.roishape.wavelet.OptimisedRoi;
import org.roishape.wavelet.RoiOptimiser;
import org.roishape.wavelet.StartingRois;
import org.roishape.wavelet.XwtSettings;

class RoiOptimiserTest {
    private static final StartingRois TWO = Runs.peaks(3, 3, 3, 10, 3, 3);

    private static OptimisedNetwork optimise(SimulatedRun subject, XwtSettings settings) {
        return RoiOptimiser.optimise(
                TaskRun.of(subject.bold(1), subject.events()),
                StartingRois.atPeaks(Spheres.of(subject.displacedPeaks(), 1)),
                null,
                TaskRun.of(subject.bold(2), subject.events()),
                settings,
                Progress.NONE);
    }

    private static double dice(Roi one, Roi other) {
        long both = Arrays.stream(one.voxels())
                .filter(v -> Shapes.holds(other.voxels(), v))
                .count();
        return 2.0 * both / (one.size() + other.size());
    }

    @Test
    void findsPlantedRoisAndSaysThatTheGainIsReal() {
        SimulatedRun subject = SimulatedRun.of(1);
        OptimisedNetwork network = optimise(subject, XwtSettings.defaults());
        for (int n = 0; n < 4; n++) {
            Roi truth = subject.truth().get(n);
            assertThat(dice(network.rois().get(n).before(), truth)).isLessThan(0.55);
            assertThat(dice(network.rois().get(n).after(), truth)).isGreaterThan(0.85);
        }
        assertThat(Runs.number(network, "movement_mm")).isCloseTo(6, within(1.0));
        assertThat(Runs.number(network, "held_out_gain")).isGreaterThan(0.8 * Runs.number(network, "gain"));
        assertThat(Runs.number(network, "mean_z_after")).isGreaterThan(Runs.number(network, "mean_z_before"));
        assertThat(network.verdict()).contains("is above chance");
        assertThat(network.warnings()).singleElement().asString().startsWith("No grey-matter mask");
    }

    @Test
    void onPureNoiseTheGainIsCalledNoBetterThanChance() {
        OptimisedNetwork network = optimise(SimulatedRun.of(1).withSignal(0, 0), XwtSettings.defaults());
        assertThat(Runs.number(network, "gain")).isGreaterThan(0.1);
        assertThat(Runs.number(network, "held_out_gain")).isLessThan(Runs.number(network, "gain") / 2);
        assertThat(network.warnings()).anyMatch(text -> text.contains("no better than chance"));
    }

    @Test
    void roisThatLeaveAStrongSmoothResponseGetAWarning() {
        assertThat(optimise(SimulatedRun.of(1).withSignal(6, 0), Runs.QUICK).warnings())
                .anyMatch(text -> text.contains("moved off the activation"));
    }

    @Property(tries = 25, seed = "4")
    void roisStayDisjointConnectedInGreyMatterAndWithoutHoles(@ForAll long seed, @ForAll boolean oneSlice) {
        Random random = new Random(seed);
        Image bold = Runs.noise(11, 10, oneSlice ? 1 : 7, 64, seed);
        Grid grid = bold.grid();
        double[] grey =
                random.doubles(grid.size()).map(x -> x < 0.12 ? 0.2 : 0.9).toArray();
        double z = oneSlice ? 0 : 3;
        XwtSettings settings = Runs.QUICK.withVoteWidth(0.5 + 2 * random.nextDouble());
        OptimisedNetwork network = RoiOptimiser.optimise(
                TaskRun.of(bold, Runs.BLOCKS),
                Runs.peaks(3, 3, z, 7, 4, z, 5, 7, z),
                Image.of(grid, grey),
                null,
                settings,
                Progress.NONE);
        assertThat(OptimisedNetwork.COLUMNS.values(network).get(7))
                .as("converged")
                .isEqualTo(true);
        for (Image labels : List.of(network.labelsBefore(), network.labelsAfter())) {
            assertThat(IntStream.range(0, grid.size())).allMatch(v -> labels.values()[v] == 0 || grey[v] > 0.5);
        }
        assertThat(network.rois().stream()
                        .flatMap(roi -> Arrays.stream(roi.after().voxels()).boxed()))
                .doesNotHaveDuplicates();
        network.rois().forEach(roi -> List.of(roi.before(), roi.after()).forEach(RoiOptimiserTest::isOneSolidPiece));
    }

    private static void isOneSolidPiece(Roi roi) {
        Grid grid = roi.grid();
        int pad = grid.nz() > 1 ? 1 : 0;
        Grid padded = new Grid(grid.nx() + 2, grid.ny() + 2, grid.nz() + 2 * pad, Affine.IDENTITY);
        BitSet voxels = new BitSet();
        Arrays.stream(roi.voxels())
                .forEach(v -> voxels.set(padded.index(grid.i(v) + 1, grid.j(v) + 1, grid.k(v) + pad)));
        assertThat(Clusters.of(padded, voxels, Clusters.Connectivity.FACES))
                .as("pieces")
                .hasSize(1);
        voxels.flip(0, padded.size());
        assertThat(Clusters.of(padded, voxels, Clusters.Connectivity.FACES))
                .as("outsides")
                .hasSize(1);
    }

    @Test
    void axisOrderScaleAndLinearTrendsChangeNothing() {
        Image bold = Runs.noise(14, 7, 6, 64, 3);
        List<double[]> trending = new ArrayList<>();
        IntStream.range(0, 64)
                .forEach(t -> trending.add(
                        Arrays.stream(bold.values(t)).map(x -> 3 * x + 500 * t).toArray()));
        Grid turned = new Grid(7, 6, 14, Affine.of(0, 0, -1, 13, 1, 0, 0, 0, 0, -1, 0, 5));
        Image other = Resampling.nearest(Image.of(bold.grid(), trending, bold.metadata()), turned);
        OptimisedNetwork expected = Runs.optimise(bold, TWO, Runs.QUICK);
        OptimisedNetwork found = Runs.optimise(other, TWO, Runs.QUICK);
        assertThat(found.labelsAfter().grid()).isEqualTo(turned);
        assertThat(found.labelsAfter().toRas().values())
                .isEqualTo(expected.labelsAfter().values());
        assertThat(Arrays.equals(
                        found.voteImage().toRas().values(), expected.voteImage().values()))
                .isTrue();
        assertThat(Runs.number(Runs.optimise(other, TWO, Runs.QUICK.withDetrend(false)), "coherence_before"))
                .isBetween(0.0, 1.0);
    }

    @Test
    void flatStraightAndMissingVoxelsAreNeverUsed() {
        Image bold = Runs.noise(14, 7, 7, 64, 3);
        int[] bad = {
            bold.grid().index(0, 3, 3), bold.grid().index(3, 0, 3), bold.grid().index(3, 3, 0)
        };
        for (int t = 0; t < 64; t++) {
            bold.values(t)[bad[0]] = 7;
            bold.values(t)[bad[1]] = 0.1 * t;
        }
        bold.values(40)[bad[2]] = Double.NaN;
        OptimisedRoi roi = Runs.optimise(bold, TWO, Runs.QUICK).rois().get(0);
        assertThat(roi.before().voxels()).hasSize(120).doesNotContain(bad);
        assertThat(roi.after().voxels()).isNotEmpty().doesNotContain(bad);
        assertThat(OptimisedRoi.COLUMNS.values(roi)).contains("3 starting voxels are flat or not finite");
    }

    @Test
    void anRoiThatCannotTakePartKeepsItsRowAndChangesNoOther() {
        Image bold = Runs.noise(14, 7, 7, 64, 3);
        OptimisedNetwork network = Runs.optimise(bold, Runs.peaks(90, 0, 0, 3, 3, 3, 3.2, 3, 3, 10, 3, 3), Runs.QUICK);
        assertThat(network.rois()).extracting(roi -> roi.before().size()).containsExactly(0, 123, 0, 123);
        assertThat(network.warnings())
                .anyMatch(text -> text.contains("p1 was left out: its peak lies outside the image"))
                .anyMatch(text -> text.contains("p3 was left out: an earlier ROI"));
        assertThat(OptimisedNetwork.COLUMNS.values(network))
                .isEqualTo(OptimisedNetwork.COLUMNS.values(Runs.optimise(bold, TWO, Runs.QUICK)));
        assertThat(network.pairs())
                .extracting(pair -> pair.one() + pair.other())
                .containsExactly("p2p4");
    }

    @Test
    void fewerThanTwoRoisAreRefusedWithTheReason() {
        Image bold = Runs.noise(8, 7, 7, 64, 3);
        assertThatThrownBy(() -> Runs.optimise(bold, Runs.peaks(3, 3, 3), Runs.QUICK))
                .hasMessageContaining("at least two are needed, not 1");
        assertThatThrownBy(() -> Runs.optimise(bold, TWO, Runs.QUICK))
                .hasMessageContainingAll("Only 1 of 2", "outside the image");
    }

    @Test
    void seriesAndChecksAreThoseOfTheRoisVoxels() {
        Image bold = Runs.noise(14, 7, 7, 64, 3);
        OptimisedNetwork network = Runs.optimise(bold, TWO, Runs.QUICK);
        OptimisedNetwork.Sample sample = network.series().get(64 + 7);
        int[] voxels = network.rois().get(1).after().voxels();
        assertThat(List.of(sample.roi().name(), sample.time(), sample.condition()))
                .containsExactly("p2", 14.0, "task");
        assertThat(sample.after())
                .isCloseTo(
                        Arrays.stream(voxels)
                                .mapToDouble(v -> bold.values(7)[v])
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(network.votes().stream()
                        .filter(vote -> vote.roi().label() == 1 && !Double.isNaN(vote.after()))
                        .mapToDouble(OptimisedNetwork.Vote::after)
                        .average()
                        .orElseThrow())
                .isCloseTo(network.matrix().number(0, 3), within(1e-12));
    }

    @Test
    void aLagMovesTheTransitionsButNotTheModelBehindMeanZ() {
        Image bold = Runs.noise(14, 7, 7, 64, 3);
        OptimisedNetwork plain = Runs.optimise(bold, TWO, Runs.QUICK);
        OptimisedNetwork late = RoiOptimiser.optimise(
                TaskRun.of(bold, Runs.BLOCKS, Double.NaN, 4), TWO, null, null, Runs.QUICK, Progress.NONE);
        assertThat(late.series().subList(7, 9))
                .extracting(OptimisedNetwork.Sample::condition)
                .containsExactly("rest", "task");
        assertThat(Runs.number(late, "mean_z_before")).isEqualTo(Runs.number(plain, "mean_z_before"));
    }

    @Test
    void roisTooLargeForThePenaltiesGetAWarning() {
        Image bold = Runs.noise(14, 7, 7, 64, 3);
        assertThat(Runs.optimise(bold, TWO, Runs.QUICK.withSizeWidth(1.5)).warnings())
                .anyMatch(text -> text.contains("2 starting ROIs reach over 2.3 voxels"));
    }

    @Test
    void aCycleIsBrokenAndTheSearchStillConverges() {
        Image bold = Runs.noise(14, 9, 1, 64, 53);
        StartingRois starts = Runs.peaks(3, 4, 0, 7, 4, 0, 11, 4, 0);
        int rounds = (int) Runs.number(Runs.optimise(bold, starts, Runs.QUICK), "iterations");
        assertThat(rounds).isLessThan(20);
        List<String> shapes = IntStream.range(0, rounds)
                .mapToObj(n -> Arrays.toString(Runs.optimise(bold, starts, Runs.QUICK.withMaxRounds(n))
                        .labelsAfter()
                        .values()))
                .toList();
        assertThat(shapes.stream().distinct().count())
                .as("shapes before the last round")
                .isLessThan(rounds);
        assertThat(Runs.optimise(bold, starts, Runs.QUICK.withMaxRounds(2)).warnings())
                .anyMatch(text -> text.contains("still changing"));
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelling = (fraction, activity) -> {
            if (activity.contains("shifted")) {
                throw new CancellationException();
            }
        };
        TaskRun run = TaskRun.of(Runs.noise(14, 7, 7, 64, 3), Runs.BLOCKS);
        assertThatThrownBy(() -> RoiOptimiser.optimise(run, TWO, null, null, XwtSettings.defaults(), cancelling))
                .isInstanceOf(CancellationException.class);
    }
}
