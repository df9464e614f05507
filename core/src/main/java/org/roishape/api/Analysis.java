package org.roishape.api;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/**
 * An analysis with its options. It is immutable: each method returns a changed copy, so one can serve many studies and
 * threads. A value out of bounds is refused at once, and other faults when it runs, both by an {@link InputException}.
 *
 * @param <A> the analysis
 * @since 1.2
 */
public abstract class Analysis<A> {
    final Request request;
    private final Function<Request, A> copy;

    Analysis(Request request, Function<Request, A> copy) {
        this.request = request;
        this.copy = copy;
    }

    /**
     * Keeps the tables, images and report.html in a folder, as the command does. They appear together or not at all.
     * An analysis that makes images or models needs this; without it, the others leave no file behind.
     */
    public final A into(Path folder) {
        return copy.apply(request.into(Objects.requireNonNull(folder)));
    }

    /** Reports how far the work has come, and lets it be cancelled. */
    public final A progress(Progress listener) {
        return copy.apply(request.heardBy(Objects.requireNonNull(listener)));
    }

    final A with(String flag, Object value) {
        return copy.apply(request.with(flag, Objects.requireNonNull(value)));
    }
}
