package dev.eciton.itests.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The changes that {@code --affected} must see although no class file differs. */
@Tag("slow")
class AffectedIT {
    @TempDir
    Path work;

    private Eciton eciton;

    @BeforeEach
    void layOut() {
        eciton = Eciton.in(work)
                .userHome(work.resolve("home"))
                .file("home/config/framework.properties", "eciton.archive=false\n")
                .file("build.xml", """
                        <project default="test">
                          <property name="jvm" value="${java.home}/bin/java"/>
                          <property name="version" value="1"/>
                          <property name="built" value="today"/>
                          <path id="path" path="classes:shop.jar:%1$s/junit.jar:%1$s/hamcrest-core.jar"/>
                          <target name="test">
                            <mkdir dir="classes"/>
                            <mkdir dir="main"/>
                            <javac srcdir="src" destdir="main" includeantruntime="false"/>
                            <jar destfile="shop.jar" basedir="main">
                              <manifest>
                                <attribute name="Implementation-Version" value="${version}"/>
                                <attribute name="Built" value="${built}"/>
                              </manifest>
                            </jar>
                            <javac srcdir="test" destdir="classes" classpathref="path" includeantruntime="false"/>
                            <junit fork="true" jvm="${jvm}" haltonfailure="true">
                              <classpath refid="path"/>
                              <batchtest skipNonTests="true"><sort><fileset dir="test"/></sort></batchtest>
                            </junit>
                          </target>
                        </project>
                        """.formatted(Locations.artifact("plugins")))
                .file("src/shop/Till.java", "package shop; public class Till {}");
    }

    private void test(String name, String body) {
        eciton.file(
                "test/" + name + ".java",
                "public class %s { @org.junit.Test public void passes() { %s } }".formatted(name, body));
    }

    private List<String> run(String... properties) {
        String[] arguments = Stream.concat(Stream.of("--affected", "--why"), Stream.of(properties))
                .toArray(String[]::new);
        return eciton.run(arguments)
                .assertSuccess()
                .output()
                .lines()
                .filter(line -> line.matches(".* [A-Z]\\w+ runs: .*"))
                .map(line -> line.replaceFirst(".* (\\w+) runs: .*", "$1"))
                .toList();
    }

    @Test
    void theVersionOfAPackageTheRootFolderAndANewTest() {
        test("RootTest", "getClass().getClassLoader().getResource(\".\").toString();");
        test("VersionTest", "shop.Till.class.getPackage().getImplementationVersion().length();");
        eciton.file("test/Later.java", "public class Later {}");
        assertThat(run()).containsExactly("Later", "RootTest", "VersionTest");

        assertThat(run("-Dbuilt=tomorrow")).isEmpty();
        assertThat(run("-Dversion=2")).containsExactly("VersionTest");
        test("Later", "");
        assertThat(run("-Dversion=2")).containsExactly("Later", "RootTest");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anotherJvmUnderTheSameName() throws IOException {
        test("TillTest", "");
        Path script = work.resolve("start-java");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Files.writeString(script, "#!/bin/sh\nexec '" + java + "' \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        assertThat(run("-Djvm=" + script)).containsExactly("TillTest");
        assertThat(run("-Djvm=" + script)).isEmpty();

        Files.writeString(script, "#!/bin/sh\nexec '" + java + "' -ea \"$@\"\n");
        assertThat(run("-Djvm=" + script)).containsExactly("TillTest");
    }
}
