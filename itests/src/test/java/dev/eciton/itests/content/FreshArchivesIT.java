package dev.eciton.itests.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.RealAnt;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Archives across builds: what makes a task write, what it says about that, and what it reuses. */
@Tag("slow")
class FreshArchivesIT {
    private static final FileTime PAST = FileTime.fromMillis(1_500_000_000_000L);
    private static final String BUILD = """
            <project default="all">
              <target name="jar"><jar destfile="a.jar" basedir="in"/></target>
              <target name="all" depends="jar">
                <jar destfile="b.jar" basedir="in"/>
                <jar destfile="b.jar" basedir="more" update="true"/>
                <tar destfile="a.tar" basedir="in"/>
                <gzip src="a.tar" destfile="a.tgz"/>
              </target>
              <target name="zip"><zip destfile="${name}" basedir="in" modificationtime="1400000000000"/></target>
              <target name="pack">
                <zip destfile="c.zip" basedir="in" includes="?" modificationtime="1400000000000"/>
                <tar destfile="c.tar" basedir="in" includes="?"/>
              </target>
              <target name="add"><zip destfile="c.zip" basedir="more" update="true" modificationtime="1400000000000"/></target>
              <target name="patch"><jar destfile="a.jar" basedir="more" update="true"/></target>
              <target name="empty">
                <zip destfile="c.zip" basedir="in" includes="none"/><tar destfile="c.tar" basedir="in" includes="none"/>
              </target>
              <target name="again">
                <antcall target="jar"/><delete file="a.jar"/><antcall target="jar"/>
              </target>
              <target name="together">
                <parallel><antcall target="jar"/><antcall target="jar"/><antcall target="jar"/></parallel>
              </target>
            </project>
            """;

    @TempDir
    Path folder;

    @TempDir
    Path home;

    private Eciton eciton;

    @BeforeEach
    void layOut() throws IOException {
        eciton = Eciton.in(folder).userHome(home).file("build.xml", BUILD).file("more/sub/m", "more");
        for (String name : List.of("a", "b", "c")) {
            put(name, name.repeat(1000));
        }
    }

    @Test
    void aBuildSettlesAndThenNoticesWhatTimesDoNotShow() throws IOException {
        assertThat(why()).contains("a.jar is written: it does not exist", "b.jar is updated: sub/ is new");
        assertThat(why()).doesNotContain("Building", "Updating").contains("a.jar is up to date", "a.tar is up to date");

        put("a", "A".repeat(1000));
        assertThat(why())
                .contains("a.jar is written: a has changed", "a.tar is written: a has changed", "a.tgz is written")
                .contains("a.jar reuses the compressed data of 3 of its 4 files");

        Files.delete(folder.resolve("in/b"));
        assertThat(why("--timestamps", "jar")).contains("a.jar is up to date: no input is newer");
        assertThat(names("a.jar")).contains("b");
        assertThat(why())
                .contains("a.jar is written: b is no longer an input", "a.tar is written: b is no longer an input");
        assertThat(names("b.jar"))
                .containsExactlyInAnyOrder("META-INF/", "META-INF/MANIFEST.MF", "a", "c", "sub/", "sub/m");
    }

    @Test
    void anArchiveOfUnknownMakingIsJudgedByItsEntries() throws IOException {
        RealAnt.in(folder).run("jar").assertSuccess();
        assertThat(why("jar")).contains("a.jar is up to date");

        put("extra", "extra");
        RealAnt.in(folder).run("jar").assertSuccess();
        Files.delete(folder.resolve("in/extra"));
        assertThat(why("jar")).contains("a.jar is written: extra is no longer an input");

        List<Path> saved = Folders.walk(home.resolve("cache/archives")).stream()
                .filter(Files::isRegularFile)
                .toList();
        assertThat(saved).hasSize(1);
        Files.writeString(saved.get(0), "damaged, and long enough for a trailer");
        put("c", "C".repeat(1000));
        assertThat(why("jar")).contains("a.jar is written: c has changed").doesNotContain("reuses");
    }

    @Test
    void onlyTheTaskThatMadeAnArchiveRemovesIt() throws IOException {
        why("pack");
        removeInputs();
        why("empty");
        assertThat(names("c.zip")).containsExactly("a", "b", "c");
        assertThat(folder.resolve("c.tar")).exists();
        why("pack");
        assertThat(folder.resolve("c.zip")).doesNotExist();
        assertThat(folder.resolve("c.tar")).doesNotExist();
    }

    @Test
    void aRemovedInputTakesNothingThatAnUpdateAdded() throws IOException {
        Files.createDirectory(folder.resolve("more/void"));
        why("pack", "add");
        assertThat(why("pack", "add")).doesNotContain("Building", "Updating");
        Files.delete(folder.resolve("in/a"));
        why("pack");
        assertThat(names("c.zip")).containsExactlyInAnyOrder("b", "c", "sub/", "sub/m", "void/");
        removeInputs();
        why("pack");
        assertThat(names("c.zip")).containsExactlyInAnyOrder("sub/", "sub/m", "void/");
    }

    @Test
    void aTaskAndItsUpdateLeaveTheBytesOfACleanBuild() throws IOException {
        eciton.file("more/n", "n");
        why("pack", "add");
        Files.delete(folder.resolve("in/a"));
        Folders.delete(folder.resolve("more/sub"));
        why("pack", "add");
        assertThat(names("c.zip")).containsExactly("n", "b", "c");
        Files.move(folder.resolve("c.zip"), folder.resolve("grown.zip"));
        why("pack", "add");
        assertThat(folder.resolve("grown.zip")).hasSameBinaryContentAs(folder.resolve("c.zip"));
    }

    @Test
    void anEntryThatAnUpdateReplacedStaysWhileItsFileDoes() throws IOException {
        eciton.file("more/a", "patched");
        why("jar", "patch");
        assertThat(why("jar")).contains("a.jar is up to date");
        Files.delete(folder.resolve("in/b"));
        why("jar");
        assertThat(names("a.jar")).doesNotContain("b");
        assertThat(content("a.jar", "a")).isEqualTo("patched");
        Files.delete(folder.resolve("more/a"));
        why("jar");
        assertThat(content("a.jar", "a")).isEqualTo("a".repeat(1000));
    }

    @Test
    void whatAnotherProgramAddedStays() throws IOException {
        why("jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "uf",
                        folder.resolve("a.jar").toString(),
                        "-C",
                        folder.resolve("more").toString(),
                        "sub");
        assertThat(why("jar")).contains("a.jar is up to date");
        Files.delete(folder.resolve("in/b"));
        why("jar");
        assertThat(names("a.jar")).contains("a", "sub/m").doesNotContain("b");
    }

    @Test
    void anArchiveThatWasReplacedIsMadeAgain() throws IOException {
        why("pack");
        put("a", "other");
        why("all");
        put("a", "a".repeat(1000));
        Files.copy(folder.resolve("b.jar"), folder.resolve("c.zip"), StandardCopyOption.REPLACE_EXISTING);
        Files.copy(folder.resolve("a.tar"), folder.resolve("c.tar"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(why("pack")).contains("c.tar is written: it has been changed since it was made");
        assertThat(names("c.zip")).containsExactly("a", "b", "c");
    }

    @Test
    void reuseLeavesTheBytesOfACleanBuild() throws IOException {
        why("-Dname=grown.zip", "zip");
        put("b", "edited");
        assertThat(why("-Dname=grown.zip", "zip")).contains("reuses the compressed data of 2 of its 3 files");
        why("-Dname=clean.zip", "zip");
        assertThat(folder.resolve("grown.zip")).hasSameBinaryContentAs(folder.resolve("clean.zip"));
    }

    @Test
    void aDeletedArchiveIsMadeFromRememberedDataUnlessCachesAreOff() throws IOException {
        assertThat(why("again")).contains("reuses the compressed data of 4 of its 4 files");
        assertThat(why("--no-cache", "again")).doesNotContain("reuses");
    }

    @Test
    void writersAtOnceLeaveOneWholeArchive() throws IOException {
        why("together");
        put("a", "edited");
        why("together");
        try (ZipFile jar = new ZipFile(folder.resolve("a.jar").toFile())) {
            assertThat(jar.getInputStream(jar.getEntry("a"))).hasContent("edited");
            assertThat(jar.getInputStream(jar.getEntry("c"))).hasContent("c".repeat(1000));
        }
        assertThat(why("jar")).contains("a.jar is up to date");
    }

    private void put(String name, String content) throws IOException {
        eciton.file("in/" + name, content);
        Files.setLastModifiedTime(folder.resolve("in/" + name), PAST);
    }

    private void removeInputs() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            Files.deleteIfExists(folder.resolve("in/" + name));
        }
    }

    private String content(String archive, String entry) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve(archive).toFile())) {
            return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private String why(String... arguments) {
        List<String> command = new ArrayList<>(List.of("--no-ant", "--why"));
        command.addAll(List.of(arguments));
        return eciton.run(command.toArray(String[]::new)).assertSuccess().output();
    }

    private List<String> names(String archive) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve(archive).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
