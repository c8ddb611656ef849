package dev.eciton.itests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.differential.Batch.Run;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.RealAnt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * A generated build that succeeds on Ant succeeds on Eciton, and leaves the same files, archive entries and properties.
 * {@code -Ddifferential.seed} is the first seed, {@code -Ddifferential.count} the number of builds, and
 * {@code -Ddifferential.rule} names another rule of the grammar to start from, such as {@code text-build}.
 */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class DifferentialIT {
    @TempDir
    Path work;

    @Test
    void withTimestampsEveryRunGivesAntsResult() throws IOException {
        compare(batch("build", 400, 1), List.of(), "--timestamps");
    }

    /** Between its two runs, a build removes its archives where {@code clean} is set. */
    @Test
    void byDefaultASecondRunGivesTheArchivesOfACleanAntBuild() throws IOException {
        compare(batch("rebuild", 150, 2), List.of("-Dclean=true"));
    }

    private static Batch batch(String rule, int count, int passes) throws IOException {
        return new Batch(
                new Grammar("builds.txt", "sources.txt", "files.txt", "text.txt", "archives.txt"),
                System.getProperty("differential.rule", rule),
                Long.getLong("differential.seed", 1),
                Integer.getInteger("differential.count", count),
                passes);
    }

    private void compare(Batch batch, List<String> forAnt, String... forEciton) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(forEciton));
        arguments.add("--no-ant");
        Path folder = work.resolve("builds");
        List<Run> onAnt = batch.run(folder, RealAnt::in, forAnt.toArray(String[]::new));
        List<Run> onEciton =
                batch.run(folder, in -> Eciton.in(in).userHome(work.resolve("home")), arguments.toArray(String[]::new));

        StringBuilder report = new StringBuilder();
        int compared = 0;
        for (int i = 0; i < onAnt.size(); i++) {
            if (onAnt.get(i).succeeded() && !dependsOnItsFolder(onEciton.get(i))) {
                compared++;
                if (!onAnt.get(i).after().equals(onEciton.get(i).after())) {
                    report.append(describe(onAnt.get(i), onEciton.get(i)));
                }
            }
        }
        System.out.print(report);
        System.out.println("Ant succeeded in " + compared + " of " + onAnt.size() + " builds.");
        assertThat(report.toString().lines().filter(line -> line.startsWith("seed ")))
                .as("the builds that differ, which the test's output describes")
                .isEmpty();
        assertThat(2 * compared).as("most builds succeed on Ant").isGreaterThan(onAnt.size());
    }

    /** Of several sources for one target, only those of file sets are taken in Ant's order, which changes with the folder. */
    private static boolean dependsOnItsFolder(Run run) {
        return run.log().contains("depends on the place of the checkout")
                && Stream.of("<path>", "src=", "entry ", "<mappedresources").anyMatch(run.targets()::contains);
    }

    private static String describe(Run ant, Run eciton) {
        StringBuilder text = new StringBuilder("seed " + ant.seed() + "\n" + ant.targets() + "\n");
        text.append("  with ").append(ant.notes()).append('\n');
        if (!eciton.succeeded()) {
            return text + "  fails on Eciton:\n" + eciton.log().replaceAll("\n+", "\n");
        }
        Set<String> names = new TreeSet<>(ant.after().keySet());
        names.addAll(eciton.after().keySet());
        for (String name : names) {
            if (!Objects.equals(ant.after().get(name), eciton.after().get(name))) {
                text.append("  ").append(name).append('\n');
                if (ant.before().containsKey(name)) {
                    text.append("    before ").append(ant.before().get(name)).append('\n');
                }
                text.append("    Ant    ")
                        .append(ant.after().getOrDefault(name, "-"))
                        .append('\n');
                text.append("    Eciton ")
                        .append(eciton.after().getOrDefault(name, "-"))
                        .append('\n');
            }
        }
        return text.toString();
    }
}
