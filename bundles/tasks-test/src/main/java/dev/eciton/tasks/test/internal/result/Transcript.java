package dev.eciton.tasks.test.internal.result;

import dev.eciton.tasks.test.runner.Event;
import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Role;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the runner's {@linkplain Event events} for some classes, in whatever pieces they come. Thread-safe. */
public final class Transcript extends OutputStream {
    private static final int HEADER = 5;

    private final List<String> classNames;
    private final Observer observer;
    private final Map<String, String> systemProperties = new TreeMap<>();
    private final Set<String> lookups = new HashSet<>();
    private ByteBuffer pending = ByteBuffer.allocate(8192);
    private Charset charset = Charset.defaultCharset();
    private @Nullable ClassResult current;
    private boolean ended;
    private boolean heard;
    private boolean done;
    private boolean closed;
    private boolean lookupsKnown;
    private long since;
    private int position;

    /** Hears what happens. Each call concerns the class at {@link #position}. */
    public interface Observer {
        void leftOut(List<String> tests);

        void began(ClassResult result);

        /** Hears PLANNED, which has no case, START, PROBLEM and FINISH. */
        void happened(Event event, ClassResult result, @Nullable Case subject);

        /** Hears output, and tells whether the result is to keep it. */
        boolean wrote(byte[] bytes, boolean error, Charset charset) throws IOException;

        void ended(ClassResult result) throws IOException;
    }

    public Transcript(List<String> classNames, Observer observer) {
        this.classNames = classNames;
        this.observer = observer;
    }

    /** The index of the first class that has not ended. */
    public synchronized int position() {
        return position;
    }

    /** The result of the class that has begun and not ended, if there is one. */
    public synchronized Optional<ClassResult> current() {
        return Optional.ofNullable(current);
    }

    /** Whether the runner has said anything. */
    public synchronized boolean hasHeard() {
        return heard;
    }

    public synchronized boolean isDone() {
        return done;
    }

    public synchronized void done() {
        done = true;
    }

    /** The names that the class path has been searched for by this class and those before it, if that is known. */
    public synchronized Optional<Set<String>> lookups() {
        return lookupsKnown ? Optional.of(Set.copyOf(lookups)) : Optional.empty();
    }

    /** A time before the first of the lookups. */
    public synchronized long since() {
        return since;
    }

    /** Takes the lookups of a runner that does not send them. */
    public synchronized void lookedUp(Set<String> names, long millis) {
        lookups.clear();
        lookups.addAll(names);
        lookupsKnown = true;
        since = millis;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (closed) {
            return;
        }
        if (pending.remaining() < length) {
            pending = ByteBuffer.allocate(2 * (pending.position() + length)).put(pending.flip());
        }
        pending.put(bytes, offset, length).flip();
        try {
            while (pending.remaining() >= HEADER
                    && pending.remaining() - HEADER >= pending.getInt(pending.position())) {
                byte[] payload = new byte[pending.getInt()];
                Event event = Event.values()[pending.get()];
                pending.get(payload);
                heard = true;
                if (event == Event.OUT || event == Event.ERR) {
                    output(payload, event == Event.ERR);
                } else {
                    take(event, fields(payload));
                }
            }
        } finally {
            pending.compact();
        }
    }

    /** Takes what a test wrote. */
    public synchronized void output(byte[] bytes, boolean error) throws IOException {
        if (observer.wrote(bytes, error, charset) && current != null) {
            (error ? current.err() : current.out()).add(bytes);
        }
    }

    private static List<@Nullable String> fields(byte[] payload) {
        List<@Nullable String> fields = new ArrayList<>();
        for (ByteBuffer in = ByteBuffer.wrap(payload); in.hasRemaining(); ) {
            int length = in.getInt();
            fields.add(length < 0 ? null : new String(payload, in.position(), length, StandardCharsets.UTF_8));
            in.position(in.position() + Math.max(length, 0));
        }
        return fields;
    }

    private void take(Event event, List<@Nullable String> fields) throws IOException {
        List<String> texts =
                fields.stream().map(field -> field == null ? "" : field).toList();
        switch (event) {
            case HELLO -> {
                since = Long.parseLong(texts.get(0));
                charset = Charset.isSupported(texts.get(1)) ? Charset.forName(texts.get(1)) : charset;
                for (int i = 2; i < texts.size(); i += 2) {
                    systemProperties.put(texts.get(i), texts.get(i + 1));
                }
            }
            case BEGIN -> {
                settle();
                current = new ClassResult(classNames.get(position), systemProperties, charset);
                observer.began(current);
            }
            case LEFT_OUT -> {
                settle();
                observer.leftOut(texts);
                position++;
            }
            case LOOKUPS -> {
                lookupsKnown = true;
                texts.forEach(name -> lookups.add(decode(name)));
            }
            case DONE -> done = true;
            default -> {
                if (current != null && !ended) {
                    take(event, current, texts, fields);
                }
            }
        }
    }

    private static String decode(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return name;
        }
    }

    private void take(Event event, ClassResult result, List<String> texts, List<@Nullable String> fields) {
        if (event == Event.CASE) {
            result.cases.add(new Case(
                    Role.valueOf(texts.get(0)),
                    texts.get(1),
                    texts.get(2),
                    texts.get(3),
                    fields.get(4),
                    caseAt(result, texts.get(5))));
        } else if (event == Event.END) {
            result.millis = Long.parseLong(texts.get(0));
            result.skippedTests = Long.parseLong(texts.get(1));
            ended = true;
        } else if (event == Event.PLANNED) {
            result.planned = Long.parseLong(texts.get(0));
            observer.happened(event, result, null);
        } else {
            Case subject = caseAt(result, texts.get(0));
            if (event == Event.PROBLEM) {
                (subject == null ? result.problems : subject.problems)
                        .add(new Problem(
                                Outcome.valueOf(texts.get(1)),
                                Outcome.valueOf(texts.get(2)),
                                texts.get(3),
                                fields.get(4),
                                texts.get(5),
                                texts.get(6)));
            } else if (subject != null && event == Event.START) {
                subject.started = true;
            } else if (subject != null) {
                subject.millis = Long.parseLong(texts.get(1));
            }
            observer.happened(event, result, subject);
        }
    }

    private static @Nullable Case caseAt(ClassResult result, String number) {
        int index = Integer.parseInt(number);
        return index < 0 || index >= result.cases.size() ? null : result.cases.get(index);
    }

    /** Passes on the class that has ended, if one has. The caller's thread then writes its reports. */
    public synchronized void settle() throws IOException {
        if (ended && current != null) {
            try (ClassResult result = current) {
                observer.ended(result);
            } finally {
                current = null;
                ended = false;
                position++;
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (current != null) {
            current.close();
            current = null;
        }
    }
}
