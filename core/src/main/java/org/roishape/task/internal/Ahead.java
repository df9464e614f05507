package org.roishape.task.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.roishape.task.Parallel;

/**
 * Short work that a spare thread does while its caller goes on. It must change nothing that the caller can see, since
 * on one thread it is only done when its result is asked for. Either way, that is when it fails.
 */
public final class Ahead<T> implements Supplier<T> {
    private final FutureTask<T> task;

    private Ahead(Supplier<T> work) {
        task = new FutureTask<>(work::get);
    }

    public static <T> Ahead<T> of(Supplier<T> work) {
        Ahead<T> ahead = new Ahead<>(work);
        if (Parallel.threads() > 1) {
            Thread thread = new Thread(ahead.task, "roishape-ahead");
            thread.setDaemon(true);
            thread.start();
        }
        return ahead;
    }

    @Override
    public T get() {
        // Does nothing if the work has been started.
        task.run();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        } catch (ExecutionException e) {
            throw Rethrow.unchecked(e);
        }
    }
}
