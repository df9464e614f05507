package org.roishape.wavelet.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.events.TaskRun;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A run that had no part in choosing the ROIs, and in which they are only measured. */
final class SecondRun {
    private static final String NAME = "The second run";

    /** The coherence of the starting and the optimised ROIs, then their mean z and that of the {@link Rival}. */
    record Scores(double before, double after, double zBefore, double zAfter, double zRival) {
        static final Scores NONE = new Scores(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private final TaskRun run;
    private final Shapes shapes;
    private final Values settings;
    private final List<String> warnings;
    private final Paradigm paradigm;

    /** Checks the paradigm at once, so that a fault shows before the optimisation. */
    SecondRun(TaskRun run, Shapes shapes, Values settings, List<String> warnings) {
        this.run = run;
        this.shapes = shapes;
        this.settings = settings;
        this.warnings = warnings;
        try {
            paradigm = Paradigm.of(run, settings.get(XwtOptions.MERGE_GAP));
        } catch (InputException e) {
            throw e.at(NAME);
        }
        Stream.concat(run.warnings().stream(), paradigm.warnings().stream()).forEach(this::warn);
    }

    private void warn(String text) {
        warnings.add(WarningKind.at(NAME, text));
    }

    /** @param involved all the ROIs' voxels, rising */
    Scores measure(Search.Outcome outcome, int[][] rival, int[] involved, Progress progress) {
        if (!run.bold().grid().hasSameVoxels(shapes.grid())) {
            warnings.add(WarningKind.CAUTION.of(
                    NAME + " is on another grid, so its nearest voxels are used. Check that it is aligned."));
        }
        HeldSeries series =
                new HeldSeries(run.bold(), shapes.grid(), involved, settings.get(XwtOptions.DETREND), progress);
        long lost = Stream.of(outcome.before(), outcome.after())
                .flatMap(state -> Arrays.stream(state.rois()))
                .flatMapToInt(Arrays::stream)
                .distinct()
                .filter(v -> !series.isUsable(v))
                .count();
        if (lost > 0) {
            warnings.add(WarningKind.LOSS.of(
                    NAME + " lacks " + lost + " of the ROIs' voxels (flat, not finite or outside it)."));
        }
        int[][] before = usable(outcome.before().rois(), series);
        int[][] after = usable(outcome.after().rois(), series);
        int[] present = IntStream.range(0, before.length)
                .filter(roi -> before[roi].length > 0 && after[roi].length > 0)
                .toArray();
        if (present.length < 2) {
            throw new InputException(NAME + " has usable voxels in only " + present.length
                    + " ROIs. Give a run of the same subject in the same space.");
        }
        List<int[][]> networks = Stream.of(before, after, rival)
                .map(all -> Arrays.stream(present).mapToObj(roi -> all[roi]).toArray(int[][]::new))
                .toList();
        Spectra spectra = new Spectra(series, settings.get(XwtOptions.BAND_SCALES), 0)
                .against(Residuals.of(run, run.events(), settings));
        Votes votes = new Votes(spectra, paradigm.transitions(), present.length, progress);
        double[] coherence = new double[2];
        for (int n = 0; n < 2; n++) {
            votes.set(networks.get(n));
            coherence[n] = votes.state().coherence();
        }
        if (coherence[0] > 0 && coherence[0] == outcome.before().coherence()) {
            warnings.add(WarningKind.DOUBT.of(
                    NAME + " gives exactly the first one's coherence. If it is the same run, it proves nothing."));
        }
        Response response = Response.of(run, series, involved, settings, progress.silent(), this::warn);
        double[] z = networks.stream().mapToDouble(response::meanZ).toArray();
        return new Scores(coherence[0], coherence[1], z[0], z[1], z[2]);
    }

    private static int[][] usable(int[][] rois, HeldSeries series) {
        return Arrays.stream(rois)
                .map(roi -> Arrays.stream(roi).filter(series::isUsable).toArray())
                .toArray(int[][]::new);
    }
}
