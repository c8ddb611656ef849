package dev.eciton.engine.internal.context;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Keeps each parallel target's log together. One target is heard live, and the others' events wait their turn. */
public final class OutputOrder {
    private final Deque<Group> waiting = new ArrayDeque<>();

    public synchronized Group open() {
        Group group = new Group();
        waiting.add(group);
        return group;
    }

    /** One target's deliveries to loggers. */
    public final class Group {
        private final List<Runnable> held = new ArrayList<>();
        private boolean closed;

        void deliver(Runnable delivery) {
            synchronized (OutputOrder.this) {
                if (waiting.peek() == this || !waiting.contains(this)) {
                    delivery.run();
                } else {
                    held.add(delivery);
                }
            }
        }

        public void close() {
            synchronized (OutputOrder.this) {
                closed = true;
                for (Group first = waiting.peek(); first != null; first = waiting.peek()) {
                    first.held.forEach(Runnable::run);
                    first.held.clear();
                    if (!first.closed) {
                        return;
                    }
                    waiting.remove();
                }
            }
        }
    }
}
