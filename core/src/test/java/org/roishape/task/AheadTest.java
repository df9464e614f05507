package org.roishape.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.task.internal.Ahead;

@Isolated
class AheadTest {
    @AfterEach
    void useAllProcessors() {
        System.clearProperty(Parallel.THREADS_PROPERTY);
    }

    @Test
    void aSpareThreadStartsUnasked() throws InterruptedException {
        System.setProperty(Parallel.THREADS_PROPERTY, "2");
        CountDownLatch started = new CountDownLatch(1);
        Supplier<Thread> worker = Ahead.of(() -> {
            started.countDown();
            return Thread.currentThread();
        });
        assertThat(started.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(worker.get()).isNotSameAs(Thread.currentThread());
    }

    @Test
    void oneThreadMeansOneThread() {
        System.setProperty(Parallel.THREADS_PROPERTY, "1");
        assertThat(Ahead.of(Thread::currentThread).get()).isSameAs(Thread.currentThread());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void theWorkIsDoneOnceAndItsFaultReachesWhoeverAsks(String threads) {
        System.setProperty(Parallel.THREADS_PROPERTY, threads);
        AtomicInteger runs = new AtomicInteger();
        Supplier<Integer> counted = Ahead.of(runs::incrementAndGet);
        assertThat(counted.get()).isEqualTo(1);
        assertThat(counted.get()).isEqualTo(1);

        InputException fault = new InputException("no atlas");
        Supplier<Object> failing = Ahead.of(() -> {
            throw fault;
        });
        assertThatThrownBy(failing::get).isSameAs(fault);
    }
}
