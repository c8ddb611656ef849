package dev.eciton.tasks.test.runner;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the classes of a request, one after another. */
public final class Runner {
    private final Request request = new Request();
    private final EventWriter events;
    private final @Nullable ClassPathSpy spy;
    private final ClassLoader loader = Runner.class.getClassLoader();

    private Runner(EventWriter events, @Nullable ClassPathSpy spy) {
        this.events = events;
        this.spy = spy;
    }

    /**
     * The entry of a forked JVM.
     *
     * @param arguments the request's file, the file for events, how many entries the task put before the tests' class
     *     path, "rehearse" if those hold all of JUnit 4, and "ahead" if the JVM is to wait for a byte of input
     */
    @SuppressWarnings("DefaultCharset") // that is the charset of the streams that these replace
    public static void main(String[] arguments) throws IOException {
        List<String> words = Arrays.asList(arguments);
        if (words.contains("rehearse")) {
            Rehearsal.run();
        }
        ClassPathSpy spy = ClassPathSpy.install(Integer.parseInt(arguments[2]));
        if (words.contains("ahead") && (System.in.read() < 0 || System.in.read() >= 0)) {
            return;
        }
        long now = System.currentTimeMillis();
        EventWriter events = new EventWriter(new FileOutputStream(arguments[1], true));
        List<Object> hello =
                new ArrayList<>(Arrays.asList(now, Charset.defaultCharset().name()));
        for (String name : System.getProperties().stringPropertyNames()) {
            hello.add(name);
            hello.add(System.getProperty(name));
        }
        events.send(Event.HELLO, hello.toArray());
        PrintStream out = System.out;
        PrintStream err = System.err;
        Runner runner = new Runner(events, spy);
        int status = 1;
        try {
            for (Selection selection : runner.read(new FileInputStream(arguments[0]))) {
                System.setOut(new PrintStream(events.stream(Event.OUT), true));
                System.setErr(new PrintStream(events.stream(Event.ERR), true));
                if (!runner.run(selection)) {
                    break;
                }
            }
            events.send(Event.DONE);
            status = 0;
        } catch (Throwable problem) {
            problem.printStackTrace(err);
        }
        System.setOut(out);
        System.setErr(err);
        // Threads that the tests have left must not keep the JVM.
        System.exit(status);
    }

    /** The entry in the JVM of the build, for one class. Tells whether further classes should run. */
    public static boolean runEmbedded(byte[] request, OutputStream events) throws IOException {
        Runner runner = new Runner(new EventWriter(events), null);
        return runner.run(runner.read(new ByteArrayInputStream(request)).get(0));
    }

    private List<Selection> read(InputStream source) throws IOException {
        try (InputStream in = new BufferedInputStream(source)) {
            return request.decode(in);
        }
    }

    private boolean run(Selection selection) {
        Journal journal = new Journal(events, request.has(Request.Flag.FILTER_TRACE));
        long start = System.nanoTime();
        boolean begun = false;
        boolean broken = false;
        try {
            Set<String> names = new LinkedHashSet<>();
            boolean wanted = !request.has(Request.Flag.SKIP_NON_TESTS) || JUnitPlans.holdsTests(load(selection));
            Plan plan = wanted && selection.isFiltered() ? plan(selection) : null;
            if (!wanted || (plan != null && !plan.narrow(selection, names))) {
                sendLookups();
                events.send(Event.LEFT_OUT, names.toArray());
                return true;
            }
            events.send(Event.BEGIN);
            begun = true;
            (plan == null ? plan(selection) : plan).run(journal);
        } catch (Throwable problem) {
            if (!begun) {
                events.send(Event.BEGIN);
            }
            journal.problem(Journal.NO_CASE, Outcome.ERROR, Outcome.ERROR, problem);
            // The Platform tells its listeners what is wrong with a class, and throws what is wrong with all.
            broken = request.has(Request.Flag.PLATFORM);
        }
        long millis = (System.nanoTime() - start) / 1_000_000;
        sendLookups();
        events.send(Event.END, millis, journal.skipped());
        return !broken && !journal.halts(request);
    }

    private void sendLookups() {
        if (spy != null) {
            events.send(Event.LOOKUPS, spy.takeNames());
        }
    }

    private Class<?> load(Selection selection) throws ClassNotFoundException {
        return Class.forName(selection.className(), false, loader);
    }

    private Plan plan(Selection selection) throws ReflectiveOperationException {
        return request.has(Request.Flag.PLATFORM)
                ? PlatformPlan.of(selection, request, loader)
                : JUnitPlans.of(load(selection), selection, request);
    }
}
