package dev.eciton.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rule for what fits, on a made-up {@code /proc}. */
class IdentityTest {
    private static final String LIMITS = "Max open files            %-20d 4096                 files\n";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private final Map<String, String> facts = new HashMap<>(Map.of(Facts.JAVA, "jdk/bin/java"));

    @BeforeEach
    void makeFirstProcess() throws IOException {
        process(1, 0, 0);
    }

    private ProcessFolder process(int pid, int parent, int filters) throws IOException {
        Path own = Files.createDirectories(folder.resolve("proc/" + pid));
        Files.writeString(
                own.resolve("status"),
                "Tgid:\t%d\nPPid:\t%d\nSeccomp:\t%d\nSeccomp_filters:\t%d\n"
                        .formatted(pid, parent, filters > 0 ? 2 : 0, filters));
        Files.writeString(own.resolve("stat"), pid + " (a) b) S" + " 0".repeat(40));
        return new ProcessFolder(folder.resolve("proc").toFile(), String.valueOf(pid));
    }

    private Map<String, String> of(ProcessFolder process) {
        Request request = new Request(
                Map.of(Request.DISTRIBUTION, folder.toString()),
                List.of(),
                environment,
                folder.toString(),
                "",
                false,
                facts);
        return Identity.of(request, folder.resolve("user").toFile(), process);
    }

    @Test
    void filtersAreTheSameOnlyIfTheyComeFromOneAncestor() throws IOException {
        assertThat(process(10, 1, 1).hasOwnFilter()).isTrue();
        process(20, 1, 1);
        Map<String, String> daemon = of(process(11, 10, 1));
        assertThat(process(12, 11, 1).hasOwnFilter()).isFalse();
        assertThat(Identity.difference(of(process(12, 11, 1)), daemon)).isNull();
        for (ProcessFolder other : List.of(process(21, 20, 1), process(13, 10, 2), process(30, 1, 0))) {
            assertThat(Identity.difference(of(other), daemon)).isEqualTo("system-call filter");
        }
    }

    @Test
    void allInAContainerShareItsFilter() throws IOException {
        process(1, 0, 1);
        assertThat(Identity.difference(of(process(5, 0, 1)), of(process(6, 1, 1))))
                .isNull();
    }

    @Test
    void theSoftLimitOfOpenFilesDoesNotCountButTheControlGroupDoes() throws IOException {
        ProcessFolder client = process(2, 1, 0);
        Files.writeString(client.entry("limits").toPath(), LIMITS.formatted(4096));
        Map<String, String> daemon = of(client);
        Files.writeString(client.entry("limits").toPath(), LIMITS.formatted(1024));
        assertThat(Identity.difference(of(client), daemon)).isNull();
        Files.writeString(client.entry("cgroup").toPath(), "0::/job");
        assertThat(Identity.difference(of(client), daemon)).isEqualTo("control group");
    }

    @Test
    void aNativeClientFitsOnlyWithTheJdksOwnCommand() throws IOException {
        ProcessFolder client = process(2, 1, 0);
        for (String command : List.of("jdk/bin/java", "shims/java")) {
            facts.putAll(Map.of(Facts.JAVA, command, Facts.JDK, folder + "/jdk", Facts.PROPERTIES, "1"));
            Map<String, String> daemon = of(client);
            facts.keySet().retainAll(List.of(Facts.JAVA));
            assertThat(Identity.difference(of(client), daemon)).isEqualTo(command.startsWith("jdk") ? null : "JDK");
        }
    }

    @Test
    void aJvmThatIsToldOfAnotherWorkingFolderNeedsItsOwnProcess() {
        assertThat(Identity.needsOwnProcess(List.of(), "-Duser.dir=/a", Map.of()))
                .isTrue();
        assertThat(Identity.needsOwnProcess(List.of(), "-Duser.home=/a", Map.of()))
                .isFalse();
    }

    @Test
    void aNewCertificateNeedsANewJvm() throws IOException {
        ProcessFolder client = process(2, 1, 0);
        facts.put(Facts.OPTIONS, "-Djavax.net.ssl.trustStore=own.p12" + Facts.END_OF_WORD);
        Map<String, String> daemon = of(client);

        Files.writeString(folder.resolve("own.p12"), "new");
        assertThat(Identity.difference(of(client), daemon)).contains("ANT_OPTS");

        Files.writeString(
                Files.createDirectories(folder.resolve("jdk/lib/security")).resolve("cacerts"), "new");
        assertThat(Identity.difference(of(client), daemon)).isEqualTo("JDK");
    }

    @Test
    void optionsCountWithTheFilesThatTheyName() throws IOException {
        ProcessFolder client = process(2, 1, 0);
        facts.put(Facts.OPTIONS, "@more" + Facts.END_OF_WORD);
        Map<String, String> daemon = of(client);
        environment.put("COLOUR", "red");
        assertThat(Identity.difference(of(client), daemon)).isNull();
        Files.writeString(folder.resolve("more"), "-Xmx1g");
        assertThat(Identity.difference(of(client), daemon)).contains("ANT_OPTS");
    }
}
