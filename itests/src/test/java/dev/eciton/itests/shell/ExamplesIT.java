package dev.eciton.itests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example modules as their READMEs say. */
class ExamplesIT {
    private final Path examples = Locations.root().resolve("examples");

    @TempDir
    Path folder;

    @Test
    void theTaskBundleIsDeployedAndGetsItsService() throws IOException {
        Path deploy = Files.createDirectories(folder.resolve("home/deploy"));
        Files.copy(examples.resolve("task-bundle/target/example.greeting.jar"), deploy.resolve("example.greeting.jar"));

        Outcome outcome = Eciton.in(folder)
                .userHome(deploy.getParent())
                .run("-f", examples.resolve("task-bundle/build.xml").toString(), "-Dname=Ada")
                .assertSuccess();

        assertThat(outcome.out()).containsSubsequence("[g:greet] Hello, Ada!", "[g:greet] Bonjour, Ada!");
    }

    @Test
    void theEmbeddingProgramNeedsOneJarOfTheDistribution() throws Exception {
        String classPath = Locations.distribution().resolve("lib/dev.eciton.embed.jar")
                + File.pathSeparator
                + examples.resolve("embedding/target/example.embedding.jar");
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "example.embedding.SideBySide",
                Locations.distribution().toString(),
                examples.resolve("embedding/build.xml").toString(),
                "Ada",
                "Grace");
        builder.environment().put("ECITON_USER_HOME", folder.resolve("home").toString());

        try (Dialogue program = new Dialogue(builder, folder.resolve("screen"))) {
            assertThat(program.finish()).as(program.screen()).isZero();
            assertThat(program.screen().lines())
                    .contains("[Ada] Hello, Ada", "[Grace] Hello, Grace", "Ada: 3 letters", "Grace: 5 letters");
        }
    }
}
