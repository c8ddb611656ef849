package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import dev.eciton.itests.support.RealAnt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Ant's classes and a library's see from inside: loaders, classes by name, the project. Ant says what is right. */
class InsideIT {
    @Test
    void tasksSeeWhatTheySeeInAnt(@TempDir Path work) throws IOException {
        Path project = Folders.copy(Fixtures.source("inside"), work.resolve("project"));
        String junit = Locations.distribution().resolve("ant/lib/ant-junit.jar").toString();
        RealAnt.in(project).run("-lib", junit, "compile").assertSuccess();

        List<String> expected = Fixtures.printed(RealAnt.in(project)
                .run("-lib", "lib-classes", "-lib", junit, "-Dprobing=true")
                .assertSuccess());
        Outcome outcome =
                Eciton.in(project).run("-lib", "lib-classes", "-Dprobing=true").assertSuccess();

        assertThat(expected).contains("A 0 ba from -lib true true", "added later", "in the made target");
        assertThat(Fixtures.printed(outcome)).containsExactlyElementsOf(expected);
        assertThat(outcome.out()).containsOnlyOnce("hides the different version");
    }
}
