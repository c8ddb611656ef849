package dev.eciton.engine.internal.context;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Keeps each parallel target's log together. One target is heard live, and the others' events wait their turn. No
 * logger is called under the lock.
 */
public final class OutputOrder {
    private final Deque<Group> waiting = new ArrayDeque<>();

    public synchronized Group open() {
        Group group = new Group(waiting.isEmpty());
        waiting.add(group);
        return group;
    }

    /** Gives what the group whose turn it is has held back. Once that is nothing, the group is live. */
    private synchronized List<Runnable> nextBacklog() {
        for (Group first = waiting.peek(); first != null; first = waiting.peek()) {
            if (!first.held.isEmpty()) {
                List<Runnable> backlog = List.copyOf(first.held);
                first.held.clear();
                return backlog;
            }
            first.live = true;
            if (!first.closed) {
                break;
            }
            waiting.remove();
        }
        return List.of();
    }

    /** One target's deliveries to loggers. */
    public final class Group {
        private final List<Runnable> held = new ArrayList<>();
        private boolean live;
        private boolean closed;

        private Group(boolean live) {
            this.live = live;
        }

        public void deliver(Runnable delivery) {
            synchronized (OutputOrder.this) {
                if (!live) {
                    held.add(delivery);
                    return;
                }
            }
            delivery.run();
        }

        /** The thread that closes the live group delivers the backlog of those after it. */
        public void close() {
            List<Runnable> backlog;
            synchronized (OutputOrder.this) {
                closed = true;
                backlog = live ? nextBacklog() : List.of();
            }
            while (!backlog.isEmpty()) {
                backlog.forEach(Runnable::run);
                backlog = nextBacklog();
            }
        }
    }
}
