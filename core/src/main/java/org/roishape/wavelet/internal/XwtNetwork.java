package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.roishape.events.TaskRun;
import org.roishape.figure.Figure;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Resampling;
import org.roishape.roi.Roi;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;

/** The result of optimising one run's ROIs. Gains are shares of the starting coherence: 0.15 is a rise of 15%. */
public final class XwtNetwork {
    public static final Columns<XwtNetwork> COLUMNS = Columns.<XwtNetwork>of()
            .integer(
                    "transitions",
                    "Changes of block in the run",
                    n -> n.figures.paradigm().transitions().length)
            .number(
                    "coherence_before",
                    "Of the starting ROIs",
                    n -> n.outcome.before().coherence())
            .number(
                    "coherence_after",
                    "Of the optimised ROIs",
                    n -> n.outcome.after().coherence())
            .number("gain", "The rise in coherence, as a share of that before", n -> n.evidence.gain())
            .number("chance_gain", "The mean gain on time-shifted paradigms", n -> n.evidence.chanceGain())
            .number("held_out_gain", "The same ROIs' gain in the second run", n -> n.evidence.heldOutGain())
            .integer(
                    "iterations",
                    "Rounds of growing and trimming",
                    n -> n.outcome.history().size() - 1)
            .bool("converged", "Whether the last round changed nothing", n -> n.outcome.converged())
            .number("chance_p", "How often a shifted paradigm gains as much", n -> n.evidence.p())
            .number(
                    "held_out_before",
                    "The starting ROIs' coherence in the second run",
                    n -> n.evidence.heldOutBefore())
            .number("held_out_after", "The optimised ROIs' coherence there", n -> n.evidence.heldOutAfter())
            .integer("rois", "ROIs that took part", n -> n.active.size())
            .number("movement_mm", "Mean movement of their centres", n -> n.mean(XwtRoi::movement))
            .number(
                    "voxels_before",
                    "Mean size at the start",
                    n -> n.mean(roi -> roi.before().size()))
            .number(
                    "voxels_after",
                    "Mean size at the end",
                    n -> n.mean(roi -> roi.after().size()))
            .number("mean_z_before", "Mean z of the contrast at the start", n -> n.mean(roi -> roi.first.z()))
            .number("mean_z_after", "Mean z of the contrast at the end", n -> n.mean(roi -> roi.last.z()))
            .number("pc1_before", "Mean share of the first component", n -> n.mean(roi -> roi.first.firstComponent()))
            .number("pc1_after", "The same at the end", n -> n.mean(roi -> roi.last.firstComponent()))
            .number("pearson_before", "Mean correlation of the ROIs' series", n -> n.meanOfPairs(Pair::pearsonBefore))
            .number("pearson_after", "The same at the end", n -> n.meanOfPairs(Pair::pearsonAfter))
            .include(Rival.COLUMNS, n -> n.evidence.rival());

    /** Two ROIs. */
    public record Pair(
            String one, String other, double before, double after, double pearsonBefore, double pearsonAfter) {
        public static final Columns<Pair> COLUMNS = Columns.<Pair>of()
                .text("roi_a", "One ROI", Pair::one)
                .text("roi_b", "The other", Pair::other)
                .number("coherence_before", "Their coherence at the start", Pair::before)
                .number("coherence_after", "Their coherence at the end", Pair::after)
                .number("pearson_before", "Correlation of their mean series at the start", Pair::pearsonBefore)
                .number("pearson_after", "The same at the end", Pair::pearsonAfter);
    }

    /** One voxel of a starting or optimised ROI; a vote is NaN when the voxel is not part of it. */
    public record Vote(Roi roi, double x, double y, double z, double before, double after) {
        public static final Columns<Vote> COLUMNS = Columns.<Vote>of()
                .include(Roi.COLUMNS, Vote::roi)
                .number("x", "The voxel's centre, in world mm", Vote::x)
                .number("y", "The voxel's centre, in world mm", Vote::y)
                .number("z", "The voxel's centre, in world mm", Vote::z)
                .number("vote_before", "Its mean coherence with the other ROIs, if in the starting ROI", Vote::before)
                .number("vote_after", "The same, if in the optimised ROI", Vote::after);
    }

    /** One ROI's mean signal in one volume. */
    public record Sample(Roi roi, int volume, double time, String condition, double before, double after) {
        public static final Columns<Sample> COLUMNS = Columns.<Sample>of()
                .include(Roi.COLUMNS, Sample::roi)
                .integer("volume", "Counted from 0", Sample::volume)
                .number("time", "In seconds", Sample::time)
                .text("condition", "The block that the volume is in", Sample::condition)
                .number("signal_before", "The starting ROI's mean, in the run's units", Sample::before)
                .number("signal_after", "The optimised ROI's mean", Sample::after);
    }

    private final Grid grid;
    private final Metadata space;
    private final Values settings;
    private final boolean inGreyMatter;
    private final Search.Outcome outcome;
    private final Evidence evidence;
    private final List<XwtRoi> rois;
    /** Those that took part, in the order of the outcome's arrays. */
    private final List<XwtRoi> active;

    private final XwtFigures figures;
    private final List<String> warnings;

    XwtNetwork(
            TaskRun run,
            Values settings,
            boolean inGreyMatter,
            Search.Outcome outcome,
            Evidence evidence,
            List<XwtRoi> rois,
            XwtFigures figures,
            List<String> warnings) {
        grid = run.bold().grid();
        space = run.bold().metadata().spaceOnly();
        this.settings = settings;
        this.inGreyMatter = inGreyMatter;
        this.outcome = outcome;
        this.evidence = evidence;
        this.rois = List.copyOf(rois);
        active = rois.stream().filter(roi -> roi.after().size() > 0).toList();
        this.figures = figures;
        this.warnings = List.copyOf(warnings);
    }

    private double mean(ToDoubleFunction<XwtRoi> value) {
        return active.stream().mapToDouble(value).average().orElseThrow();
    }

    private double meanOfPairs(ToDoubleFunction<Pair> value) {
        return pairs().stream().mapToDouble(value).average().orElseThrow();
    }

    /** One for each starting ROI, in their order. */
    public List<XwtRoi> rois() {
        return rois;
    }

    /** The optimised ROIs by their labels, on the run's grid. */
    public Image labelsAfter() {
        return labels(XwtRoi::after);
    }

    /** The starting ROIs likewise. */
    public Image labelsBefore() {
        return labels(XwtRoi::before);
    }

    /** The plain alternative to optimising. */
    public HighestT highestT() {
        double[] labels = new double[grid.size()];
        for (int roi = 0; roi < active.size(); roi++) {
            for (int voxel : evidence.rival().rois().get(roi)) {
                labels[voxel] = active.get(roi).after().label();
            }
        }
        return new HighestT(Image.of(grid, labels).with(space), evidence.rival().verdict());
    }

    private Image labels(Function<XwtRoi, Roi> which) {
        double[] labels = new double[grid.size()];
        active.stream().map(which).forEach(roi -> Arrays.stream(roi.voxels()).forEach(v -> labels[v] = roi.label()));
        return Image.of(grid, labels).with(space);
    }

    /** The votes of the optimised ROIs' voxels, on the run's grid; NaN elsewhere. */
    public Image voteImage() {
        double[] votes = new double[grid.size()];
        Arrays.fill(votes, Double.NaN);
        for (int roi = 0; roi < active.size(); roi++) {
            for (int voxel : outcome.after().rois()[roi]) {
                votes[voxel] = vote(outcome.after(), roi, voxel);
            }
        }
        return Resampling.nearest(Image.of(grid.toRas(), votes), grid).with(space);
    }

    public List<Vote> votes() {
        Grid ras = grid.toRas();
        List<Vote> votes = new ArrayList<>();
        for (int n = 0; n < active.size(); n++) {
            int roi = n;
            IntStream.concat(
                            Arrays.stream(outcome.before().rois()[roi]),
                            Arrays.stream(outcome.after().rois()[roi]))
                    .sorted()
                    .distinct()
                    .forEach(voxel -> {
                        double[] at = ras.world(voxel);
                        double before = vote(outcome.before(), roi, voxel);
                        double after = vote(outcome.after(), roi, voxel);
                        votes.add(new Vote(active.get(roi).after(), at[0], at[1], at[2], before, after));
                    });
        }
        return votes;
    }

    private static double vote(NetworkState state, int roi, int voxel) {
        int place = Arrays.binarySearch(state.rois()[roi], voxel);
        return place < 0 ? Double.NaN : state.votes()[roi][place];
    }

    /** Each two ROIs that took part, once. */
    public List<Pair> pairs() {
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < active.size(); a++) {
            for (int b = a + 1; b < active.size(); b++) {
                XwtRoi one = active.get(a);
                XwtRoi other = active.get(b);
                pairs.add(new Pair(
                        one.after().name(),
                        other.after().name(),
                        outcome.before().pairs()[a][b],
                        outcome.after().pairs()[a][b],
                        Signals.correlation(one.first.centred(), other.first.centred()),
                        Signals.correlation(one.last.centred(), other.last.centred())));
            }
        }
        return pairs;
    }

    /** The optimised ROIs' coherence as a square table, with a column {@code roi_<label>} for each. */
    public Table matrix() {
        List<Column> columns = new ArrayList<>(Roi.COLUMNS.list());
        active.forEach(roi -> columns.add(new Column(
                "roi_" + roi.after().label(), Column.Type.NUMBER, roi.after().name())));
        Table.Builder table = Table.builder(columns);
        for (int roi = 0; roi < active.size(); roi++) {
            table.add(
                    Roi.COLUMNS.values(active.get(roi).after()),
                    Arrays.stream(outcome.after().pairs()[roi]).boxed().toList());
        }
        return table.build();
    }

    /** Each ROI's mean time series. */
    public List<Sample> series() {
        List<String> states = figures.paradigm().states();
        return active.stream()
                .flatMap(roi -> IntStream.range(0, states.size())
                        .mapToObj(t -> new Sample(
                                roi.after(),
                                t,
                                t * figures.repetitionTime(),
                                states.get(t).isEmpty() ? "rest" : states.get(t),
                                roi.first.series()[t],
                                roi.last.series()[t])))
                .toList();
    }

    /** In plain words, whether the gain is more than selection alone gives. Show it first. */
    public String verdict() {
        return evidence.verdict();
    }

    /** Includes those about the events and the timing, and the verdict where it is against the result. */
    public List<String> warnings() {
        return warnings;
    }

    /** The ROIs before and after, the interaction map, coherence by round, and the ROI-pair matrix. */
    public List<Figure> figures() {
        return List.of(
                new MovementView(figures.backdrop(), outcome, active).figure(),
                figures.interactions(),
                XwtFigures.rounds(outcome.history(), evidence),
                XwtFigures.matrices(outcome, active));
    }

    /** A paragraph to cite. */
    public String methods() {
        return "The position and shape of " + active.size() + " ROIs were optimised together for the coherence of their"
                + " cross-wavelet interactions with the block paradigm. "
                + (settings.get(XwtOptions.DETREND) ? "Series were linearly detrended and" : "Series were")
                + " transformed with a Morlet wavelet. Two voxels counted as interacting at a transition if their cross"
                + " power exceeded the 95% red-noise level (Grinsted, Moore and Jevrejeva 2004) on both its sides, at a"
                + " period of " + Numbers.format(Morlet.period(0), 2) + " to "
                + Numbers.format(Morlet.period(settings.get(XwtOptions.BAND_SCALES) - 1), 2)
                + " volumes. "
                + (XwtOptions.isResidual(settings)
                        ? "Departing from the published method, each voxel's red noise was fitted to the residuals of a"
                                + " general linear model of the conditions and slow drifts. "
                        : "")
                + "Surface voxels were added or dropped by Gaussian weights on their vote (width "
                + Numbers.format(settings.get(XwtOptions.VOTE_WIDTH)) + " SD), their distance from the ROI's centre ("
                + Numbers.format(settings.get(XwtOptions.SIZE_WIDTH)) + " voxels) and from its start ("
                + Numbers.format(settings.get(XwtOptions.MOVEMENT_WIDTH)) + " voxels), "
                + (inGreyMatter ? "within grey matter. " : "with no grey-matter limit. ")
                + (settings.get(XwtOptions.SHIFTS) == 0
                        ? ""
                        : "The gain was compared with that of the same optimisation on "
                                + settings.get(XwtOptions.SHIFTS)
                                + " paradigms whose transitions were each shifted at random"
                                + (XwtOptions.isResidual(settings)
                                        ? ", with the linear model refitted to each."
                                        : "."));
    }
}
