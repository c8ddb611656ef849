package dev.eciton.itests.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a real library with no Ant code in the process. */
class CommonsLangIT {
    private static final String BUILD = """
            <project default="run">
              <target name="unpack">
                <unzip src="${sources}" dest="src"/>
              </target>
              <target name="jar">
                <mkdir dir="classes"/>
                <javac srcdir="src" destdir="classes" encoding="UTF-8" debug="true" includeantruntime="false"/>
                <jar destfile="lang.jar" basedir="classes"/>
              </target>
              <target name="run" depends="jar">
                <javac srcdir="demo" classpath="lang.jar" includeantruntime="false"/>
                <java classname="Demo" classpath="demo:lang.jar" failonerror="true"/>
              </target>
            </project>
            """;
    private static final String DEMO = """
            public class Demo {
                public static void main(String[] arguments) {
                    System.out.println(org.apache.commons.lang3.StringUtils.swapCase("aRMY ANTS"));
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void compilesPacksAndRunsItOnce() throws IOException {
        Eciton eciton = Eciton.in(folder).file("build.xml", BUILD).file("demo/Demo.java", DEMO);

        Outcome first =
                eciton.run("--no-ant", "-Dsources=" + Locations.artifact("commons-lang3-sources.jar"), "unpack", "run");

        first.assertSuccess();
        assertThat(first.out()).contains("Compiling 249 source files", "Building jar", "[java] Army ants");
        Path jar = folder.resolve("lang.jar");
        BasicFileAttributes built = Files.readAttributes(jar, BasicFileAttributes.class);

        Outcome second =
                eciton.env("ECITON_OPTS", "-Xlog:class+load:file=loaded.txt").run("--no-ant");

        second.assertSuccess();
        assertThat(second.out()).contains("[java] Army ants").doesNotContain("Compiling", "Building jar");
        assertThat(Files.getLastModifiedTime(jar)).isEqualTo(built.lastModifiedTime());
        assertThat(Files.readAttributes(jar, BasicFileAttributes.class).fileKey())
                .isEqualTo(built.fileKey());
        assertThat(Files.readString(folder.resolve("loaded.txt")))
                .contains("compile.Javac ")
                .doesNotContain("com.sun.tools.javac", "org.apache.tools.ant");
    }
}
