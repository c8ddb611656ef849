package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewLibraryIT extends Installed {
    @Test
    void goesFromNothingToADeployedTask(@TempDir Path repository) throws Exception {
        Path project = work.resolve("say-hi");
        Eciton daemon = in(project).daemon();
        try {
            eciton().daemon().run("--new-library", "say-hi").assertSuccess();
            assertThat(daemon.run().assertFailure().output()).contains("say-hi");
            assertVersionsAreThoseOfOurBuild(project.resolve("pom.xml"));
            // One undocumented attribute, for --reference to find.
            Path source = project.resolve("src/main/java/example/sayhi/SayHiTask.java");
            Files.writeString(source, Files.readString(source).replace("@Doc(\"Whom to greet. Required.\")", ""));

            List<String> arguments = List.of("-B", "--offline", "package", "-Dmaven.repo.local=" + repository);
            linkOtherGroupsInto(repository);
            // As if Maven had fetched it from another build of the same version.
            TestJar.empty().writeTo(repository.resolve("dev/eciton/dev.eciton.embed/0.1.0/dev.eciton.embed-0.1.0.jar"));
            assertThat(Programs.run(project, Programs.find("mvn"), arguments)
                            .assertSuccess()
                            .out())
                    .contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0")
                    .doesNotContain("WARNING");
            daemon.run("deploy").assertSuccess();

            assertThat(daemon.run().assertSuccess().out()).contains("[say-hi] Hello, world!");
            assertThat(daemon.run("--describe", "say-hi").out()).contains("Greets someone.", "who");
            assertThat(daemon.run("--schema", "--no-ant").out().contains("name=\"say-hi\""))
                    .isTrue();
            assertThat(daemon.run("--reference", "docs").err()).contains("No @Doc line: example.sayhi.SayHiTask who=");

            daemon.file("taken/notes.txt", "mine");
            assertThat(daemon.run("--new-library", "taken").assertFailure().err())
                    .contains("is not empty");
            assertThat(daemon.run("--new-library", "copy").assertFailure().err())
                    .contains("would replace <copy>");
            assertThat(daemon.run("--new-library", "2 fast").assertFailure().err())
                    .contains("cannot be the name");
            assertThat(project.resolve("taken").toFile().list()).containsExactly("notes.txt");
            assertThat(project.resolve("copy")).doesNotExist();
        } finally {
            eciton().daemon().run("--stop");
        }
    }

    /** Eciton's artifacts must come from this build, and stay out of the user's local repository. */
    private static void linkOtherGroupsInto(Path repository) throws IOException {
        String local = System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository");
        try (Stream<Path> groups = Files.list(Path.of(local).toAbsolutePath())) {
            for (Path group : groups.filter(path -> !path.endsWith("dev")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
    }

    /** So that the offline run needs nothing that this build has not fetched. */
    private static void assertVersionsAreThoseOfOurBuild(Path pom) throws IOException {
        String ours = Files.readString(Locations.root().resolve("pom.xml")).replaceAll("\\s", "");
        assertThat(Pattern.compile("<artifactId>(?!say-hi|dev\\.eciton|eciton-bom)[^<]*</artifactId><version>[^<]*<")
                        .matcher(Files.readString(pom).replaceAll("\\s", "").replace("junit-jupiter", "junit-bom"))
                        .results())
                .isNotEmpty()
                .allSatisfy(found -> assertThat(ours.contains(found.group()))
                        .as(found.group())
                        .isTrue());
    }
}
