package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in's own task that asks to be cached. */
@Tag("slow")
class PlugInCacheIT {
    private static final String BUILD = """
            <project>
              <property name="more" value="b"/>
              <path id="more" location="${more}"/>
              <taskdef name="shout" classname="dev.eciton.itests.cache.Shout" classpath="plugin"/>
              <taskdef name="opaque" classname="dev.eciton.itests.cache.Shout$Opaque" classpath="plugin"/>
              <shout in="a" moreref="more" out="out/loud"/>
              <echo>shouted ${shouted}</echo>
              <opaque in="a" moreref="more" out="out/opaque"/>
            </project>
            """;

    @TempDir
    Path dir;

    @Test
    void itIsRestoredUntilAnInputOrItsCodeChanges() throws IOException {
        assertThat(Checkouts.hits(checkout("one").run("--no-ant"))).isZero();
        Eciton other = checkout("two");
        Path loud = dir.resolve("two/out/loud");

        Outcome hit = other.run("--no-ant", "--why");

        assertThat(Checkouts.hits(hit)).as(hit.output()).isOne();
        assertThat(hit.output()).contains("state kept", "shouted " + loud, "not cached, because");
        assertThat(hit.output().lines()).anyMatch(line -> line.endsWith("[shout] too loud"));
        assertThat(loud).hasContent("AB");

        assertThat(other.file("a", "x").run("--no-ant", "--why").assertSuccess().output())
                .contains("cache miss: a changed");
        other.file("b", "y").run("--no-ant").assertSuccess();
        assertThat(loud).hasContent("XY");
        other.run("--no-ant", "-Dmore=c").assertSuccess();
        assertThat(loud).hasContent("XC");
        assertThat(other.file("plugin/new.txt", "")
                        .run("--no-ant", "-Dmore=c", "--why")
                        .assertSuccess()
                        .output())
                .contains("the code of <shout> changed");
    }

    private Eciton checkout(String name) throws IOException {
        for (Class<?> type : List.of(Shout.class, Shout.Opaque.class)) {
            String file = type.getName().replace('.', '/') + ".class";
            Path copy = dir.resolve(name).resolve("plugin").resolve(file);
            Files.createDirectories(copy.getParent());
            Files.copy(Locations.target().resolve("test-classes").resolve(file), copy);
        }
        return new Checkouts(dir)
                .in(name, "home")
                .file("build.xml", BUILD)
                .file("a", "a")
                .file("b", "b")
                .file("c", "c");
    }
}
