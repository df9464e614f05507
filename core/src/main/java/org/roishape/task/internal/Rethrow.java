package org.roishape.task.internal;

import java.util.concurrent.ExecutionException;

/** Brings a failure back from another thread. */
public final class Rethrow {
    private Rethrow() {}

    /** What work on another thread threw, to be thrown again. */
    public static RuntimeException unchecked(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
