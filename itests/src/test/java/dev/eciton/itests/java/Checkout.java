package dev.eciton.itests.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.engine.BuildRequest;
import dev.eciton.itests.support.Folders;
import dev.eciton.testkit.Execution;
import dev.eciton.testkit.TestKit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A project that is edited and built in this JVM. Each build is compared with a clean one of a copy, in which the plain
 * command line of javac compiles by Ant's rule. Every {@code <javac>} of the build file should list its files.
 */
final class Checkout {
    static final String JAVAC = "<javac includeantruntime='false' listfiles='true' encoding='UTF-8' ";

    final Path folder;
    private final Path copy;
    private final TestKit kit;
    private boolean cache;

    /** A build, and the names of the sources that it compiled. */
    record Built(Execution run, List<String> compiled) {
        boolean succeeded() {
            return run.result().succeeded();
        }

        String log() {
            return String.join("\n", run.messagesOf("javac"));
        }

        Built compiles(String... names) {
            run.assertSuccess();
            assertThat(compiled).as(log()).containsExactlyInAnyOrder(names);
            return this;
        }

        Built says(String text) {
            assertThat(log()).contains(text);
            return this;
        }

        Built fails() {
            run.assertFailure("Compile failed");
            return this;
        }
    }

    Checkout(TestKit kit, Path scratch) {
        this.kit = kit;
        this.folder = scratch.resolve("work");
        this.copy = scratch.resolve("clean");
        tasks(JAVAC + "srcdir='src' destdir='out' debug='true'/>");
    }

    Checkout withCache() {
        cache = true;
        return this;
    }

    Checkout tasks(String xml) {
        return write(
                "build.xml", "<project default='a'><target name='a'><mkdir dir='out'/>" + xml + "</target></project>");
    }

    /** Writes a source below {@code src}, in the package that its name says. */
    Checkout source(String name, String text) {
        int slash = name.lastIndexOf('/');
        String head = slash < 0 ? "" : "package " + name.substring(0, slash).replace('/', '.') + "; ";
        return write("src/" + name + ".java", head + text);
    }

    Checkout write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Every edit has the same old time, so that only content can tell. */
    Checkout write(String name, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.setLastModifiedTime(
                    Files.write(folder.resolve(name), content), FileTime.fromMillis(1_000_000_000_000L));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Checkout delete(String name) {
        try {
            Folders.delete(folder.resolve(name));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Builds, and compares with nothing. */
    Built run(String... options) {
        Execution run = run(folder, options);
        return new Built(
                run,
                run.messagesOf("javac").stream()
                        .filter(line -> line.startsWith("/") && line.endsWith(".java"))
                        .map(line -> line.substring(line.lastIndexOf('/') + 1, line.length() - ".java".length()))
                        .toList());
    }

    private Execution run(Path base, String... options) {
        BuildRequest.Builder request =
                BuildRequest.of(base.resolve("build.xml")).option("why", "");
        if (!cache) {
            request.option("no-cache", "");
        }
        for (String option : options) {
            request.option(option, "");
        }
        return kit.run(request.build());
    }

    /** Builds, and checks that a clean build ends alike, and that a second build has nothing to do. */
    Built build() {
        Built built = run();
        try {
            if (Files.exists(copy)) {
                Folders.delete(copy);
            }
            for (Path path : Folders.walk(folder)) {
                Path name = folder.relativize(path);
                if (Files.isDirectory(path) && !name.startsWith("out")) {
                    Files.createDirectories(copy.resolve(name));
                } else if (!isOutput(name)) {
                    Files.setLastModifiedTime(Files.copy(path, copy.resolve(name)), Files.getLastModifiedTime(path));
                }
            }
            Execution clean = run(copy, "timestamps");
            assertThat(built.succeeded())
                    .as(
                            "success, after%n%s%nwhere a clean build says%n%s%n%s",
                            built.log(),
                            clean.messagesOf("javac"),
                            built.run().result().failure())
                    .isEqualTo(clean.result().succeeded());
            if (built.succeeded()) {
                Map<String, String> mine = outputs(folder);
                Map<String, String> expected = outputs(copy);
                TreeSet<String> differing = new TreeSet<>(mine.keySet());
                differing.addAll(expected.keySet());
                differing.removeIf(
                        name -> mine.containsKey(name) && mine.get(name).equals(expected.get(name)));
                assertThat(differing)
                        .as("files unlike a clean build's, after%n%s", built.log())
                        .isEmpty();
                if (!built.log().contains("Compile failed")) {
                    assertThat(run().compiles().log()).doesNotContain("Compiling", "Removed");
                }
            }
            return built;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isOutput(Path name) {
        return name.startsWith("out") || name.toString().endsWith(".class");
    }

    private static Map<String, String> outputs(Path base) throws IOException {
        Map<String, String> found = new TreeMap<>();
        for (Path path : Folders.walk(base)) {
            Path name = base.relativize(path);
            if (isOutput(name) && !name.toString().endsWith(".jar")) {
                found.put(
                        name.toString(),
                        Files.isDirectory(path) ? "" : Files.readString(path, StandardCharsets.ISO_8859_1));
            }
        }
        return found;
    }
}
