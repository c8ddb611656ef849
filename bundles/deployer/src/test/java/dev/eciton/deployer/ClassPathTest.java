package dev.eciton.deployer;

import static dev.eciton.deployer.Container.call;
import static dev.eciton.deployer.Jars.jar;
import static dev.eciton.deployer.Jars.supplier;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.Task;
import dev.eciton.api.deploy.Lease;
import dev.eciton.deployer.internal.store.Disk;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

/** What a class path's bundle holds and sees, and how long it lives. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClassPathTest {
    private Container container;
    private Map<String, byte[]> one;
    private Map<String, byte[]> two;

    @TempDir
    Path dir;

    @BeforeAll
    void start(@TempDir Path shared) throws Exception {
        container = new Container(shared);
        String[] common = {
            supplier("a.Counter", "++count"),
            supplier("a.User", "new b.Value().call()"),
            supplier("b.Other", "new Value().call()"),
            supplier("Plain", "getClass()")
        };
        one = Jars.compile(
                shared,
                Stream.concat(
                                Stream.of(common),
                                Stream.of(
                                        supplier("b.Value", "\"one\""),
                                        supplier("org.apache.tools.ant.Core", "\"bridge\"")))
                        .toArray(String[]::new));
        two = Jars.compile(
                shared,
                supplier("b.Value", "\"two\""),
                supplier("org.apache.tools.ant.Core", "\"own\""),
                supplier("org.apache.tools.ant.Extra", "\"extra\""));
        container.install(
                "bridge",
                Jars.bundle("dev.eciton.ant.bridge", "1")
                        .header("Export-Package", "org.apache.tools.ant")
                        .with(one, "org/"));
        container.install(
                "stranger",
                Jars.bundle("stranger", "1")
                        .header("Export-Package", "b,javax.stranger")
                        .with(two, "b/")
                        .text("javax/stranger/x.txt", "x"));
    }

    @AfterAll
    void stop() throws Exception {
        container.close();
    }

    private Path write(String name, Map<String, byte[]> classes, String... prefixes) throws IOException {
        return jar().with(classes, prefixes).writeTo(dir.resolve(name));
    }

    @Test
    void theSameContentIsOneBundleWithinABuildAndAnotherInTheNext() throws Exception {
        Path first = write("first.jar", one, "a/");
        Path copy = Files.copy(first, dir.resolve("copy.zip"));
        try (Lease lease = container.lease();
                Lease other = container.lease()) {
            assertThat(call(lease.classSpace(List.of(first)), "a.Counter")).isEqualTo(1);
            assertThat(call(lease.classSpace(List.of(copy)), "a.Counter")).isEqualTo(2);
            assertThat(call(other.classSpace(List.of(copy)), "a.Counter")).isEqualTo(1);
            long id = FrameworkUtil.getBundle(lease.classSpace(List.of(first)).loadClass("a.Counter"))
                    .getBundleId();
            assertThat(List.of(lease.sees(id), other.sees(id), other.sees(1))).containsExactly(true, false, true);
        }
    }

    @Test
    void whatIsDefinedAgainIsLoadedAgainUnlessItUsesTheApi() throws Exception {
        try (Lease lease = container.lease()) {
            ClassSpace space = lease.classSpace(List.of(write("counter.jar", one, "a/")));
            assertThat(call(space.forDefining("first"), "a.Counter")).isEqualTo(1);
            assertThat(call(space.forDefining("second"), "a.Counter")).isEqualTo(2);
            int bundles = container.bundleCount();

            assertThat(call(space.forDefining("first"), "a.Counter")).isEqualTo(1);
            ClassSpace latest = space.forDefining("second");
            assertThat(call(latest, "a.Counter")).isEqualTo(2);
            assertThat(container.bundleCount()).isEqualTo(bundles);

            latest.loadClass(Task.class.getName());
            assertThat(call(space.forDefining("first"), "a.Counter")).isEqualTo(3);
        }
    }

    @Test
    void aChangeOfTheSameSizeAndTimeIsANewBundle() throws Exception {
        Path jar = write("lib.jar", one, "b/Value");
        Path folder = jar().with(one, "b/Value").unpackTo(dir.resolve("classes"));
        Path file = folder.resolve("b/Value.class");
        FileTime time = FileTime.fromMillis(1_600_000_000_000L);
        try (Lease lease = container.lease()) {
            for (int i = 0; i < 6; i++) {
                Map<String, byte[]> version = i % 2 == 0 ? one : two;
                Files.setLastModifiedTime(write("lib.jar", version, "b/Value"), time);
                Files.setLastModifiedTime(Files.write(file, version.get("b/Value.class")), time);
                assertThat(call(lease.classSpace(List.of(jar)), "b.Value")).isEqualTo(i % 2 == 0 ? "one" : "two");
                assertThat(call(lease.classSpace(List.of(folder)), "b.Value")).isEqualTo(i % 2 == 0 ? "one" : "two");
            }
            assertThat(lease.classSpace(List.of(folder))).isSameAs(lease.classSpace(List.of(folder)));
        }
    }

    @Test
    void aBuildIsSafeFromItsJarBeingOverwrittenAndTheCacheDeleted() throws Exception {
        Path jar = jar().with(one, "a/", "b/").text("note.txt", "old").writeTo(dir.resolve("lib.jar"));
        try (Lease lease = container.lease()) {
            ClassSpace space = lease.classSpace(List.of(jar));
            URL note = space.getResources("note.txt").get(0);
            Files.writeString(jar, "ruined");
            Disk.delete(container.home().resolve("cache"));
            assertThat(call(space, "a.User")).isEqualTo("one");
            assertThat(Container.read(note)).isEqualTo("old");
            assertThat(Container.read(
                            new URL(space.getResources("note.txt").get(0).toString())))
                    .isEqualTo("old");
        }
    }

    @Test
    void aResourcesConnectionNamesTheUsersJarAlsoAfterThatWasReplaced() throws Exception {
        for (String content : List.of("first", "the second")) {
            Path jar = jar().text("note.txt", content).writeTo(dir.resolve("tool.jar"));
            try (Lease lease = container.lease()) {
                URL note = lease.classSpace(List.of(jar)).getClassLoader().getResource("note.txt");
                URL holder = ((JarURLConnection) note.openConnection()).getJarFileURL();
                assertThat(Path.of(holder.toURI())).isEqualTo(jar);
                assertThat(Container.read(note)).isEqualTo(content);
            }
        }
    }

    @Test
    void aCorruptCachedCopyIsMadeAgain() throws Exception {
        Path jar = jar().with(one, "b/").text("unique", dir.toString()).writeTo(dir.resolve("lib.jar"));
        try (Lease lease = container.lease()) {
            lease.classSpace(List.of(jar));
        }
        Path copy = container
                .home()
                .resolve("cache/jars")
                .resolve(Disk.fingerprint(jar))
                .resolve("content.jar");
        assertThat(copy).hasSameBinaryContentAs(jar);
        Files.setLastModifiedTime(Files.write(copy, new byte[(int) Files.size(copy)]), FileTime.fromMillis(0));
        try (Lease lease = container.lease()) {
            assertThat(call(lease.classSpace(List.of(jar)), "b.Value")).isEqualTo("one");
        }
    }

    @Test
    void aFolderThatIsFilledLaterIsSeen() throws Exception {
        Path folder = Files.createDirectory(dir.resolve("classes"));
        try (Lease lease = container.lease()) {
            ClassSpace space = lease.classSpace(List.of(folder));
            assertThatThrownBy(() -> space.loadClass("a.User")).isInstanceOf(ClassNotFoundException.class);
            jar().with(one, "a/", "b/").text("late.txt", "late").unpackTo(folder);
            assertThat(call(space, "a.User")).isEqualTo("one");
            assertThat(space.getResources("late.txt"))
                    .map(URL::toString)
                    .containsExactly(folder.resolve("late.txt").toFile().toURI().toString());
        }
    }

    @Test
    void aFolderIsANewBundleOnlyWhenSomethingThatWasAskedForHasChanged() throws Exception {
        Path folder = jar().with(one, "a/", "b/Value").text("unread.txt", "1").unpackTo(dir.resolve("classes"));
        try (Lease lease = container.lease()) {
            ClassSpace first = lease.classSpace(List.of(folder));
            assertThat(call(first, "a.User")).isEqualTo("one");
            Files.writeString(folder.resolve("unread.txt"), "2");
            assertThat(lease.classSpace(List.of(folder))).isSameAs(first);

            jar().with(two, "b/").unpackTo(folder);
            ClassSpace second = lease.classSpace(List.of(folder));
            assertThat(call(second, "a.User")).isEqualTo("two");

            assertThat(second.getResources("late.txt")).isEmpty();
            Files.writeString(folder.resolve("late.txt"), "late");
            ClassSpace third = lease.classSpace(List.of(folder));
            assertThat(third).isNotSameAs(second);

            assertThat(call(third, "b.Value")).isEqualTo("two");
            Files.delete(folder.resolve("b/Value.class"));
            assertThatThrownBy(() -> lease.classSpace(List.of(folder)).loadClass("b.Value"))
                    .isInstanceOf(ClassNotFoundException.class);
        }
    }

    @Test
    void aClassThatNowHidesAnotherIsSeenByTheNextDefinition() throws Exception {
        List<Path> path = List.of(Files.createDirectory(dir.resolve("classes")), write("lib.jar", one, "b/Value"));
        try (Lease lease = container.lease()) {
            assertThat(call(lease.classSpace(path), "b.Value")).isEqualTo("one");
            jar().with(two, "b/").unpackTo(path.get(0));
            assertThat(call(lease.classSpace(path), "b.Value")).isEqualTo("two");
        }
    }

    @Test
    void anEntryThatIsMadeLaterIsInTheNextDefinitionsClassPath() throws Exception {
        try (Lease lease = container.lease()) {
            List<Path> path = List.of(write("user.jar", one, "a/"), dir.resolve("later.jar"));
            ClassSpace space = lease.classSpace(path);
            write("later.jar", one, "b/");
            assertThatThrownBy(() -> space.loadClass("b.Value")).isInstanceOf(ClassNotFoundException.class);
            assertThat(call(lease.classSpace(path), "a.User")).isEqualTo("one");
        }
    }

    @Test
    void aSpaceKnowsWhatItsClassPathWasAskedFor() throws Exception {
        try (Lease lease = container.lease();
                ClassSpace space = lease.openIsolatedClassSpace(List.of(write("all.jar", one, "a/", "b/")))) {
            call(space, "a.User");
            assertThat(space.getClassLoader().getResource("absent.txt")).isNull();
            assertThat(space.getLookups().orElseThrow())
                    .containsExactlyInAnyOrder("a/User.class", "b/Value.class", "absent.txt");
        }
    }

    @Test
    void codeThatOutlivesItsBuildStillFindsItsClasses() throws Exception {
        ClassSpace space;
        try (Lease lease = container.lease()) {
            space = lease.classSpace(List.of(write("hook.jar", one, "a/", "b/")));
        }
        assertThat(call(space, "a.User")).isEqualTo("one");
    }

    @Test
    void libStaysOneBundleWhileItsFolderChanges() throws Exception {
        Path folder = jar().with(one, "a/").unpackTo(dir.resolve("lib"));
        try (Lease lease = container.lease(folder)) {
            assertThat(call(lease.classSpace(List.of(folder)), "a.Counter")).isEqualTo(1);
            Files.writeString(folder.resolve("output.txt"), "written by the build");
            assertThat(call(lease.classSpace(List.of(folder)), "a.Counter")).isEqualTo(2);
        }
    }

    @Test
    void libComesFirstUnlessTheOrderIsReversed() throws Exception {
        Path lib = jar().with(one, "b/", "Plain").text("both.txt", "lib").writeTo(dir.resolve("lib.jar"));
        Path user = write("user.jar", one, "a/");
        Path own = jar().with(two, "b/").text("both.txt", "own").writeTo(dir.resolve("own.jar"));
        try (Lease lease = container.lease(lib)) {
            ClassSpace parent = lease.classSpace(List.of(lib));
            ClassSpace plain = lease.classSpace(List.of(user));
            assertThat(call(plain, "a.User")).isEqualTo("one");
            assertThat(plain.getClassLoader().loadClass("b.Value")).isSameAs(parent.loadClass("b.Value"));
            assertThat(plain.loadClass("Plain")).isSameAs(parent.loadClass("Plain"));
            ClassSpace split = lease.classSpace(List.of(user, own));
            assertThat(call(split, "a.User")).isEqualTo("one");
            assertThat(split.getResources("both.txt")).map(Container::read).containsExactly("lib", "own");

            ClassSpace reversed = split.ownClassesFirst();
            assertThat(reversed.getClassLoader().loadClass("b.Other")).isSameAs(parent.loadClass("b.Other"));
            assertThat(call(reversed, "a.User")).isEqualTo("two");
            assertThat(reversed.getResources("both.txt")).map(Container::read).containsExactly("own", "lib");
        }
    }

    @Test
    void anotherBundlesExportsAreNotSeenAndTheErrorNamesTheSources() throws Exception {
        Path jar = write("user.jar", one, "a/");
        Path junk = Files.writeString(dir.resolve("junk.jar"), "no zip");
        try (Lease lease = container.lease()) {
            ClassSpace space = lease.classSpace(List.of(jar, junk, dir.resolve("absent.jar")));
            assertThatThrownBy(() -> space.loadClass("b.Value"))
                    .isInstanceOf(ClassNotFoundException.class)
                    .hasMessageStartingWith("b.Value is not in " + jar)
                    .hasMessageContainingAll(junk + " (is no jar", "absent.jar (does not exist)");
            assertThat(space.getResources("javax/stranger/x.txt")).isEmpty();
        }
    }

    @Test
    void theApiAndTheBridgeWinOverCopies() throws Exception {
        Path jar = jar().with(two, "org/")
                .with(Jars.read(Jars.codeOf(Task.class)), "dev/")
                .text("org/w3c/dom/Node.class", "stale")
                .writeTo(dir.resolve("ant.jar"));
        try (Lease lease = container.lease();
                Lease without = container.leaseWithoutBridge()) {
            ClassSpace space = lease.classSpace(List.of(jar));
            assertThat(space.loadClass(Task.class.getName())).isSameAs(Task.class);
            assertThat(space.loadClass("org.w3c.dom.Node")).isSameAs(org.w3c.dom.Node.class);
            assertThat(call(space, "org.apache.tools.ant.Core")).isEqualTo("bridge");
            assertThat(call(space, "org.apache.tools.ant.Extra")).isEqualTo("extra");
            assertThat(call(without.classSpace(List.of(jar)), "org.apache.tools.ant.Core"))
                    .isEqualTo("own");
            assertThat(lease.apiClassPath()).containsExactly(Jars.codeOf(Task.class));
        }
    }

    @Test
    void anIsolatedSpaceIsFreshAndSeesOnlyTheJdk() throws Exception {
        Path jar = write("lib.jar", one, "a/");
        int before = container.bundleCount();
        try (Lease lease = container.lease(write("other.jar", one, "b/"))) {
            try (ClassSpace first = lease.openIsolatedClassSpace(List.of(jar))) {
                assertThat(call(first, "a.Counter")).isEqualTo(1);
                for (String hidden : List.of(
                        "dev.eciton.api.Task", "org.apache.tools.ant.Core", "b.Value", "org.osgi.framework.Bundle")) {
                    assertThatThrownBy(() -> first.loadClass(hidden)).isInstanceOf(ClassNotFoundException.class);
                }
            }
            assertThat(container.bundleCount()).isEqualTo(before);
            assertThat(call(lease.openIsolatedClassSpace(List.of(jar)), "a.Counter"))
                    .isEqualTo(1);
        }
        assertThat(container.bundleCount()).isEqualTo(before);
    }

    @Test
    void manifestsAddEntriesAndReleasesButNoImports() throws Exception {
        jar().header("Multi-Release", "true")
                .header("Class-Path", "../main.jar")
                .with(one, "b/")
                .file("META-INF/versions/11/b/Value.class", two.get("b/Value.class"))
                .text("r.txt", "base")
                .text("META-INF/versions/11/r.txt", "eleven")
                .text("META-INF/versions/999/r.txt", "future")
                .writeTo(dir.resolve("sub dir/dep.jar"));
        Path main = Jars.bundle("main", "1")
                .header("Import-Package", "absent")
                .header("Class-Path", "sub%20dir/dep.jar gone.jar")
                .with(one, "a/")
                .writeTo(dir.resolve("main.jar"));
        try (Lease lease = container.lease()) {
            ClassSpace space = lease.classSpace(List.of(main));
            assertThat(call(space, "a.User")).isEqualTo("two");
            assertThat(space.getResources("r.txt")).map(Container::read).containsExactly("eleven");
            assertThat(space.getSources()).containsExactly(main, dir.resolve("sub dir/dep.jar"));
        }
    }

    @Test
    void aSignedJarSharesItsPackageWithAnUnsignedOne() throws Exception {
        Path signed = write("signed.jar", one, "b/Value");
        String keys = "-keystore " + dir.resolve("keys") + " -storepass secret";
        tool("keytool -genkeypair -keyalg EC -alias k -dname CN=test " + keys);
        tool("jarsigner " + keys + " " + signed + " k");
        try (Lease lease = container.lease()) {
            assertThat(call(lease.classSpace(List.of(signed, write("rest.jar", one, "b/Other"))), "b.Other"))
                    .isEqualTo("one");
        }
    }

    private static void tool(String command) throws Exception {
        List<String> words = new ArrayList<>(List.of(command.split(" ")));
        words.set(
                0, Path.of(System.getProperty("java.home"), "bin", words.get(0)).toString());
        words.add(1, "-J-XX:TieredStopAtLevel=1");
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    @Test
    void closingALeaseFreesItsLoadersEvenWhenInterrupted() throws Exception {
        int before = container.bundleCount();
        Path lib = write("lib.jar", one, "b/");
        Lease lease = container.lease(lib);
        assertThat(call(lease.classSpace(List.of(write("user.jar", one, "a/"))), "a.User"))
                .isEqualTo("one");
        WeakReference<ClassLoader> child = new WeakReference<>(
                lease.classSpace(List.of(dir.resolve("user.jar"))).getClassLoader());
        WeakReference<ClassLoader> parent =
                new WeakReference<>(lease.classSpace(List.of(lib)).getClassLoader());
        Thread.currentThread().interrupt();
        lease.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(container.bundleCount()).isEqualTo(before);
        for (int i = 0; i < 50 && (child.get() != null || parent.get() != null); i++) {
            System.gc();
            Thread.sleep(20);
        }
        assertThat(child.get()).isNull();
        assertThat(parent.get()).isNull();
    }
}
