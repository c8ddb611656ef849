package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build gives the same result whatever the locale, under a path with spaces and accents. */
class LocaleIT {
    private static final String BUILD = """
            <project default="INIT" xmlns:if="ant:if">
              <macrodef name="it"><attribute name="TITLE"/><sequential><echo FILE="in/İı é.txt" ENCODING="UTF-8">@{title}</echo></sequential></macrodef>
              <property FILE="wörter.properties"/>
              <target name="INIT">
                <it TITLE="${word}"/>
                <copy TODIR="out"><FILESET DIR="in"><INCLUDE NAME="*.txt"/></FILESET></copy>
                <condition property="ok"><and><os family="UNIX"/><available FILE="out/İı é.txt"/></and></condition>
                <loadfile property="text" srcFILE="out/İı é.txt" encoding="UTF-8" if:set="ok"/>
                <fail><condition><not><equals arg1="${text}" arg2="grüß"/></not></condition></fail>
                <echo>done</echo>
              </target>
            </project>
            """;

    @TempDir
    Path dir;

    /** The test's own JVM may be in the C locale, so a first build makes the files with accents in their names. */
    private Eciton prepared() {
        Eciton.in(dir)
                .file("plain.xml", BUILD)
                .file("make.xml", """
                <project>
                  <copy file="plain.xml" tofile="mön projet/build.xml"/>
                  <echo file="mön projet/wörter.properties" encoding="UTF-8">&#xFEFF;word=grüß</echo>
                </project>""")
                .env("LC_ALL", "C.UTF-8")
                .run("-f", "make.xml")
                .assertSuccess();
        return Eciton.in(dir).file("build.xml", "<project><ant dir='mön projet'/><delete dir='mön projet'/></project>");
    }

    @Test
    void inTheCLocale() {
        assertThat(prepared().env("LC_ALL", "C").run("--no-ant").assertSuccess().out())
                .contains("[echo] done");
    }

    @Test
    void inATurkishLocale() {
        assertThat(prepared()
                        .env("LC_ALL", "C.UTF-8")
                        .env("ECITON_OPTS", "-Duser.language=tr -Duser.country=TR")
                        .run("--no-ant")
                        .assertSuccess()
                        .out())
                .contains("[echo] done");
    }
}
