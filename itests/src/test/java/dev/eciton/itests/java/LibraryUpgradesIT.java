package dev.eciton.itests.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Artifacts;
import dev.eciton.itests.support.Locations;
import dev.eciton.testkit.TestKit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Upgrades real libraries in place, and compares every build with a clean one. To try others, set
 * {@code -Dupgrade.library=G:A}, {@code -Dupgrade.versions=1,2,3} and {@code -Dupgrade.seed}.
 */
@Tag("slow")
class LibraryUpgradesIT {
    @AutoClose
    private static final TestKit KIT = TestKit.start(Locations.distribution());

    private final Map<String, byte[]> present = new TreeMap<>();

    @TempDir
    Path folder;

    @Test
    void releaseByRelease() throws IOException {
        Checkout checkout = start();
        for (Map<String, byte[]> release :
                releases("com.google.code.gson:gson", "2.8.9,2.9.0,2.9.1,2.10,2.10.1,2.9.0")) {
            differing(release).forEach(name -> take(name, release, checkout));
            checkout.build().run().assertSuccess();
        }
    }

    @Test
    void fileByFile() throws IOException {
        Checkout checkout = start();
        Random random = new Random(Long.getLong("upgrade.seed", 1));
        int partial = 0;
        for (Map<String, byte[]> release : releases("commons-cli:commons-cli", "1.6.0,1.7.0,1.8.0")) {
            boolean first = present.isEmpty();
            List<String> names = differing(release);
            Collections.shuffle(names, random);
            for (String name : names) {
                byte[] before = present.get(name);
                take(name, release, checkout);
                Checkout.Built built = first ? null : checkout.build();
                if (built != null && built.succeeded()) {
                    partial += built.compiled().size() < present.size() ? 1 : 0;
                } else if (built != null && random.nextInt(8) > 0) {
                    // It needs another file first. Going back lets the next steps compile.
                    take(name, Collections.singletonMap(name, before), checkout);
                }
            }
            differing(release).forEach(name -> take(name, release, checkout));
            checkout.build().run().assertSuccess();
        }
        assertThat(partial).as("builds that compiled only a part").isPositive();
    }

    private Checkout start() {
        return new Checkout(KIT, folder)
                .tasks(
                        "<javac srcdir='src' destdir='out' includeantruntime='false' listfiles='true' encoding='ISO-8859-1' debug='true' nowarn='true'/>");
    }

    private List<String> differing(Map<String, byte[]> release) {
        TreeSet<String> names = new TreeSet<>(present.keySet());
        names.addAll(release.keySet());
        names.removeIf(name -> Arrays.equals(present.get(name), release.get(name)));
        return new ArrayList<>(names);
    }

    private void take(String name, Map<String, byte[]> release, Checkout checkout) {
        byte[] content = release.get(name);
        if (content == null) {
            present.remove(name);
            checkout.delete("src/" + name);
        } else {
            present.put(name, content);
            checkout.write("src/" + name, content);
        }
    }

    private static List<Map<String, byte[]>> releases(String library, String versions) throws IOException {
        List<Map<String, byte[]>> releases = new ArrayList<>();
        for (String version : System.getProperty("upgrade.versions", versions).split(",")) {
            Path jar = Artifacts.jars(System.getProperty("upgrade.library", library) + ":" + version + ":sources")
                    .get(0);
            Map<String, byte[]> sources = new TreeMap<>();
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().endsWith(".java") && !entry.getName().endsWith("module-info.java")) {
                        sources.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                    }
                }
            }
            releases.add(sources);
        }
        return releases;
    }
}
