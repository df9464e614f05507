package org.roishape.events;

import java.util.ArrayList;
import java.util.List;
import org.roishape.events.internal.RunClock;
import org.roishape.events.internal.RunOptions;
import org.roishape.image.VolumeSource;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A BOLD run with its events and its TR, checked against each other. Times count from the first volume. */
public final class TaskRun {
    private final VolumeSource bold;
    private final Events events;
    private final RunClock clock;
    private final double lag;
    private final List<String> warnings;

    private TaskRun(VolumeSource bold, Events events, RunClock clock, double lag, List<String> warnings) {
        this.lag = lag;
        this.bold = bold;
        this.events = events;
        this.clock = clock;
        this.warnings = List.copyOf(warnings);
    }

    /** With the image's own TR and no lag. */
    public static TaskRun of(VolumeSource bold, Events events) {
        return of(bold, events, Double.NaN, 0);
    }

    /**
     * Checks the timing. Faults do not name the image, so the caller should.
     *
     * @param repetitionTime in seconds, or NaN for the image's own
     * @param lag seconds added to every onset
     */
    public static TaskRun of(VolumeSource bold, Events events, double repetitionTime, double lag) {
        return of(bold, events, options(repetitionTime, lag));
    }

    /**
     * For RoiShape's own use: the same, by declared options.
     *
     * @hidden
     */
    public static TaskRun of(VolumeSource bold, Events events, Values values) {
        if (bold.volumes() < 2) {
            throw new InputException("The image has a single volume. Give a 4D BOLD run, not a map.");
        }
        List<String> warnings = new ArrayList<>(events.warnings());
        RunClock clock = RunClock.of(bold, values, warnings);
        double lag = values.get(RunOptions.LAG);
        double tr = clock.repetitionTime();
        double length = bold.volumes() * tr;
        double shift = lag - clock.start();
        List<Event> shifted = events.list().stream()
                .map(event -> new Event(event.condition(), event.onset() + shift, event.duration(), event.weight()))
                .toList();
        List<Event> within =
                shifted.stream().filter(event -> event.onset() < length).toList();
        String span = "the run's end at " + RunClock.seconds(length) + " (" + bold.volumes() + " volumes, TR "
                + RunClock.seconds(tr) + ")";
        String advice = " Check the TR, and that the events are this run's and in seconds.";
        int late = shifted.size() - within.size();
        if (within.isEmpty() || late > within.size()) {
            throw new InputException(late + " of " + shifted.size() + " events start after " + span + "." + advice
                    + " If the run was cut short, remove them.");
        }
        double last = within.stream().mapToDouble(Event::end).max().orElseThrow();
        if (late > 0) {
            warnings.add(WarningKind.LOSS.of(
                    late + " of " + shifted.size() + " events start after " + span + " and are left out." + advice));
        } else if (last > length + tr) {
            warnings.add(WarningKind.CAUTION.of("An event lasts until " + RunClock.seconds(last) + ", past " + span
                    + ", and is cut there." + advice));
        } else if (last < 0.55 * length) {
            warnings.add(WarningKind.CAUTION.of(
                    "The last event ends at " + RunClock.seconds(last) + ", long before " + span + "." + advice));
        }
        return new TaskRun(bold, new Events(within, events.files(), events.warnings()), clock, lag, warnings);
    }

    /** Refuses a TR (NaN stands for the image's own) or a lag that no run can have. */
    public static void checkTiming(double repetitionTime, double lag) {
        options(repetitionTime, lag);
    }

    private static Values options(double repetitionTime, double lag) {
        return Values.DEFAULTS
                .with(RunOptions.TR, Double.isNaN(repetitionTime) ? null : repetitionTime)
                .with(RunOptions.LAG, lag);
    }

    public VolumeSource bold() {
        return bold;
    }

    public int volumes() {
        return bold.volumes();
    }

    /** Those that start before the run ends, with the lag added and the time of the first volume taken off. */
    public Events events() {
        return events;
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public RunClock clock() {
        return clock;
    }

    /** In seconds; the mean, if volumes are unevenly spaced. */
    public double repetitionTime() {
        return clock.repetitionTime();
    }

    /** The seconds that were added to every onset. */
    public double lag() {
        return lag;
    }

    /** About the events and the timing. */
    public List<String> warnings() {
        return warnings;
    }
}
