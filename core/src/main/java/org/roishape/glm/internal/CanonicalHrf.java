package org.roishape.glm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.roishape.events.Event;

/**
 * The canonical double-gamma response: a gamma density of shape 6 less a sixth of one of shape 16. Blocks are convolved
 * in closed form, and scaled so that a long one levels out at 1.
 */
public final class CanonicalHrf {
    private static final GammaDistribution PEAK = new GammaDistribution(null, 6, 1);
    private static final GammaDistribution UNDERSHOOT = new GammaDistribution(null, 16, 1);
    /** Seconds after which less than 1e-10 of the response is left. */
    private static final double OVER = 60;

    private CanonicalHrf() {}

    /** The summed response to the events at each volume. An impulse has the area of a block of one second. */
    public static double[] response(List<Event> events, int volumes, double repetitionTime) {
        return response(
                events,
                IntStream.range(0, volumes).mapToDouble(n -> n * repetitionTime).toArray());
    }

    /** At rising times. */
    static double[] response(List<Event> events, double[] times) {
        double[] response = new double[times.length];
        for (Event event : events) {
            int found = Arrays.binarySearch(times, event.onset());
            for (int n = found < 0 ? -found - 1 : found; n < times.length && times[n] < event.end() + OVER; n++) {
                double since = times[n] - event.onset();
                response[n] += event.weight()
                        * (event.duration() == 0 ? impulse(since) : step(since) - step(since - event.duration()));
            }
        }
        return response;
    }

    private static double impulse(double seconds) {
        return seconds <= 0 ? 0 : (6 * PEAK.density(seconds) - UNDERSHOOT.density(seconds)) / 5;
    }

    private static double step(double seconds) {
        return seconds > OVER
                ? 1
                : (6 * PEAK.cumulativeProbability(seconds) - UNDERSHOOT.cumulativeProbability(seconds)) / 5;
    }
}
