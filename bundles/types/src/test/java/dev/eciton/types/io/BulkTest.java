package dev.eciton.types.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.BuildException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BulkTest {
    private final List<Integer> items = IntStream.range(0, 1001).boxed().toList();

    @Test
    void eachItemIsDoneOnceAndNoThreadIsLeft() throws IOException {
        List<Integer> done = Collections.synchronizedList(new ArrayList<>());
        Set<Thread> threads = ConcurrentHashMap.newKeySet();

        Bulk.forEach(items, item -> {
            done.add(item);
            threads.add(Thread.currentThread());
        });

        assertThat(done.stream().sorted().toList()).isEqualTo(items);
        assertThat(threads).noneMatch(thread -> thread.isAlive() && thread != Thread.currentThread());
    }

    @Test
    void aFailureOnAnyThreadIsThrownAsItIs() {
        IOException failure = new IOException("item 900");

        assertThatThrownBy(() -> Bulk.forEach(items, item -> {
                    if (item == 900) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }

    @Test
    void anInterruptedCallerStartsNothingAndStaysInterrupted() {
        AtomicInteger done = new AtomicInteger();
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> Bulk.forEach(items, item -> done.incrementAndGet()))
                .isInstanceOf(BuildException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(done).hasValue(0);
    }
}
