package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** The build files and task sources of the bridge's tests, and the plug-ins that Maven has copied for them. */
public final class Fixtures {
    private static final Pattern OUT = Pattern.compile("out: (.*)");

    private Fixtures() {}

    static Path source(String name) {
        return Locations.root().resolve("itests/src/test/resources/bridge").resolve(name);
    }

    public static Path plugins() {
        return Locations.artifact("plugins");
    }

    /** Compiles the library {@code antlib:legacy} against Apache Ant, and packs it into a folder. */
    public static Path legacyJar(Path folder) throws IOException {
        Path classes = Folders.copy(source("legacy"), folder.resolve("legacy-classes"));
        Path lib = Locations.antHome().resolve("lib");
        String classPath = String.join(
                File.pathSeparator,
                lib.resolve("ant.jar").toString(),
                lib.resolve("ant-launcher.jar").toString(),
                plugins().resolve("junit.jar").toString());
        String file = classes.resolve("legacy/Library.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", classPath, file))
                .isZero();
        Path jar = folder.resolve("legacy.jar");
        java.util.spi.ToolProvider packer =
                java.util.spi.ToolProvider.findFirst("jar").orElseThrow();
        assertThat(packer.run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
                .isZero();
        return jar;
    }

    /** What a build printed after {@code out: }. */
    static List<String> printed(Outcome outcome) {
        return OUT.matcher(outcome.output())
                .results()
                .map(match -> match.group(1).strip())
                .toList();
    }
}
