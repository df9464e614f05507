package org.roishape.events.internal;

import java.util.List;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.Timing;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/**
 * When a run's volumes were taken, on the clock of its events.
 *
 * @param start the time of the first volume
 * @param repetitionTime the seconds between volumes; their mean if they are uneven
 * @param uneven each volume's seconds after the first, or none if the TR gives them
 */
public record RunClock(double start, double repetitionTime, List<Double> uneven) {
    /** A lag this near to minus the start time, as a share of the TR, is that correction made by hand. */
    private static final double SAME_CORRECTION = 0.25;

    /** From the options, the sidecar and the header, in that order. */
    public static RunClock of(VolumeSource bold, Values values, List<String> warnings) {
        Timing timing = bold.timing();
        List<Double> onsets = timing.onsets();
        double given = values.find(RunOptions.TR).orElse(Double.NaN);
        if (onsets.isEmpty() || !Double.isNaN(given)) {
            if (!onsets.isEmpty()) {
                warnings.add(WarningKind.LOSS.of("The sidecar's VolumeTiming is passed over, since a TR was given."));
            }
            double tr = chooseTr(bold.metadata().repetitionTime(), given, warnings);
            return new RunClock(sliceTime(timing, tr, values, warnings), tr, List.of());
        }
        if (onsets.size() != bold.volumes()) {
            throw new InputException("The sidecar's VolumeTiming has " + onsets.size() + " times for " + bold.volumes()
                    + " volumes. Drop the times of any volumes that were removed.");
        }
        double tr = chooseTr(timing.spacing(), Double.NaN, warnings);
        double first = onsets.get(0);
        return new RunClock(
                first + sliceTime(timing, tr, values, warnings),
                tr,
                timing.isUneven() ? onsets.stream().map(time -> time - first).toList() : List.of());
    }

    /** A volume's seconds after the first. */
    public double time(int volume) {
        return uneven.isEmpty() ? volume * repetitionTime : uneven.get(volume);
    }

    private static double sliceTime(Timing timing, double tr, Values values, List<String> warnings) {
        double lag = values.get(RunOptions.LAG);
        if (!values.get(RunOptions.START_TIME) || timing.start() == 0) {
            return 0;
        }
        if (Double.isNaN(timing.start())) {
            if (timing.slicesAligned() && lag == 0) {
                warnings.add(WarningKind.CAUTION.of(
                        "The sidecar says that slices were aligned in time, but has no StartTime."
                                + " If they were aligned to the middle one, give a lag of " + seconds(-tr / 2) + "."));
            }
            return 0;
        }
        String stated = "The sidecar's StartTime of " + seconds(timing.start());
        if (Math.abs(timing.start()) > RunOptions.LAG.bounds().most()) {
            throw new InputException(stated + " is implausible. Give it in seconds, or use --no-start-time.");
        }
        if (lag < 0 && Math.abs(lag + timing.start()) <= SAME_CORRECTION * tr) {
            warnings.add(WarningKind.CAUTION.of(
                    stated + " is not applied, since the lag of " + seconds(lag) + " makes that correction."));
            return 0;
        }
        warnings.add(
                WarningKind.ROUTINE.of(stated + " was taken from every onset" + (lag == 0 ? "" : ", and the lag added")
                        + ". If that is allowed for already, turn it off (--no-start-time)."));
        return timing.start();
    }

    private static double chooseTr(double stored, double given, List<String> warnings) {
        if (!Double.isNaN(given)) {
            if (isPlausible(stored) && Math.abs(stored - given) > 1e-3 * given) {
                warnings.add(WarningKind.CAUTION.of("The image has a TR of " + seconds(stored) + ", but "
                        + seconds(given) + " was given and is used."));
            }
            return given;
        }
        if (!isPlausible(stored)) {
            throw new InputException((stored > 0
                            ? "The image's TR of " + seconds(stored) + " is implausible."
                            : "The image has no TR in its header or in a sidecar.")
                    + " Give the TR in seconds (--tr).");
        }
        return stored;
    }

    private static boolean isPlausible(double tr) {
        return tr >= RunOptions.TR.bounds().least()
                && tr <= RunOptions.TR.bounds().most();
    }

    /** As messages spell a time. */
    public static String seconds(double value) {
        return Numbers.format(value, 5) + " s";
    }
}
