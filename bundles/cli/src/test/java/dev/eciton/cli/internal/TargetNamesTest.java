package dev.eciton.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TargetNamesTest {
    @TempDir
    Path folder;

    @Test
    void followsImportsAndIncludesWithoutLooping() throws IOException {
        Files.writeString(
                folder.resolve("a.xml"),
                "<project><import file='build.xml'/><extension-point name='imported'/></project>");
        Files.writeString(folder.resolve("b.xml"), "<project name='b'><target name='t'/></project>");
        Path main = Files.writeString(folder.resolve("build.xml"), """
                <!DOCTYPE project [<!ENTITY more SYSTEM "missing.xml">]>
                <project>
                  &more;
                  <import file="${basedir}/a.xml"/><include file="b.xml"/><include file="b.xml" as="c" prefixSeparator=":"/>
                  <import file="${unknown}/x.xml"/>
                  <target name="own"><ant><target name="nested"/></ant></target><target name="-hidden"/>
                </project>
                """);
        assertThat(TargetNames.in(main)).containsExactly("b.t", "c:t", "imported", "own");
    }

    @Test
    void offersWhatPrecedesAFault() throws IOException {
        assertThat(TargetNames.in(Files.writeString(folder.resolve("build.xml"), "<project><target name='a'/><target")))
                .containsExactly("a");
    }
}
