package org.roishape.wavelet.internal;

import org.jspecify.annotations.Nullable;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.glm.internal.ContrastMaps;
import org.roishape.task.internal.Values;

/** Finds a series' noise in what the default GLM leaves of it, so that a response does not count as noise. */
final class Residuals {
    /** Keeps a series that the model fits exactly from being infinitely strong. */
    private static final double LEAST_SHARE = 1e-10;

    private final double[][] span;

    private Residuals(double[][] span) {
        this.span = span;
    }

    /** Null unless the settings ask for residual noise. The events hold the run's lag, as its own do. */
    static @Nullable Residuals of(TaskRun run, Events events, Values settings) {
        if (!XwtOptions.isResidual(settings)) {
            return null;
        }
        // A lag stands in for the haemodynamic delay, which the GLM models by itself.
        Events plain = Events.of(events.list().stream()
                .map(event -> new Event(event.condition(), event.onset() - run.lag(), event.duration(), event.weight()))
                .toList());
        return new Residuals(ContrastMaps.span(run, plain, Values.DEFAULTS));
    }

    RedNoise noise(double[] centred) {
        double[] left = centred.clone();
        for (double[] vector : span) {
            Signals.addScaled(left, -Signals.dot(vector, centred), vector);
        }
        RedNoise noise = RedNoise.of(left, span.length);
        double least = LEAST_SHARE * Signals.dot(centred, centred) / centred.length;
        return noise.variance() < least ? new RedNoise(least, 0) : noise;
    }
}
