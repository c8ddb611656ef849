package dev.eciton.daemon.internal;

import dev.eciton.cli.Invocation;
import dev.eciton.daemon.internal.Fit.Misfit;
import dev.eciton.daemon.internal.Occupancy.State;
import dev.eciton.daemon.internal.client.Conversation;
import dev.eciton.daemon.internal.client.Descriptors;
import dev.eciton.daemon.internal.client.Loan;
import dev.eciton.daemon.internal.client.Surroundings;
import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Facts;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Identity;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.Refusal;
import dev.eciton.protocol.Refusal.Advice;
import dev.eciton.protocol.Request;
import dev.eciton.protocol.Slot;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers clients. */
final class Daemon {
    /** The proof stops every thread, so it waits this long for the exit code to leave. */
    private static final Duration ANSWER_HEAD_START = Duration.ofMillis(200);

    private static final Duration DELIVERY_LIMIT = Duration.ofDays(365);
    private static final String STOPPED = "it was stopped";

    private final long pid = ProcessHandle.current().pid();
    private final Slot slot;
    private final Occupancy occupancy;
    private final Fit fit;
    private final Surroundings surroundings;
    private final Descriptors descriptors;
    private final Builds builds;
    private final Succession succession;
    private volatile @Nullable Conversation current;

    /** The connection whose client waits for this process to end, unless it is this process. */
    private volatile @Nullable Connection last;

    Daemon(
            Slot slot,
            Occupancy occupancy,
            Fit fit,
            Surroundings surroundings,
            Descriptors descriptors,
            Builds builds,
            Succession succession) {
        this.slot = slot;
        this.occupancy = occupancy;
        this.fit = fit;
        this.surroundings = surroundings;
        this.descriptors = descriptors;
        this.builds = builds;
        this.succession = succession;
    }

    /** Deals with one connection, to its end. */
    void converse(Connection connection) {
        try {
            Frame first = connection.read();
            switch (first.kind()) {
                case BUILD -> offer(Request.from(first), connection);
                case STATUS -> connection.write(status(occupancy.settledState()));
                case RETIRE -> {
                    connection.write(status(State.RETIRED));
                    retire("its place was needed");
                }
                case STOP -> {
                    connection.write(status(State.RETIRED));
                    stop();
                }
                default -> throw new ProtocolException("A connection cannot begin with " + first.kind());
            }
        } catch (IOException e) {
            // The client has gone or is none of ours. There is no one to tell, and the daemon is unharmed.
        } finally {
            if (connection != last) {
                connection.close();
            }
        }
    }

    /** Admits no more builds, and is not replaced. */
    void retire(String reason) {
        occupancy.retire(reason, () -> {});
    }

    /** Retires, and cancels the running build. */
    void stop() {
        retire(STOPPED);
        Conversation conversation = current;
        if (conversation != null) {
            conversation.cancel("eciton: the daemon is being stopped, so the build is cancelled.");
        }
    }

    /** How long a cancelled build has gone on. */
    Duration sinceCancelled() {
        Conversation conversation = current;
        return conversation == null ? Duration.ZERO : conversation.sinceCancelled();
    }

    private void offer(Request request, Connection connection) throws IOException {
        try {
            ProcessFolder client = fit.check(request, connection);
            State state = occupancy.admit();
            if (state == State.RETIRED) {
                throw new Misfit(
                        "it is about to exit, since " + occupancy.retirement().orElseThrow(), Advice.WAIT);
            } else if (state != State.IDLE) {
                throw new Misfit("it is busy", state == State.SETTLING ? Advice.WAIT : Advice.OTHER);
            }
            serve(request, client, connection);
        } catch (Misfit misfit) {
            connection.write(
                    Refusal.of(pid, misfit.reason(), occupancy.spareMillis(), misfit.advice(), request.verbose())
                            .toFrame());
            if (misfit instanceof Fit.Outdated) {
                retire("its distribution or its settings changed");
            }
        }
    }

    /** Has the daemon to itself, and gives it up again. */
    private void serve(Request request, @Nullable ProcessFolder client, Connection connection)
            throws IOException, Misfit {
        Conversation conversation = null;
        boolean built = false;
        try {
            Loan loan = enter(request, client);
            try {
                conversation = new Conversation(connection, loan);
                current = conversation;
                connection.write(Frame.of(Message.ACCEPTED, String.valueOf(pid)));
                if (connection.read().kind() == Message.GO) {
                    built = true;
                    build(request, connection, conversation, loan);
                }
            } finally {
                loan.giveBack(false);
            }
        } catch (RuntimeException | Error e) {
            built = false;
            retire("it failed with " + e);
            throw e;
        } finally {
            try {
                current = null;
                surroundings.leave();
                occupancy.settled();
                if (built && conversation != null) {
                    conversation.awaitDelivery(DELIVERY_LIMIT);
                }
            } finally {
                occupancy.answered();
            }
        }
    }

    /** Makes this process stand for the client's. */
    private Loan enter(Request request, @Nullable ProcessFolder client) throws Misfit {
        Optional<String> obstacle = surroundings.enter(request);
        if (obstacle.isPresent()) {
            throw new Misfit(obstacle.get(), Advice.OTHER);
        }
        try {
            Loan loan = descriptors.borrow(request, client);
            if (descriptors.suitsConsole(loan)) {
                return loan;
            }
            loan.giveBack(false);
        } catch (IOException e) {
            throw new Misfit(String.valueOf(e.getMessage()), Advice.NONE);
        }
        replace(List.of("its JDK has decided for good whether there is a console"), false);
        throw new Misfit("it is about to exit", Advice.WAIT);
    }

    private void build(Request request, Connection connection, Conversation client, Loan loan) {
        long started = System.nanoTime();
        succession.arrived();
        client.begin(slot, builds::children);
        if (occupancy.retirement().filter(STOPPED::equals).isPresent()) {
            stop();
        }
        if (request.verbose() && occupancy.served() == 0) {
            succession
                    .inherited()
                    .ifPresent(
                            handover -> client.err().println("Daemon " + pid + " replaces " + handover.note() + "."));
        }
        Builds.Outcome outcome = builds.run(
                new Invocation(
                        request.arguments(),
                        Path.of(request.workingDir()),
                        request.userEnvironment(),
                        client.in(),
                        client.out(),
                        client.err(),
                        request.terminal()),
                client::buildEnded);
        Duration took = Duration.ofNanos(System.nanoTime() - started);
        List<String> reasons = new ArrayList<>(outcome.reasons());
        descriptors.forgetConsole(loan);
        // Only a user who asks for the verdict waits for the proof.
        if (request.verbose() && reasons.isEmpty()) {
            reasons.addAll(builds.prove(() -> true));
        }
        if (request.verbose() && !reasons.isEmpty()) {
            client.err()
                    .println("Daemon " + pid + " takes no further build, since " + String.join("; ", reasons) + ".");
        }
        client.endOutput();
        descriptors.damage().ifPresent(reasons::add);
        surroundings.leave();
        current = null;
        occupancy.built();
        if (!reasons.isEmpty()) {
            last = request.fact(Facts.STAT).startsWith(pid + " ") ? null : connection;
            replace(reasons, false);
        }
        client.finish(outcome.code(), !reasons.isEmpty());
        if (Threads.hadChildrenLately()) {
            descriptors.renewOwnOutput(slot);
        }
        if (reasons.isEmpty()) {
            client.awaitDelivery(ANSWER_HEAD_START);
            settle(request, took);
        }
    }

    /** The client has its answer, and the next one waits for this. */
    private void settle(Request request, Duration took) {
        List<String> reasons = request.verbose() ? List.of() : builds.prove(() -> !occupancy.isClientWaiting());
        if (!reasons.isEmpty()) {
            replace(reasons, false);
        } else if (succession.hasProvedBusy(took) && !choosesCompiler(request)) {
            replace(List.of("its builds are long enough for the optimizing compiler"), true);
        }
        builds.noteSurvivors();
    }

    private static boolean choosesCompiler(Request request) {
        String options = Identity.allOptions(request.fact(Facts.OPTIONS), request.environment());
        return options.contains("Tiered") || options.contains("-Xint");
    }

    private void replace(List<String> reasons, boolean optimize) {
        String reason = String.join("; ", reasons);
        if (builds.hasChangedTheProcess()) {
            // A replacement would inherit the change.
            retire(reason);
        } else {
            occupancy.retire(reason, () -> succession.handOver(reason, occupancy.served(), optimize));
        }
    }

    private Frame status(State state) {
        long served = occupancy.served();
        return Frame.of(
                Message.ANSWER,
                pid + " " + (state == State.IDLE ? "idle" : state == State.RETIRED ? "exiting" : "busy") + ", " + served
                        + (served == 1 ? " build" : " builds") + ", Java "
                        + Runtime.version().feature()
                        + (succession.isOptimizing() ? " optimizing, " : ", ") + fit.distribution());
    }
}
