import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.glm.internal.ContrastMaps;
import org.roishape.glm.internal.NuisanceRegressors;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;
import org.roishape.peaks.PeakSettings;
import org.roishape.peaks.Peaks;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.Spheres;
import org.roishape.simulation.SimulatedRun;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.wavelet.internal.XwtNetwork;
import org.roishape.wavelet.internal.XwtOptimiser;
import org.roishape.wavelet.internal.XwtOptions;
import org.roishape.wavelet.internal.XwtStarts;

/**
 * Sets residual noise beside the paper's, and both beside keeping the voxels of highest t. Prints means.
 *
 * <p>Usage: {@code java -cp cli/target/roishape.jar validation/XwtResidual.java PART [WIDTH...]}, where PART is
 * {@code planted}, {@code noise}, {@code real} or {@code tune}. The last tries vote widths on the seeds from 1001 and on
 * Haxby runs 1 and 2, which the other parts do not use.
 */
public final class XwtResidual {
    private static final Path HAXBY = Path.of("../shared/data/haxby");
    private static final Values RAW = Values.DEFAULTS;
    private static final Values RESIDUAL = RAW.with(XwtOptions.NOISE, "residual");
    private static final List<String> SHOWN = List.of(
            "voxels_before",
            "voxels_after",
            "movement_mm",
            "gain",
            "chance_gain",
            "held_out_gain",
            "held_out_z_before",
            "held_out_z_after",
            "held_out_z_highest_t");

    /** The signal in the Haxby files lines up with the unshifted blocks, so their onsets are moved back by the delay. */
    private static final double DELAY = 5;

    private final Map<String, List<Double>> values = new LinkedHashMap<>();

    private XwtResidual() {}

    public static void main(String[] args) {
        switch (args[0]) {
            case "tune" -> {
                for (String width : List.of(args).subList(1, args.length)) {
                    Values tried = RESIDUAL.with(XwtOptions.VOTE_WIDTH, Double.valueOf(width))
                            .with(XwtOptions.SHIFTS, 0);
                    simulated("width " + width + ", response 2", tried, 2, 0, 1001, 4);
                    real("width " + width, tried, 1, 2);
                }
            }
            case "planted" -> {
                simulated("raw, response 2", RAW.with(XwtOptions.SHIFTS, 0), 2, 0, 1, 20);
                simulated("residual, response 2", RESIDUAL, 2, 0, 1, 20);
                Values quick = RESIDUAL.with(XwtOptions.SHIFTS, 0);
                simulated("residual, response 1", quick, 1, 0, 1, 10);
                simulated("residual, response 6", quick, 6, 0, 1, 10);
                simulated("residual, response 2 and oscillation 2", quick, 2, 2, 1, 10);
            }
            case "noise" -> simulated("residual, pure noise", RESIDUAL, 0, 0, 1, 60);
            default -> {
                real("raw", RAW, 3, 4);
                real("residual", RESIDUAL, 3, 4);
            }
        }
    }

    private static void simulated(String name, Values settings, double response, double burst, int first, int seeds) {
        XwtResidual tally = new XwtResidual();
        double lag = burst > 0 ? 0 : DELAY;
        for (int seed = first; seed < first + seeds; seed++) {
            SimulatedRun subject = SimulatedRun.of(seed).withSignal(response, burst);
            TaskRun run = TaskRun.of(subject.bold(1), subject.events(), Double.NaN, lag);
            XwtNetwork network = tally.add(
                    run,
                    XwtStarts.atPeaks(Spheres.of(subject.displacedPeaks(), 1)),
                    TaskRun.of(subject.bold(2), subject.events(), Double.NaN, lag),
                    settings.with(XwtOptions.SEED, (long) seed));
            tally.note("dice_before", dice(network.labelsBefore(), subject.truthImage()));
            tally.note("dice_after", dice(network.labelsAfter(), subject.truthImage()));
            tally.note("dice_highest_t", dice(network.highestT().labels(), subject.truthImage()));
        }
        tally.print(name);
    }

    /** The mean over the four ROIs. */
    private static double dice(Image found, Image truth) {
        double[] one = found.values();
        double[] other = truth.values();
        return IntStream.rangeClosed(1, 4)
                .mapToDouble(label -> 2.0
                        * IntStream.range(0, one.length)
                                .filter(v -> one[v] == label && other[v] == label)
                                .count()
                        / (Arrays.stream(one).filter(x -> x == label).count()
                                + Arrays.stream(other).filter(x -> x == label).count()))
                .average()
                .orElseThrow();
    }

    /** Each of two runs in turn, with the other held out. */
    private static void real(String name, Values settings, int one, int other) {
        for (String start : List.of("peaks", "discs", "25 mm")) {
            XwtResidual tally = new XwtResidual();
            String file = start.equals("25 mm") ? "bold_25mm.nii.gz" : "bold_1slice.nii.gz";
            for (int run : new int[] {one, other}) {
                XwtStarts starts = start.equals("discs")
                        ? XwtStarts.of(Atlas.of(
                                ImageInput.of(NiftiFile.open(HAXBY.resolve("rois_1slice.nii.gz"))),
                                LabelList.NONE,
                                Double.NaN))
                        : peaks(haxby(run, file, DELAY), start.equals("25 mm") ? 50 : 22);
                tally.add(haxby(run, file, DELAY), starts, haxby(one + other - run, file, DELAY), settings);
            }
            tally.print(name + ", Haxby " + start);
        }
    }

    private static XwtStarts peaks(TaskRun run, double apart) {
        Image z = map(run).z();
        PeakSettings settings = PeakSettings.defaults().withThreshold(2.3).withMinDistance(apart);
        return XwtStarts.atPeaks(
                        Spheres.of(Peaks.find(z, settings, null, Progress.NONE).table(), 1))
                .first(6);
    }

    private static ContrastMaps map(TaskRun run) {
        TaskRun unlagged = TaskRun.of(run.bold(), run.events(), Double.NaN, -run.lag());
        return ContrastMaps.fit(unlagged, NuisanceRegressors.NONE, null, Values.DEFAULTS, Progress.NONE);
    }

    /** The second run's mean z in each starting ROI's own voxels of highest t, as many as the optimised ROI has. */
    private static double withinStarts(XwtNetwork network, TaskRun run, TaskRun second) {
        double[] t = map(run).t().values();
        double[] z = map(second).z().values();
        return network.rois().stream()
                .filter(roi -> roi.after().size() > 0)
                .mapToDouble(roi -> Arrays.stream(roi.before().voxels())
                        .boxed()
                        .sorted(Comparator.comparingDouble(v -> -t[v]))
                        .limit(roi.after().size())
                        .mapToDouble(v -> z[v])
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    private static TaskRun haxby(int run, String file, double lag) {
        Path folder = HAXBY.resolve("run-" + run);
        Events events = Events.of(Events.read(folder.resolve("bold_events.tsv")).list().stream()
                .map(event -> new Event(event.condition(), event.onset() - DELAY, event.duration(), 1))
                .toList());
        return TaskRun.of(NiftiFile.open(folder.resolve(file)), events, Double.NaN, lag);
    }

    private XwtNetwork add(TaskRun run, XwtStarts starts, TaskRun second, Values settings) {
        XwtNetwork network = XwtOptimiser.optimise(run, starts, null, second, settings, Progress.NONE);
        Table row = XwtNetwork.COLUMNS.table(List.of(network));
        SHOWN.forEach(name -> note(name, row.number(0, row.require(name))));
        note("held_out_z_within_starts", withinStarts(network, run, second));
        double lead =
                row.number(0, row.require("held_out_z_after")) - row.number(0, row.require("held_out_z_highest_t"));
        note("beats_highest_t", lead > 0 ? 1 : 0);
        note("above_chance", network.verdict().contains("is above chance") ? 1 : 0);
        note("warned_of_straying", network.warnings().stream().anyMatch(text -> text.contains("moved off")) ? 1 : 0);
        note("converged", row.text(0, row.require("converged")).equals("true") ? 1 : 0);
        return network;
    }

    private void note(String name, double value) {
        values.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
    }

    private void print(String name) {
        System.out.printf("%s, %d runs:%n ", name, values.get("gain").size());
        values.forEach((key, all) -> System.out.printf(
                Locale.ROOT,
                " %s %.3f",
                key,
                all.stream().mapToDouble(x -> x).average().orElseThrow()));
        System.out.println();
    }
}
