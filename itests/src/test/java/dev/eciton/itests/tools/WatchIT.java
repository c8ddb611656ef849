package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchIT extends Installed {
    @TempDir
    Path outside;

    @Test
    void buildsAgainForEachKindOfInput() throws Exception {
        String build = """
                <project default="a">
                  <import file="common.xml"/>
                  <property file="local.properties"/>
                  <target name="a">
                    <echo>${from.import} ${from.file}</echo>
                    <copy todir="out"><fileset dir="src"/></copy>
                  </target>
                </project>
                """;
        Eciton eciton = eciton().daemon()
                .file("build.xml", build)
                .file("common.xml", "<project/>")
                .file("src/a.txt", "a");
        try (Watcher watch = new Watcher(eciton.processBuilder("--watch"), outside.resolve("log"))) {
            assertThat(watch.nextBuild()).contains("BUILD SUCCESSFUL");
            eciton.file("unrelated.txt", "x").file("src/a.txt~", "x").file("out/a.txt", "x");
            watch.assertQuiet();

            eciton.file("src/deep/new.txt", "new");
            watch.nextBuild();
            assertThat(work.resolve("out/deep/new.txt")).hasContent("new");

            eciton.file("local.properties", "from.file=late");
            assertThat(watch.nextBuild()).contains("Changed: local.properties", "late");

            eciton.file("common.xml", "<project><property name='from.import' value='imported'/></project>");
            assertThat(watch.nextBuild()).contains("imported late");

            eciton.file("build.xml", "<project");
            assertThat(watch.nextBuild()).contains("BUILD FAILED");

            eciton.file("build.xml", "<project><shout/></project>");
            assertThat(watch.nextBuild()).contains("BUILD FAILED");

            deployShout();
            assertThat(watch.nextBuild()).contains("shout.jar", "LOUD", "BUILD SUCCESSFUL");

            assertThat(watch.end("TERM")).isEqualTo(143);
            assertThat(eciton.run().assertSuccess().out()).contains("LOUD");
        } finally {
            eciton.run("--stop");
        }
    }

    @Test
    void ignoresItsOwnOutputsButNoEditDuringABuild() throws Exception {
        Eciton eciton = eciton().file("src/A.java", "class A {}")
                .file("src/text.txt", "one")
                .file("src/text.txt.gz", "left by an earlier build")
                .file("build.xml", """
                        <project default="a">
                          <target name="a">
                            <record name="recorded.log"/>
                            <length property="size"><fileset dir="."/></length>
                            <loadfile property="text" srcfile="src/text.txt"/>
                            <javac srcdir="src" destdir="." includeantruntime="false"/>
                            <exec executable="sh"><arg value="-c"/><arg value="echo $$$$ > src/by-exec.txt"/></exec>
                            <taskdef name="antzip" classname="org.apache.tools.ant.taskdefs.GZip"/>
                            <antzip src="src/by-exec.txt" destfile="src/text.txt.gz"/>
                            <echo file="src/by-echo.txt">${size}</echo>
                            <exec executable="sh">
                              <arg value="-c"/>
                              <arg value="touch ${gate}/waiting; until [ -e ${gate}/open ]; do sleep 0.05; done"/>
                            </exec>
                            <echo>read ${text}</echo>
                          </target>
                        </project>
                        """);
        ProcessBuilder process = eciton.processBuilder("--watch", "--report", "report.html", "-Dgate=" + outside);
        try (Watcher watch = new Watcher(process, work.resolve("redirected.log"))) {
            try {
                watch.await(() -> Files.exists(outside.resolve("waiting")));
                eciton.file("src/text.txt", "two");
            } finally {
                Files.createFile(outside.resolve("open"));
            }
            assertThat(watch.nextBuild()).contains("read one", "BUILD SUCCESSFUL");
            assertThat(watch.nextBuild())
                    .containsPattern("Changed: src/text.txt\\R")
                    .contains("read two");
            watch.assertQuiet();

            eciton.file("src/A.java", "class A { class Inner {} }");
            assertThat(watch.nextBuild()).containsPattern("Changed: src/A.java\\R");
            watch.assertQuiet();
            assertThat(work.resolve("A$Inner.class")).exists();
            assertThat(work.resolve("report.html")).exists();

            assertThat(watch.end("TERM")).isEqualTo(143);
        }
    }

    @Test
    void learnsThatAProgramRewritesAnOldFile() throws Exception {
        Eciton eciton = eciton().file("src/stamp", "old").file("build.xml", """
                        <project>
                          <length property="size"><fileset dir="src"/></length>
                          <exec executable="sh"><arg value="-c"/><arg value="echo $$$$ > src/stamp"/></exec>
                        </project>
                        """);
        try (Watcher watch = new Watcher(eciton.processBuilder("--watch"), outside.resolve("log"))) {
            watch.nextBuild();
            watch.nextBuild();
            watch.assertQuiet();

            eciton.file("src/other", "new");
            assertThat(watch.nextBuild()).contains("stamp changes during every build", "Changed: src/other");
            watch.assertQuiet();
        }
    }

    @Test
    @Tag("slow")
    void watchesWhatAnOpaqueTaskIsSaidToRead() throws Exception {
        Eciton eciton = eciton().file("styles/deep/a.txt", "one")
                .file("texts/deep/b.txt", "one")
                .file("build.xml", """
                    <project>
                      <taskdef name="antzip" classname="org.apache.tools.ant.taskdefs.Zip"/>
                      <presetdef name="pack"><antzip destfile="texts.zip"/></presetdef>
                      <pack basedir="texts"/>
                      <cached>
                        <inputs><fileset dir="styles"/></inputs>
                        <output location="all.txt"/>
                        <sequential><exec executable="sh"><arg value="-c"/><arg value="cat styles/*/* > all.txt"/></exec></sequential>
                      </cached>
                    </project>
                    """);

        try (Watcher watch = new Watcher(eciton.processBuilder("--watch"), outside.resolve("log"))) {
            watch.nextBuild();
            eciton.file("texts/deep/b.txt", "two");
            assertThat(watch.nextBuild()).contains("Changed: texts/deep/b.txt");
            eciton.file("styles/deep/a.txt", "two");
            assertThat(watch.nextBuild()).contains("Changed: styles/deep/a.txt");
            assertThat(work.resolve("all.txt")).hasContent("two");
            watch.assertQuiet();
        }
    }

    private void deployShout() throws IOException {
        Path jar = outside.resolve("shout.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("antlib.xml"));
            zip.write("<antlib><presetdef name='shout'><echo message='LOUD'/></presetdef></antlib>".getBytes());
        }
        Files.move(jar, Files.createDirectories(userHome.resolve("deploy")).resolve("shout.jar"));
    }
}
