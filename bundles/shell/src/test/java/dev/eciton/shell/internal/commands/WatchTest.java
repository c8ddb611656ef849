package dev.eciton.shell.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WatchTest {
    private static Watch watch() {
        return new Watch(7, List.of("--watch", "test"), System.out);
    }

    @Test
    void cancellingInterruptsItsThreadAndWaitsForTheEnd() throws Exception {
        CompletableFuture<Watch> started = new CompletableFuture<>();
        AtomicBoolean interrupted = new AtomicBoolean();
        new Thread(() -> {
                    Watch watch = watch();
                    started.complete(watch);
                    try {
                        Thread.sleep(60_000);
                    } catch (InterruptedException e) {
                        interrupted.set(true);
                    }
                    watch.end();
                })
                .start();

        started.get().cancel();

        assertThat(interrupted).isTrue();
    }

    @Test
    void oneThatHasEndedLeavesItsThreadAlone() {
        Watch watch = watch();
        watch.end();
        watch.cancel();

        assertThat(Thread.interrupted()).isFalse();
    }
}
