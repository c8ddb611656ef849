package dev.eciton.testkit;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.BuildResult;
import dev.eciton.embed.Eciton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * An Eciton for tests. It has the stock libraries and the bundles under test, and nothing that the user has deployed.
 * Start one for a test class, and close it afterwards. Thread-safe. It needs no particular test framework.
 *
 * <pre>
 * &#64;AutoClose
 * static final TestKit KIT = TestKit.withBundleOf(Greet.class);
 *
 * &#64;Test
 * void greets(&#64;TempDir Path folder) {
 *     Execution run = KIT.run(folder, "&lt;greet who='Ada'/&gt;").assertSuccess();
 *     assertEquals(List.of("Hello, Ada!"), run.messagesOf("greet"));
 * }
 * </pre>
 *
 * The task runs in its bundle, so it shares no static state with the test's copy of its class.
 */
public final class TestKit implements AutoCloseable {
    private final Path scratch;
    private final Eciton eciton;

    private TestKit(Path distribution, List<Path> bundles) {
        try {
            scratch = Files.createTempDirectory("eciton-testkit");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            Eciton.Builder builder = Eciton.from(distribution).userHome(scratch.resolve("home"));
            bundles.forEach(builder::bundle);
            eciton = builder.start();
        } catch (RuntimeException e) {
            delete(scratch);
            throw e;
        }
    }

    /**
     * Starts the distribution that this kit's jar lies in, or else the one in the system property {@code eciton.home},
     * with the bundle of a class: its jar, or its folder of classes once bnd has written a manifest there.
     *
     * @throws BuildException if the bundle cannot start
     */
    public static TestKit withBundleOf(Class<?> type) {
        return start(distribution(), originOf(type));
    }

    private static Path distribution() {
        Path around = originOf(TestKit.class).resolve("../..").normalize();
        if (Files.isDirectory(around.resolve("bundles"))) {
            return around;
        }
        String home = System.getProperty("eciton.home");
        if (home == null) {
            throw new BuildException("The test kit does not know where Eciton is installed")
                    .withHint("Set the system property eciton.home to that folder.");
        }
        return Path.of(home);
    }

    /**
     * Starts a distribution, with bundles that are jars or folders.
     *
     * @throws BuildException if the folder is no distribution, or a bundle cannot start
     */
    public static TestKit start(Path distribution, Path... bundles) {
        for (Path bundle : bundles) {
            if (Files.isDirectory(bundle) && !Files.exists(bundle.resolve("META-INF/MANIFEST.MF"))) {
                throw new BuildException(bundle + " is no bundle: it has no META-INF/MANIFEST.MF")
                        .withHint("Have bnd write it first, as mvn process-classes does.");
            }
        }
        return new TestKit(distribution, List.of(bundles));
    }

    /**
     * Runs XML elements as the body of a target named {@code test}.
     *
     * @param folder the base folder and the working folder; the kit writes nothing there
     */
    public Execution run(Path folder, String tasks) {
        try {
            // One line, so that an error's line number is that in the given text.
            Path file = Files.writeString(
                    Files.createTempFile(scratch, "build", ".xml"),
                    "<project default='test' xmlns:if='ant:if' xmlns:unless='ant:unless'><target name='test'>" + tasks
                            + "\n</target></project>\n");
            return run(BuildRequest.of(file)
                    .workingDir(folder)
                    .property("basedir", folder.toAbsolutePath().toString())
                    .build());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a build file of the test's own. */
    public Execution run(BuildRequest request) {
        EventLog log = new EventLog();
        BuildResult result =
                eciton.engine().run(request.toBuilder().listener(log).build());
        return new Execution(result, log.events());
    }

    @Override
    public void close() {
        try {
            eciton.close();
        } finally {
            delete(scratch);
        }
    }

    private static Path originOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new BuildException("Cannot tell where " + type.getName() + " was loaded from", e);
        }
    }

    private static void delete(Path folder) {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
