package dev.eciton.itests.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The saved state of {@code <javac>} between processes. */
@Tag("slow")
class CompilerStateIT {
    @TempDir
    Path folder;

    @TempDir
    Path home;

    private Eciton eciton;

    @BeforeEach
    void start() {
        eciton = Eciton.in(folder)
                .userHome(home)
                .file("src/A.java", "class A {}")
                .file("src/B.java", "class B { class In {} }")
                .file("build.xml", """
                        <project><mkdir dir="out"/>
                          <property name="javac" value="${java.home}/bin/javac"/>
                          <javac srcdir="src" destdir="out" includeantruntime="false" fork="true" executable="${javac}"/>
                        </project>""");
    }

    private String build() {
        return eciton.run("--no-cache", "--why").assertSuccess().out();
    }

    @Test
    void damageCostsOneFullCompilation() throws IOException {
        eciton.file("src/C.java", "class C {}");
        build();
        eciton.file("src/A.java", "class A { int i; }");
        assertThat(build()).contains("Compiling 1 source file");
        for (Path file : Folders.walk(home.resolve("cache/javac"))) {
            if (Files.isRegularFile(file) && Files.size(file) > 0) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 4] ^= 1;
                Files.write(file, bytes);
            }
        }
        Files.delete(folder.resolve("src/C.java"));
        assertThat(build()).contains("state is damaged", "Compiling 2 source files");
        assertThat(folder.resolve("out/C.class")).doesNotExist();
        Folders.delete(home.resolve("cache/javac"));
        assertThat(build()).contains("no saved state", "Compiling 2 source files");
        assertThat(build()).contains("nothing to compile");
    }

    @Test
    void whatAKilledCompilationWroteIsRemoved() {
        eciton.file("killer", "#!/bin/sh\n\"$JAVA_HOME/bin/javac\" \"$@\"\nkill -9 $PPID\n");
        assertThat(folder.resolve("killer").toFile().setExecutable(true)).isTrue();
        eciton.run("--no-cache", "-Djavac=./killer").assertFailure();
        assertThat(folder.resolve("out/B$In.class")).exists();
        assertThat(folder.resolve("src/B.java").toFile().delete()).isTrue();

        assertThat(build()).contains("did not finish");

        assertThat(folder.resolve("out").toFile().list()).containsExactly("A.class");
    }
}
