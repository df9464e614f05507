package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.events.TaskRun;
import org.roishape.glm.internal.ContrastWeights;
import org.roishape.image.Image;
import org.roishape.table.Numbers;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.Seeds;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.wavelet.internal.XwtStarts.Seed;

/**
 * Moves and reshapes ROIs so that their voxels interact at more of a block paradigm's transitions. Voxels interact where
 * their cross-wavelet power exceeds that of red noise (Torrence and Compo 1998; Grinsted, Moore and Jevrejeva 2004).
 */
public final class XwtOptimiser {
    private static final long MOST_BYTES_REMEMBERED = 192 << 20;
    private static final String SHIFTING = "Optimising on shifted paradigms";

    private final TaskRun run;
    private final Values settings;
    private final Shapes shapes;
    private final List<String> warnings = new ArrayList<>();

    private XwtOptimiser(TaskRun run, Values settings) {
        this.run = run;
        this.settings = XwtOptions.resolved(settings);
        shapes = new Shapes(run.bold().grid().toRas());
    }

    /**
     * Optimises all ROIs at once. Each run is read once, and only voxels within reach of an ROI are kept. Call it for
     * one run at a time, since it uses all threads.
     *
     * @param greyMatter a mask or probability map on any grid, outside which no voxel is used; null for no such limit
     * @param heldOut a second run of the same subject in the same space, on which the result is only measured
     */
    public static XwtNetwork optimise(
            TaskRun run,
            XwtStarts starts,
            @Nullable Image greyMatter,
            @Nullable TaskRun heldOut,
            Values settings,
            Progress progress) {
        return new XwtOptimiser(run, settings).optimise(starts, greyMatter, heldOut, progress);
    }

    private XwtNetwork optimise(
            XwtStarts starts, @Nullable Image greyMatter, @Nullable TaskRun heldOut, Progress progress) {
        Paradigm paradigm = Paradigm.of(run, settings.get(XwtOptions.MERGE_GAP));
        Stream.of(run.warnings(), paradigm.warnings(), starts.warnings()).forEach(warnings::addAll);
        SecondRun second = heldOut == null ? null : new SecondRun(heldOut, shapes, settings, warnings);
        if (!settings.get(XwtOptions.CONTRAST).isBlank()) {
            ContrastWeights.parse(
                    settings.get(XwtOptions.CONTRAST), run.events().conditions());
        }
        List<Seed> seeds = starts.place(shapes, settings.get(XwtOptions.START_RADIUS));
        int[] near = Start.withinReach(seeds, shapes, greyMatter, Search.reach(settings), settings);
        HeldSeries series = new HeldSeries(
                run.bold(), shapes.grid(), near, settings.get(XwtOptions.DETREND), progress.part(0, 0.2));
        Start start = Start.of(seeds, shapes, series);
        warnOfSize(start);
        if (greyMatter == null) {
            warnings.add(WarningKind.DOUBT.of(
                    "No grey-matter mask was given, so ROIs may take in white matter, fluid or vessels. The method"
                            + " needs one: give a mask or probability map (--grey-matter)."));
        }

        int scales = settings.get(XwtOptions.BAND_SCALES);
        long room = Math.min(MOST_BYTES_REMEMBERED, Runtime.getRuntime().maxMemory() / 5);
        Spectra spectra = new Spectra(series, scales, settings.get(XwtOptions.SHIFTS) == 0 ? 0 : room)
                .against(Residuals.of(run, run.events(), settings));
        Search.Outcome outcome =
                new Search(shapes, spectra, paradigm.transitions(), start, settings, progress.part(0.2, 0.3)).run();
        double[] chance = chanceGains(spectra, paradigm, start, progress.part(0.3, 0.8));
        Response response = Response.of(run, series, near, settings, progress.silent(), warnings::add);
        int[][] rival = Rival.grow(start, outcome.after().rois(), shapes, series, response.t(), Search.reach(settings));
        int[] involved = Stream.of(outcome.before().rois(), outcome.after().rois(), rival)
                .flatMap(Arrays::stream)
                .flatMapToInt(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        SecondRun.Scores scores = second == null
                ? SecondRun.Scores.NONE
                : second.measure(outcome, rival, involved, progress.part(0.8, 0.9));

        RoiSummary.Source source = new RoiSummary.Source(run.bold().grid(), shapes, series, response);
        Evidence evidence = new Evidence(
                outcome.gain(),
                chance,
                new Rival(Arrays.stream(rival).map(source::toStored).toList(), response.meanZ(rival), scores));
        List<XwtRoi> rois = Parallel.map(
                seeds.size(),
                "Checking signals",
                progress.part(0.9, 1),
                n -> new XwtRoi(
                        RoiSummary.of(seeds.get(n), outcome.before(), start.places()[n], source),
                        RoiSummary.of(seeds.get(n), outcome.after(), start.places()[n], source),
                        start.notes().get(n)));
        XwtFigures figures = new XwtFigures(
                paradigm,
                run.repetitionTime(),
                scales,
                InteractionMap.of(outcome.before().rois(), spectra, progress.silent()),
                series.backdrop());
        warnOfResult(outcome, rois);
        warnings.addAll(evidence.warnings());
        return new XwtNetwork(run, settings, greyMatter != null, outcome, evidence, rois, figures, warnings);
    }

    private double[] chanceGains(Spectra spectra, Paradigm paradigm, Start start, Progress progress) {
        IntFunction<Double> gain = n -> {
            int[] shifted = paradigm.shifted(Seeds.stream(settings.get(XwtOptions.SEED), n));
            // A model that was fitted to the true blocks would favour them, so each shift gets its own.
            Residuals own = Residuals.of(run, paradigm.moved(run, shifted), settings);
            return new Search(shapes, spectra.against(own), shifted, start, settings, progress.silent())
                    .run()
                    .gain();
        };
        // A search follows about four times its starting voxels. Where several would not fit, they take turns.
        long bytes = 4L * start.voxels() * PairKernel.bytesPerVoxel(paradigm.transitions().length, spectra.scales());
        boolean sideBySide = bytes * Parallel.threads() < Runtime.getRuntime().maxMemory() / 4;
        if (sideBySide) {
            return Parallel.map(settings.get(XwtOptions.SHIFTS), SHIFTING, progress, gain).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        }
        double[] gains = new double[settings.get(XwtOptions.SHIFTS)];
        for (int n = 0; n < gains.length; n++) {
            progress.update((double) n / gains.length, SHIFTING);
            gains[n] = gain.apply(n);
        }
        return gains;
    }

    private void warnOfSize(Start start) {
        double radius = Search.radiusKept(settings);
        long large = IntStream.range(0, start.rois().length)
                .filter(roi -> Arrays.stream(start.rois()[roi])
                        .anyMatch(v -> shapes.squaredDistance(v, start.origins()[roi]) > radius * radius))
                .count();
        if (large > 0 && settings.get(XwtOptions.MAX_ROUNDS) > 0) {
            warnings.add(WarningKind.CAUTION.of(large + " starting ROIs reach over " + Numbers.format(radius, 2)
                    + " voxels from their centre, where the penalties alone"
                    + " drop a voxel. To keep ROIs so large, raise the size and movement widths."));
        }
    }

    private void warnOfResult(Search.Outcome outcome, List<XwtRoi> rois) {
        rois.stream()
                .filter(roi -> roi.after().size() == 0)
                .forEach(roi ->
                        warnings.add(WarningKind.CAUTION.of("ROI " + roi.after().name() + " was " + roi.note + ".")));
        List<String> strayed = rois.stream()
                .filter(XwtRoi::lostActivation)
                .map(roi -> roi.after().name() + " (mean z " + Numbers.format(roi.first.z(), 2) + " to "
                        + Numbers.format(roi.last.z(), 2) + ")")
                .toList();
        if (!strayed.isEmpty()) {
            warnings.add(WarningKind.CAUTION.of("These ROIs have moved off the activation: "
                    + String.join(", ", strayed)
                    + ". Use their voxels of highest t instead, or give the active clusters as grey matter."));
        }
        if (!outcome.converged() && settings.get(XwtOptions.MAX_ROUNDS) > 0) {
            warnings.add(WarningKind.CAUTION.of("The ROIs were still changing after "
                    + settings.get(XwtOptions.MAX_ROUNDS) + " rounds. Allow more."));
        }
    }
}
