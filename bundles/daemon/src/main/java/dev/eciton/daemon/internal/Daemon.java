package dev.eciton.daemon.internal;

import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Request;
import java.io.IOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers clients, and admits one build at a time, because a build has the process's folder and environment. */
final class Daemon {
    private final String pid = String.valueOf(ProcessHandle.current().pid());
    private final Map<String, String> identity;
    private final Surroundings surroundings;
    private final Builds builds;
    private final Set<Conversation> undelivered = new HashSet<>();
    private @Nullable Conversation current;
    private @Nullable String retirement;
    private long idleSince = System.nanoTime();
    private long served;

    Daemon(Map<String, String> identity, Surroundings surroundings, Builds builds) {
        this.identity = identity;
        this.surroundings = surroundings;
        this.builds = builds;
    }

    /** Deals with one connection, to its end. */
    void converse(Connection connection) {
        try (connection) {
            Frame first = connection.read();
            switch (first.kind()) {
                case BUILD -> build(Request.from(first), connection);
                case STATUS -> connection.write(status());
                case RETIRE -> {
                    connection.write(status());
                    retire("its place was needed");
                }
                case STOP -> {
                    connection.write(status());
                    stop();
                }
                default -> throw new ProtocolException("A connection cannot begin with " + first.kind());
            }
        } catch (IOException e) {
            // The client has gone or is none of ours. There is no one to tell, and the daemon is unharmed.
        }
    }

    /** Admits no more builds. */
    synchronized void retire(String reason) {
        if (retirement == null) {
            retirement = reason;
        }
        notifyAll();
    }

    /** Retires, and cancels the running build. */
    synchronized void stop() {
        retire("it was stopped");
        if (current != null) {
            current.cancel("eciton: the daemon is being stopped, so the build is cancelled.");
        }
    }

    /** Waits a while, and gives the reason to exit once the daemon has retired and every client has its answer. */
    synchronized Optional<String> awaitRetirement(Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (retirement == null || !undelivered.isEmpty()) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return Optional.empty();
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return Optional.of(retirement);
    }

    /** How long no build has run. */
    synchronized Duration idleTime() {
        return current == null ? Duration.ofNanos(System.nanoTime() - idleSince) : Duration.ZERO;
    }

    synchronized long served() {
        return served;
    }

    private void build(Request request, Connection connection) throws IOException {
        Conversation conversation = new Conversation(connection);
        Frame answer = admit(request, conversation);
        if (answer.kind() == Message.REFUSED) {
            connection.write(answer);
            return;
        }
        try {
            int code;
            try {
                connection.write(answer);
                if (connection.read().kind() != Message.GO) {
                    return;
                }
                code = builds.run(request, conversation, this::retire);
            } finally {
                surroundings.leave();
                release();
            }
            conversation.finish(code);
            builds.noteSurvivors();
        } finally {
            delivered(conversation);
        }
    }

    private synchronized Frame admit(Request request, Conversation conversation) {
        Optional<String> refusal = mismatch(request.identity())
                .or(() -> Optional.ofNullable(retirement).map(reason -> "it is about to exit, since " + reason))
                .or(() -> current == null ? surroundings.enter(request) : Optional.of("it is busy"));
        if (refusal.isPresent()) {
            return Frame.of(
                    Message.REFUSED,
                    pid,
                    refusal.get(),
                    String.valueOf(current == null ? idleTime().toMillis() : -1));
        }
        current = conversation;
        undelivered.add(conversation);
        return Frame.of(Message.ACCEPTED, pid);
    }

    private Optional<String> mismatch(Map<String, String> wanted) {
        Optional<String> key = Stream.concat(wanted.keySet().stream(), identity.keySet().stream())
                .filter(name -> !Objects.equals(wanted.get(name), identity.get(name)))
                .findFirst();
        if (key.equals(Optional.of(Request.REVISION))) {
            retire("its distribution or its settings changed");
        }
        return key.map(name -> "it differs in " + name);
    }

    private synchronized void release() {
        current = null;
        idleSince = System.nanoTime();
        served++;
    }

    private synchronized void delivered(Conversation conversation) {
        undelivered.remove(conversation);
        notifyAll();
    }

    private synchronized Frame status() {
        String state = current != null ? "busy" : retirement != null ? "exiting" : "idle";
        return Frame.of(
                Message.ANSWER,
                pid + " " + state + ", " + served + (served == 1 ? " build" : " builds") + ", Java "
                        + Runtime.version().feature() + ", " + identity.get(Request.DISTRIBUTION));
    }
}
