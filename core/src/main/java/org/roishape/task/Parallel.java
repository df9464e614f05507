package org.roishape.task;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.roishape.task.internal.Rethrow;

/**
 * Runs numbered tasks on several threads and hands their results over in order, so that nothing, not even which error
 * is reported, depends on the thread count. Only a few results wait in memory at a time.
 */
public final class Parallel {
    /** The system property that sets the thread count; the default is the number of processors. */
    public static final String THREADS_PROPERTY = "roishape.threads";

    private Parallel() {}

    /** The threads that a loop started here would use: one inside another parallel loop. */
    public static int threads() {
        if (Thread.currentThread() instanceof Worker) {
            return 1;
        }
        return Math.max(
                1, Integer.getInteger(THREADS_PROPERTY, Runtime.getRuntime().availableProcessors()));
    }

    /** The results of tasks 0 to {@code count - 1}. */
    public static <T> List<T> map(int count, String activity, Progress progress, IntFunction<T> task) {
        List<T> results = new ArrayList<>(count);
        forEach(count, activity, progress, task, (result, index) -> results.add(result));
        return results;
    }

    /** Gives each task's result and number to the sink, in order and on the calling thread. */
    public static <T> void forEach(
            int count, String activity, Progress progress, IntFunction<T> task, ObjIntConsumer<T> sink) {
        int threads = Math.min(threads(), count);
        progress.update(0, activity);
        if (threads <= 1) {
            for (int i = 0; i < count; i++) {
                sink.accept(task.apply(i), i);
                progress.update((i + 1.0) / count, activity);
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, Worker::new);
        try {
            Deque<Future<T>> pending = new ArrayDeque<>();
            int submitted = 0;
            for (int i = 0; i < count; i++) {
                while (submitted < count && pending.size() < 2 * threads) {
                    int index = submitted++;
                    pending.add(pool.submit(() -> task.apply(index)));
                }
                sink.accept(await(pending.remove(), progress), i);
                progress.update((i + 1.0) / count, activity);
            }
        } finally {
            stop(pool);
        }
    }

    private static <T> T await(Future<T> future, Progress progress) {
        while (true) {
            try {
                return future.get(200, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                progress.checkCancelled();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("Interrupted");
            } catch (ExecutionException e) {
                throw Rethrow.unchecked(e);
            }
        }
    }

    /** Waits briefly for running tasks, so that they do not write into a folder that the caller is removing. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(500, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(work, "roishape-worker");
            setDaemon(true);
        }
    }
}
