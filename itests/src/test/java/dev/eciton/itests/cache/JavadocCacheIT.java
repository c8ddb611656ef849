package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache's keys for the JDK's tools. */
@Tag("slow")
class JavadocCacheIT {
    private static final String BUILD = """
            <project>
              <path id="libraries" location="${libraries}"/>
              <mkdir dir="out"/>
              <javac srcdir="src" destdir="out" includeantruntime="false" classpathref="libraries"/>
              <javadoc sourcepath="src" packagenames="p" destdir="out/doc" classpathref="libraries"/>
            </project>
            """;

    @TempDir
    Path dir;

    @Test
    void librariesMayLieElsewhere() throws IOException {
        build("one").assertSuccess();

        Outcome outcome = build("two");

        assertThat(Checkouts.hits(outcome)).as(outcome.output()).isEqualTo(2);
        assertThat(Checkouts.contents(dir.resolve("two/out"))).isEqualTo(Checkouts.contents(dir.resolve("one/out")));
    }

    private Outcome build(String name) {
        return new Checkouts(dir)
                .checkout(name, "home")
                .file("build.xml", BUILD)
                .file("../" + name + "-repository/lib/readme", "")
                .run("--why", "-Dlibraries=" + dir.resolve(name + "-repository/lib"));
    }
}
