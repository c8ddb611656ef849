package dev.eciton.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Lease;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A last good revision as version 0.1.0 recorded it. The format is spelled out here, so that it cannot drift. */
class ReleasedFormatTest {
    @TempDir
    Path dir;

    private static String fingerprint(byte[] content) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(content);
        second.update(content);
        return Long.toHexString(first.getValue() << 32 | second.getValue()) + "-" + Long.toHexString(content.length);
    }

    private static String fingerprint(Object text) {
        return fingerprint(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a library's jars, and the record of them that was kept once they had served. */
    private static void store(Container container, Path library, Map<Path, Jars> jars) throws Exception {
        Path kept = Files.createDirectories(container.home().resolve("cache/deployed/" + fingerprint(library)));
        Properties record = new Properties();
        StringBuilder key = new StringBuilder();
        for (Map.Entry<Path, Jars> jar : jars.entrySet()) {
            byte[] bytes = jar.getValue().bytes();
            String name = fingerprint(bytes);
            Files.write(kept.resolve(name + ".jar"), bytes);
            Files.createDirectories(jar.getKey().getParent());
            Files.write(jar.getKey(), bytes);
            record.setProperty("jar." + jar.getKey(), name);
            key.append(jar.getKey()).append('=').append(name).append('\n');
        }
        record.putAll(Map.of("file", library.toString(), "key", fingerprint(key)));
        try (OutputStream out = Files.newOutputStream(kept.resolve("record.properties"))) {
            record.store(out, null);
        }
    }

    private Map<String, byte[]> classes(String value) throws Exception {
        return Jars.compile(
                Files.createTempDirectory(dir, "source"),
                Jars.supplier("b.Value", '"' + value + '"'),
                Jars.supplier("a.User", "new b.Value().call()"),
                "package a; public class Good extends Bad { public void start(org.osgi.framework.BundleContext c) {} }",
                "package a; public class Bad implements org.osgi.framework.BundleActivator { public void start(org.osgi.framework.BundleContext c) { throw new IllegalStateException(); } public void stop(org.osgi.framework.BundleContext c) {} }");
    }

    /** What the only library's class says in a new process, followed by the library's problem. */
    private String answer() throws Exception {
        try (Container container = new Container(dir);
                Lease lease = container.lease()) {
            DeployedLibrary found = lease.libraries().get(0);
            return Container.call(lease.classSpace(found), "a.User") + " "
                    + found.problem().orElse("");
        }
    }

    @Test
    void aJarServesAsItIsAndOnceItIsDamaged() throws Exception {
        Path jar;
        try (Container container = new Container(dir)) {
            jar = container.deployFolder().resolve("tasks.jar");
            store(container, jar, Map.of(jar, Jars.bundle("a", "1").with(classes("kept"), "a/", "b/")));
        }
        assertThat(answer()).isEqualTo("kept ");

        Files.writeString(jar, "damaged");
        assertThat(answer()).startsWith("kept ").contains("last good revision");
    }

    /** Every folder was a class path, whatever the headers of its jars. */
    @ParameterizedTest
    @CsvSource({
        "Bundle-Name, harmless",
        "Bundle-Activator, a.Bad",
        "Bundle-Activator, a.Absent",
        "Require-Bundle, absent",
        "Export-Package, a;version=malformed"
    })
    void aFolderServesWhenItIsDamagedAndWhenItIsUpdated(String header, String value) throws Exception {
        Map<String, byte[]> classes = classes("kept");
        Path dependency;
        try (Container container = new Container(dir)) {
            Path library = container.deployFolder().resolve("tools");
            dependency = library.resolve("dependency.jar");
            Map<Path, Jars> jars = new LinkedHashMap<>();
            jars.put(
                    library.resolve("tasks.jar"),
                    Jars.bundle("a", "1")
                            .header("Import-Package", "dev.eciton.api,org.osgi.framework")
                            .header("Bundle-Activator", "a.Good")
                            .header(header, value)
                            .with(classes, "a/")
                            .text("a/antlib.xml", "<antlib/>"));
            jars.put(dependency, Jars.jar().with(classes, "b/"));
            store(container, library, jars);
        }
        byte[] whole = Files.readAllBytes(dependency);

        Files.writeString(dependency, "damaged");
        assertThat(answer()).startsWith("kept ").contains("last good revision");

        Files.write(dependency, whole);
        assertThat(answer()).startsWith("kept ").doesNotContain("last good revision");

        Files.write(dependency, Jars.jar().with(classes("new"), "b/").bytes());
        assertThat(answer()).startsWith("new ").doesNotContain("last good revision");

        Files.writeString(dependency, "damaged");
        assertThat(answer()).startsWith("new ").contains("last good revision");
    }
}
