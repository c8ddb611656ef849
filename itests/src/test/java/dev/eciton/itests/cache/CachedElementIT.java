package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code <cached>} must neither delete nor restore, and the hits that it must find. */
@Tag("slow")
class CachedElementIT {
    @TempDir
    Path dir;

    @Test
    void aSubBuildDependsOnlyOnThePropertiesThatItUses() {
        String build = """
                <project default="all">
                  <target name="write"><echo file="out/x">${used}</echo></target>
                  <target name="all"><property file="settings"/>%s</target>
                </project>
                """.formatted(cached("out", "<antcall target='write'/>"));
        checkout("one", build).file("settings", "used=1\nother=1").run().assertSuccess();
        Eciton other = checkout("two", build).file("settings", "used=1\nother=2");

        Outcome outcome = other.run("--why");

        assertThat(Checkouts.hits(outcome)).as(outcome.output()).isOne();
        other.file("settings", "used=2").run().assertSuccess();
        assertThat(dir.resolve("two/out/x")).hasContent("2");
    }

    @Test
    void aNewPropertyVariableOrFilterIsAMiss() {
        Eciton eciton = checkout(
                "one",
                project(
                        "<filter token='T' value='${app.new}'/>",
                        cached("all", "<echoproperties prefix='app.' destfile='all'/>"),
                        cached("filtered", "<copy file='template' tofile='filtered' filtering='true'/>"),
                        cached("variable", "<property environment='e'/><echo file='variable'>${e.BRAND_NEW}</echo>")));
        eciton.file("template", "@T@").run().assertSuccess();

        eciton.env("BRAND_NEW", "yes").run("-Dapp.new=yes").assertSuccess();

        assertThat(dir.resolve("one/all")).content().contains("app.new=yes");
        assertThat(dir.resolve("one/filtered")).hasContent("yes");
        assertThat(dir.resolve("one/variable")).hasContent("yes");
    }

    @Test
    void aPathInAPropertyNeverComesFromAnotherCheckout() {
        String build = project(
                cached("url", "<touch file='url'/><makeurl property='url' file='url'/>"),
                cached("option", "<touch file='option'/><property name='option' value='-I${basedir}/include'/>"),
                "<echo>${url} ${option}</echo>");
        checkout("my one", build).run().assertSuccess();

        Outcome outcome = checkout("my two", build).run();

        assertThat(outcome.output()).contains("my%20two/url -I" + dir.resolve("my two/include"));
        assertThat(Checkouts.hits(outcome)).isOne();
    }

    @Test
    void filesThatItCouldNotMakeAgainStay() {
        Eciton eciton = checkout("one", """
                <project default="all">
                  <target name="write"><echo file="shared/${name}">text</echo></target>
                  <target name="all">%s%s%s</target>
                </project>
                """.formatted(
                        cached("moved", "<move todir='moved'><fileset dir='inbox' includes='*'/></move>")
                                .replace("<output", "<inputs><fileset dir='inbox'/></inputs><output"),
                        cached("shared", "<antcall target='write'/>"),
                        cached("edited", "<replace file='edited' token='old' value='new'/>")));
        eciton.file("inbox/letter", "only copy")
                .file("edited", "old 1")
                .run("-Dname=a")
                .assertSuccess();

        eciton.file("edited", "old 2").run("-Dname=b").assertSuccess();

        assertThat(dir.resolve("one/moved/letter")).hasContent("only copy");
        assertThat(dir.resolve("one/shared/a")).exists();
        assertThat(dir.resolve("one/shared/b")).exists();
        assertThat(dir.resolve("one/edited")).hasContent("new 2");
    }

    @Test
    void whatATaskBesideItWritesIsNotItsOwn() {
        String await = "<waitfor checkevery='10' maxwait='60000'><available file='out/%s'/></waitfor>";
        String block = cached("out", "<touch file='out/own' mkdirs='true'/>" + await.formatted("other"));
        Eciton eciton = checkout(
                "one",
                project(
                        "<parallel>" + block,
                        "<sequential>" + await.formatted("own") + "<echo file='out/other'>${v}</echo></sequential>",
                        "</parallel>"));

        assertThat(eciton.run("--why").assertSuccess().output()).contains("beside it may have written");
        assertThat(dir.resolve("home/cache/outputs/ac")).doesNotExist();
    }

    @Test
    void whatAProgramBesideItWritesIsNeitherStoredNorDeleted() throws IOException {
        String await = "<waitfor checkevery='10' maxwait='60000'><available file='%s'/></waitfor>";
        String block = cached("out", "<echo file='out/own'>${v}</echo>" + await.formatted("done"));
        Eciton eciton = checkout("one", """
                <project>
                  <target name="block">%s</target>
                  <target name="both"><parallel><antcall target="block"/><sequential>%s
                    <exec executable="sh"><arg line="-c 'echo mine > out/other'"/></exec>
                    <touch file="done"/>
                  </sequential></parallel></target>
                </project>
                """.formatted(block, await.formatted("out/own")));

        assertThat(eciton.run("both", "--why", "-Dv=1").assertSuccess().output())
                .contains("not stored: <exec> ran beside it");
        eciton.run("block", "-Dv=1").assertSuccess();

        assertThat(dir.resolve("one/out/other")).hasContent("mine");
        Folders.delete(dir.resolve("one/out"));
        eciton.run("block", "-Dv=1").assertSuccess();
        assertThat(dir.resolve("one/out").toFile().list()).containsOnly("own");
    }

    @Test
    void blocksWithProgramsRunSideBySideAndAreStored() {
        String program = "<exec executable='sh'><arg value='-c'/>"
                + "<arg value='echo > %s; until test -f %s; do sleep 0.05; done'/></exec>";
        String build = project(
                "<parallel>",
                cached("a", program.formatted("a", "b")),
                cached("b", program.formatted("b", "a")),
                "</parallel>");
        checkout("one", build).run().assertSuccess();

        assertThat(Checkouts.hits(checkout("two", build).run())).isEqualTo(2);
    }

    @Test
    void aNewFileWhereItsTasksLookedIsAMiss() {
        String build = project(
                "<copy todir='shared'><fileset dir='extra'/></copy>",
                cached("copied", "<copy todir='copied'><fileset dir='undeclared'/></copy>"),
                cached("seen", "<available file='flag' property='flag'/><echo file='seen'>${flag}</echo>"),
                cached("shared", "<concat destfile='shared/all'><fileset dir='shared' includes='*.txt'/></concat>"),
                cached("passed", "<copy todir='passed'><fileset dir='half' includes='*.b'/></copy>")
                        .replace("<output", "<inputs><fileset dir='half' includes='*.a'/></inputs><output"));
        Eciton eciton = null;
        for (String name : List.of("one", "two")) {
            eciton = checkout(name, build)
                    .file("undeclared/a", "")
                    .file("extra/a.txt", "a")
                    .file("half/x.a", "")
                    .file("half/x.b", "");
            Outcome outcome = eciton.run("--why");
            assertThat(Checkouts.hits(outcome)).as(outcome.output()).isEqualTo(name.equals("one") ? 0 : 4);
        }
        assertThat(Checkouts.hits(eciton.run())).isEqualTo(4);

        eciton.file("undeclared/new/b", "")
                .file("flag", "")
                .file("extra/b.txt", "b")
                .file("half/y.b", "");

        assertThat(eciton.run("--why").assertSuccess().output()).contains("the folder undeclared changed");
        assertThat(dir.resolve("two/copied/new/b")).exists();
        assertThat(dir.resolve("two/seen")).hasContent("true");
        assertThat(dir.resolve("two/shared/all")).hasContent("ab");
        assertThat(dir.resolve("two/passed/y.b")).exists();
    }

    @Test
    void theSourceOfACopyThatWasUpToDateIsAnInput() {
        Eciton eciton = checkout("one", project(cached("out", "<copy todir='out'><fileset dir='in'/></copy>")))
                .file("in/a", "1");
        eciton.run("--no-cache").assertSuccess();
        eciton.run().assertSuccess();
        assertThat(dir.resolve("one/out/a").toFile().setLastModified(1000)).isTrue();

        eciton.file("in/a", "2").run().assertSuccess();

        assertThat(dir.resolve("one/out/a")).hasContent("2");
    }

    @Test
    void whatASubBuildInheritsIsAnInput() {
        String build = project(
                "<filterset id='filters'><filter token='T' value='${token}'/></filterset>",
                "<macrodef name='say'><sequential><echo file='said'>MACRO</echo></sequential></macrodef>",
                "<presetdef name='fixed'><echo message='PRESET'/></presetdef>",
                cached("filtered", "<ant antfile='sub.xml' target='filter' inheritrefs='true'/>"),
                cached("said", "<ant antfile='sub.xml' target='say'/>"),
                cached("fixed", "<ant antfile='sub.xml' target='fixed'/>"));
        String sub = """
                <project>
                  <target name="filter">
                    <copy file="template" tofile="filtered" overwrite="true"><filterset refid="filters"/></copy>
                  </target>
                  <target name="say"><say/></target>
                  <target name="fixed"><fixed file="fixed"/></target>
                </project>
                """;
        checkout("one", build)
                .file("sub.xml", sub)
                .file("template", "@T@")
                .run()
                .assertSuccess();
        Eciton other = checkout("two", build).file("sub.xml", sub).file("template", "@T@");
        Outcome same = other.run("--why");
        assertThat(Checkouts.hits(same)).as(same.output()).isEqualTo(3);

        other.file("build.xml", build.replaceAll("MACRO|PRESET", "new"))
                .run("-Dtoken=new")
                .assertSuccess();

        for (String file : List.of("filtered", "said", "fixed")) {
            assertThat(dir.resolve("two").resolve(file)).hasContent("new");
        }
    }

    @Test
    void aFileOutsideTheCheckoutCountsHoweverItWasNamed() {
        String build = project(
                cached("absolute", "<ant antfile='sub.xml' target='absolute'/>"),
                cached("relative", "<ant antfile='sub.xml' target='relative'/>"));
        String sub = """
                <project>
                  <target name="absolute"><copy file="%s" tofile="absolute"/></target>
                  <target name="relative"><copy file="../relative" tofile="relative"/></target>
                </project>
                """.formatted(dir.resolve("a/absolute"));
        Eciton first = checkout("a/one", build).file("sub.xml", sub);
        first.file("../absolute", "old").file("../relative", "old").run().assertSuccess();
        first.file("../absolute", "new");

        checkout("b/one", build)
                .file("sub.xml", sub)
                .file("../absolute", "old")
                .file("../relative", "new")
                .run()
                .assertSuccess();

        assertThat(dir.resolve("b/one/absolute")).hasContent("new");
        assertThat(dir.resolve("b/one/relative")).hasContent("new");
    }

    @Test
    void whatHoldsTheCredentialsIsNotStored() {
        Outcome outcome = checkout(
                        "one",
                        project(
                                cached("dump", "<exec executable='env' output='dump'/>"),
                                "<property environment='e'/>",
                                cached(
                                        "set",
                                        "<condition property='p'><isset property='e.ECITON_CACHE_TOKEN'/></condition>"
                                                + "<touch file='set'/>")))
                .env("ECITON_CACHE_TOKEN", "s3cr3t-word")
                .run("--why");

        assertThat(outcome.assertSuccess().output())
                .contains("dump holds the shared cache's credentials", "credentials in e.ECITON_CACHE_TOKEN");
        assertThat(dir.resolve("home/cache/outputs")).doesNotExist();
    }

    @Test
    void whatAnotherTaskMadeFirstIsNotMissedLater() throws IOException {
        String common = "<mkdir dir='out/empty'/><copy file='common' todir='out'/>";
        Eciton eciton = checkout(
                "one",
                project(
                        "<target name='a'>" + cached("out", common + "<touch file='out/a'/>") + "</target>",
                        "<target name='b'>" + cached("out", common + "<touch file='out/b'/>") + "</target>"));
        eciton.file("common", "").run("a", "b").assertSuccess();
        Folders.delete(dir.resolve("one/out"));

        eciton.run("b").assertSuccess();

        assertThat(dir.resolve("one/out").toFile().list()).containsOnly("b", "common", "empty");
    }

    @Test
    void aFailureThatTheBuildGoesOnAfterIsNotStored() {
        checkout("one", project(cached("out", "<touch file='out'/><exec executable='false'/>")))
                .run()
                .assertSuccess();

        assertThat(dir.resolve("home/cache/outputs/ac")).doesNotExist();
    }

    private Eciton checkout(String name, String build) {
        return new Checkouts(dir).in(name, "home").file("build.xml", build);
    }

    private static String project(String... parts) {
        return "<project>" + String.join("\n", parts) + "</project>";
    }

    private static String cached(String output, String tasks) {
        return "<cached><output location='" + output + "'/><sequential>" + tasks + "</sequential></cached>";
    }
}
