package dev.eciton.daemon.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.daemon.internal.Occupancy.State;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class OccupancyTest {
    private final Occupancy occupancy = new Occupancy();

    /** A client that comes while the daemon checks itself after a build. */
    private CompletableFuture<State> comeAtOnce() {
        assertThat(occupancy.admit()).isEqualTo(State.IDLE);
        assertThat(occupancy.admit()).isEqualTo(State.BUILDING);
        occupancy.built();
        CompletableFuture<State> answer = CompletableFuture.supplyAsync(occupancy::admit);
        while (!occupancy.isClientWaiting() && !answer.isDone()) {
            Thread.onSpinWait();
        }
        assertThat(answer).isNotDone();
        return answer;
    }

    @Test
    void itCanMakeWayAsSoonAsItsClientHasAnAnswer() {
        occupancy.admit();
        assertThat(occupancy.spareMillis()).isNegative();
        occupancy.built();
        assertThat(occupancy.spareMillis()).isZero();
        occupancy.retire("it is being replaced", () -> {});
        assertThat(occupancy.spareMillis()).isNegative();
    }

    @Test
    void theNextClientWaitsForAGoodVerdict() {
        CompletableFuture<State> answer = comeAtOnce();
        occupancy.settled();
        assertThat(answer.join()).isEqualTo(State.IDLE);
        assertThat(occupancy.takeSpareTurn()).isFalse();
    }

    @Test
    void afterABadVerdictItIsRefusedAndTheLastClientStillGetsItsAnswer() throws InterruptedException {
        CompletableFuture<State> answer = comeAtOnce();
        occupancy.retire("first", () -> {});
        occupancy.retire("second", () -> {
            throw new AssertionError("A daemon retires once");
        });
        occupancy.settled();
        assertThat(answer.join()).isEqualTo(State.RETIRED);
        assertThat(occupancy.awaitRetirement(Duration.ZERO)).isEmpty();
        occupancy.answered();
        assertThat(occupancy.awaitRetirement(Duration.ZERO)).contains("first");
    }
}
