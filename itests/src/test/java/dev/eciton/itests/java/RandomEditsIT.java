package dev.eciton.itests.java;

import static dev.eciton.itests.java.Checkout.JAVAC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Locations;
import dev.eciton.testkit.TestKit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Edits random programs, and compares every build with a clean one. The seed also chooses the build file. To search
 * further, set {@code -Dedits.seed}, {@code -Dedits.programs} and {@code -Dedits.steps}.
 */
class RandomEditsIT {
    @AutoClose
    private static final TestKit KIT = TestKit.start(Locations.distribution());

    private static final List<String> BUILDS = List.of(
            JAVAC + "srcdir='src' destdir='out' debug='true'/>",
            JAVAC + "srcdir='src' destdir='out' includes='p/A.java p/B.java q/D.java' debug='true'/>",
            JAVAC + "srcdir='src' destdir='out' includes='q/**' debug='true'/>" + JAVAC
                    + "srcdir='src' destdir='out'/>",
            JAVAC + "srcdir='src'><compilerarg line='-parameters -Xlint:deprecation -Werror'/></javac>",
            "<mkdir dir='out/a'/><mkdir dir='out/b'/>" + JAVAC
                    + "srcdir='src' destdir='out/a' includes='q/**' debug='true'/>" + JAVAC
                    + "srcdir='src' destdir='out/b' includes='p/A.java p/B.java' classpath='out/a' debug='true'/>",
            JAVAC + "srcdir='src' destdir='out' sourcepath='' includeDestClasses='false' fork='true' debug='true'/>");

    @TempDir
    Path folder;

    @Test
    void aShortSeries() {
        edit(0, 40);
    }

    @Test
    @Tag("slow")
    void longSeriesInEachKindOfBuild() {
        long first = Long.getLong("edits.seed", 1);
        for (long seed = first; seed < first + Integer.getInteger("edits.programs", BUILDS.size()); seed++) {
            edit(seed, Integer.getInteger("edits.steps", 80));
        }
    }

    private void edit(long seed, int steps) {
        Random random = new Random(~seed);
        RandomProgram program = new RandomProgram(seed);
        Checkout checkout =
                new Checkout(KIT, folder.resolve("seed" + seed)).tasks(BUILDS.get((int) (seed % BUILDS.size())));
        if (seed % 5 == 0) {
            checkout.withCache();
        }
        List<Map<String, List<String>>> good = new ArrayList<>(List.of(program.snapshot()));
        Map<String, String> written = Map.of();
        int partial = 0;
        for (int step = 0; step < steps; step++) {
            Map<String, String> before = written;
            Map<String, String> sources = program.sources();
            before.keySet().stream()
                    .filter(name -> !sources.containsKey(name))
                    .forEach(name -> checkout.delete("src/" + name + ".java"));
            sources.forEach((name, text) -> {
                if (!text.equals(before.get(name))) {
                    checkout.source(name, text);
                }
            });
            written = sources;
            Checkout.Built built;
            try {
                built = checkout.build();
            } catch (AssertionError e) {
                throw new AssertionError(
                        "Seed " + seed + ", step " + step + ": " + e.getMessage() + "\nfrom " + before + "\nto "
                                + sources,
                        e);
            }
            if (built.succeeded()) {
                good.add(program.snapshot());
                partial += built.compiled().size() < sources.size() ? 1 : 0;
            }
            // Mostly go on from the last program that compiled; now and then from a broken one, or another branch.
            if (random.nextInt(25) == 0) {
                program.restore(good.get(random.nextInt(good.size())));
            } else if (random.nextInt(6) > 0) {
                program.restore(good.get(good.size() - 1));
            }
            for (int edits = random.nextInt(5) == 0 ? 2 : 1; edits > 0; edits--) {
                program.edit();
            }
        }
        assertThat(partial).as("builds that compiled only a part").isGreaterThan(steps / 6);
    }
}
