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

    @Test
    void itServesInPlaceOfADamagedFolder() throws Exception {
        Map<String, byte[]> classes = Jars.compile(
                dir, Jars.supplier("b.Value", "\"kept\""), Jars.supplier("a.User", "new b.Value().call()"));
        try (Container container = new Container(dir)) {
            Path library = Files.createDirectories(container.deployFolder().resolve("tools"));
            Path kept = Files.createDirectories(container.home().resolve("cache/deployed/" + fingerprint(library)));
            Map<Path, byte[]> jars = new LinkedHashMap<>();
            jars.put(
                    library.resolve("tasks.jar"),
                    Jars.jar()
                            .with(classes, "a/")
                            .text("a/antlib.xml", "<antlib/>")
                            .bytes());
            jars.put(
                    library.resolve("dependency.jar"),
                    Jars.bundle("b", "1")
                            .header("Service-Component", "none.xml")
                            .with(classes, "b/")
                            .bytes());
            Properties record = new Properties();
            StringBuilder key = new StringBuilder();
            for (Map.Entry<Path, byte[]> jar : jars.entrySet()) {
                String name = fingerprint(jar.getValue());
                Files.write(kept.resolve(name + ".jar"), jar.getValue());
                Files.writeString(jar.getKey(), "damaged");
                record.setProperty("jar." + jar.getKey(), name);
                key.append(jar.getKey()).append('=').append(name).append('\n');
            }
            record.putAll(Map.of("file", library.toString(), "key", fingerprint(key)));
            try (OutputStream out = Files.newOutputStream(kept.resolve("record.properties"))) {
                record.store(out, null);
            }

            try (Lease lease = container.lease()) {
                DeployedLibrary found = lease.libraries().get(0);
                assertThat(found.problem().orElseThrow()).contains("last good revision");
                assertThat(Container.call(lease.classSpace(found), "a.User")).isEqualTo("kept");
            }
        }
    }
}
