package org.roishape.glm;

import java.util.List;
import org.roishape.events.Event;
import org.roishape.glm.internal.CanonicalHrf;

/**
 * The canonical double-gamma response: a gamma density of shape 6 less a sixth of one of shape 16. Blocks are convolved
 * in closed form, and scaled so that a long one levels out at 1.
 */
public final class Haemodynamics {
    private Haemodynamics() {}

    /** The summed response to the events at each volume. An impulse has the area of a block of one second. */
    public static double[] response(List<Event> events, int volumes, double repetitionTime) {
        return CanonicalHrf.response(events, volumes, repetitionTime);
    }
}
