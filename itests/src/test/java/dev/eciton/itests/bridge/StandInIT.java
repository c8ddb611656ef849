package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import dev.eciton.itests.support.RealAnt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Eciton where something expects an installation of Ant. */
class StandInIT {
    private static final String ANT_LINE = "Apache Ant\\(TM\\) version 1\\.10\\.18 compiled on .*";

    @TempDir
    Path folder;

    private static Path home() {
        return Locations.distribution().resolve("ant");
    }

    @Test
    void jenkinsFindsTheJarAndRunsTheScriptThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("ant"), home().resolve("bin/ant"));
        Eciton ant = Eciton.in(folder)
                .script(link)
                .file("other.xml", "<project><echo>out: ${greeting}</echo>\n<fail status='3'/></project>");

        Outcome outcome = ant.run("-file", "other.xml", "-Dgreeting=two words");

        assertThat(Fixtures.printed(outcome)).containsExactly("two words");
        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(home().resolve("lib/ant.jar"))
                .hasSameBinaryContentAs(Locations.antHome().resolve("lib/ant.jar"));
    }

    @Test
    void eachScriptPutsItsOwnVersionFirst() {
        assertThat(Eciton.in(folder)
                        .script(home().resolve("bin/ant"))
                        .run("-version")
                        .out())
                .matches(ANT_LINE + "\nEciton version .*\n");
        assertThat(Eciton.in(folder).run("-version").out()).matches("Eciton version .*\n" + ANT_LINE + "\n");
    }

    @Test
    void aBuildsAntHomeHasTheSameLayoutAndStartsEciton() throws IOException {
        Outcome outcome = Eciton.in(folder)
                .file("inner.xml", "<project><echo>out: ${eciton.version}</echo></project>")
                .file("build.xml", """
                        <project>
                          <echo>out: ${ant.home}</echo>
                          <echo>out: ${eciton.version}</echo>
                          <exec executable="${ant.home}/bin/ant" failonerror="true">
                            <arg line="--no-daemon -f inner.xml -listener org.apache.tools.ant.XmlLogger"/>
                          </exec>
                          <xslt in="log.xml" out="log.html" style="${ant.home}/etc/log.xsl"/>
                        </project>""")
                .run();

        List<String> printed = Fixtures.printed(outcome.assertSuccess());
        assertThat(printed.get(2)).isEqualTo(printed.get(1)).doesNotContain("$");
        assertThat(folder.resolve("log.html")).content().contains("Succeeded", "out: " + printed.get(1));
        assertThat(names(Path.of(printed.get(0)))).containsAll(names(home()));
        assertThat(names(home())).contains("etc/junit-frames.xsl", "etc/junit-noframes.xsl", "lib/ant-launcher.jar");
    }

    @Test
    @Tag("slow")
    void aJarInEitherLibFolderIsALibrary() throws IOException {
        Path script =
                Folders.copy(Locations.distribution(), folder.resolve("eciton")).resolve("bin/eciton");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        String antlib =
                "<antlib><macrodef name='say'><sequential><echo>out: %s</echo></sequential></macrodef></antlib>";
        Eciton eciton = Eciton.in(folder)
                .script(script)
                .userHome(folder.resolve("home"))
                .file("first/one/antlib.xml", antlib.formatted("from the distribution"))
                .file("second/two/antlib.xml", antlib.formatted("from ant.home"))
                .file("build.xml", """
                        <project xmlns:one="antlib:one" xmlns:two="antlib:two">
                          <target name="install">
                            <zip destfile="eciton/ant/lib/ant-one.jar" basedir="first"/>
                            <zip destfile="${ant.home}/lib/two.jar" basedir="second"/>
                          </target>
                          <target name="use">
                            <one:say/>
                            <two:say/>
                            <echo>${java.class.path}</echo>
                          </target>
                        </project>""");
        eciton.run("install").assertSuccess();

        Outcome outcome = eciton.run("use").assertSuccess();

        assertThat(Fixtures.printed(outcome)).containsExactly("from the distribution", "from ant.home");
        assertThat(outcome.out()).contains("ant-one.jar", "two.jar").containsOnlyOnce("/ant-launcher.jar");
    }

    @Test
    void theStyleSheetsShowTheirReports() {
        Eciton.in(folder)
                .file(
                        "changelog.xml",
                        "<changelog><entry><msg>Mend it</msg><file><name>a.c</name></file></entry></changelog>")
                .file(
                        "tagdiff.xml",
                        "<tagdiff><entry><file><name>b.c</name><prevrevision>1.4</prevrevision></file></entry></tagdiff>")
                .file(
                        "jdepend.xml",
                        "<JDepend><Packages><Package name='shop'><Stats><Ca>17</Ca></Stats></Package></Packages></JDepend>")
                .file("build.xml", """
                        <project>
                          <xslt in="changelog.xml" out="changelog.html" style="${ant.home}/etc/changelog.xsl"/>
                          <xslt in="tagdiff.xml" out="tagdiff.html" style="${ant.home}/etc/tagdiff.xsl"/>
                          <xslt in="jdepend.xml" out="unused.html" style="${ant.home}/etc/jdepend-frames.xsl">
                            <param name="output.dir" expression="${basedir}"/>
                          </xslt>
                        </project>""")
                .run()
                .assertSuccess();

        assertThat(folder.resolve("changelog.html")).content().contains("Mend it", "a.c");
        assertThat(folder.resolve("tagdiff.html")).content().contains("b.c", "1.4", "removed");
        assertThat(folder.resolve("index.html")).content().contains("shop", "17");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-p", "-p -q"})
    void projectHelpListsAnImportedTargetOnce(String line) {
        Eciton eciton = Eciton.in(folder).file("base.xml", """
                        <project name="base">
                          <description>Not shown.</description>
                          <target name="pack" description="Packs it"><description>On packing.</description></target>
                          <target name="test" description="Tests a little"/>
                        </project>""").file("build.xml", """
                        <project name="top" default="pack">
                          <description>
                            The top.
                          </description>
                          <import file="base.xml"/>
                          <include file="base.xml" as="again"/>
                          <target name="test" description="Tests it all"/>
                        </project>""");

        assertThat(eciton.run(line.split(" ")).out())
                .containsOnlyOnce("Packs it")
                .isEqualTo(RealAnt.in(folder).run(line.split(" ")).out());
    }

    private static List<String> names(Path home) throws IOException {
        return Folders.walk(home).stream()
                .map(file -> home.relativize(file).toString())
                .toList();
    }
}
