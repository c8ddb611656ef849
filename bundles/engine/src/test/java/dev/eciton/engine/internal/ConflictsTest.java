package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildException;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import dev.eciton.api.library.Trait;
import dev.eciton.api.library.Traits;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConflictsTest extends EngineFixture {
    private List<String> warnings(String first, String second, int jobs) {
        return messagesOf(request("<target name='a'>" + first + "</target>\n<target name='b'>" + second
                                + "</target><target name='all' depends='a,b'/>")
                        .targets("all")
                        .jobs(jobs))
                .stream()
                .filter(line -> line.contains("--jobs"))
                .map(line -> line.replace(dir + File.separator, ""))
                .toList();
    }

    private List<String> warnings(String first, String second) {
        return warnings(first, second, 2);
    }

    private static String use(String access, String file) {
        return "<use access='" + access + "' file='" + file + "'/>";
    }

    @Test
    void namesBothTargetsTheFileAndTheDependsToAdd() {
        assertThat(warnings(use("WRITTEN", "x") + use("WRITTEN", "y"), use("READ", "x") + use("PROBED", "y")))
                .containsExactly(
                        "build.xml:3:1: warning: with --jobs, the targets \"a\" and \"b\" may run in any order, but"
                                + " \"a\" writes x and \"b\" reads it (and 1 more). Add depends=\"a\" to the target \"b\".");
        assertThat(warnings(use("READ", "x"), "<twice>" + use("DELETED", "x") + "</twice>"))
                .singleElement()
                .asString()
                .contains("\"b\" deletes x and \"a\" reads it", "depends=\"a\"");
        assertThat(warnings(use("WRITTEN", "out/x"), use("LISTED", "out")))
                .singleElement()
                .asString()
                .contains("out/x", "lists its folder");
    }

    @Test
    void findsPropertiesAndReferencesButNotLocalOnes() {
        define(BindingTest.Leaf.class);
        String local = "<macrodef name='m'><sequential><say text='${p}'/></sequential></macrodef>";

        assertThat(warnings("<put name='p' value='1'/>", local + "<m/>"))
                .singleElement()
                .asString()
                .contains("sets the property p");
        assertThat(warnings("<leaf id='r'/>", "<say text='${toString:r}'/>"))
                .singleElement()
                .asString()
                .contains("the reference r");
        define(Local.class);
        assertThat(warnings("<local/><put name='p' value='1'/>", "<say text='${p}'/>"))
                .isEmpty();
    }

    public static class Local extends Task {
        @Override
        public void execute() {
            getProject().addLocalProperty("p");
        }
    }

    @Test
    void findsAPropertyInATargetsCondition() {
        assertThat(messagesOf(request("""
                <target name='a'><put name='p' value='1'/></target><target name='b' if='p'/>
                <target name='all' depends='a,b'/>""").targets("all").jobs(2)))
                .singleElement()
                .asString()
                .contains("the property p");
    }

    @Test
    void saysNothingOfWhatIsSafe() {
        assertThat(warnings(use("READ", "x"), use("READ", "x"))).isEmpty();
        assertThat(warnings(use("WRITTEN", "x"), use("READ", "x"), 1)).isEmpty();
        assertThat(warnings(
                        use("WRITTEN", "out") + use("WRITTEN", "out/a"),
                        use("PROBED", "out") + use("WRITTEN", "out/b")))
                .isEmpty();
        assertThat(messagesOf(request("<target name='a'>" + use("WRITTEN", "x")
                                + "</target><target name='between' depends='a'/>"
                                + "<target name='b' depends='between'>" + use("READ", "x") + "</target>")
                        .targets("b")
                        .jobs(2)))
                .isEmpty();
    }

    /** Lists a folder in search of the names with an ending. */
    @Traits(Trait.RECORDS_EFFECTS)
    public static class Search extends Task {
        private Path dir;
        private String ending;

        public void setDir(Path dir) {
            this.dir = dir;
        }

        public void setEnding(String ending) {
            this.ending = ending;
        }

        @Override
        public void execute() {
            Recorder recorder = getProject().getBuild().getRecorder();
            recorder.searched(dir, name -> name.toString().endsWith(ending));
            recorder.file(Recorder.Access.LISTED, dir);
        }
    }

    @Test
    void aSearchConflictsWithJustTheFilesThatItIsAfter() {
        define(Search.class);
        String search = "<search dir='out' ending='.class'/>";
        assertThat(warnings(use("WRITTEN", "out/p") + use("WRITTEN", "out/p/A.class"), search))
                .singleElement()
                .asString()
                .contains("\"a\" writes out/p/A.class and \"b\" searches out for it. Add");
        assertThat(warnings(use("WRITTEN", "out/log.txt") + use("WRITTEN", "other/A.class"), search))
                .isEmpty();
        assertThat(warnings(use("WRITTEN", "out/log.txt"), search + use("LISTED", "out")))
                .hasSize(1);
    }

    /** Writes a file and does not record that. */
    public static class Hidden extends Task {
        private Path file;

        public void setFile(Path file) {
            this.file = file;
        }

        @Override
        public void execute() throws BuildException {
            try {
                Files.createDirectories(file.getParent());
                // The file system's clock may lag behind the start of so short a build.
                for (Path each : List.of(
                        Files.writeString(file, ""),
                        file.getParent(),
                        file.getParent().getParent())) {
                    Files.setLastModifiedTime(each, FileTime.from(Instant.now()));
                }
            } catch (IOException e) {
                throw new BuildException(e);
            }
        }
    }

    @Test
    void findsWhatAnOpaqueTaskWroteByItsTime() {
        define(Hidden.class, Search.class);
        assertThat(warnings("<hidden file='gen/x'/>", use("READ", "gen/x")))
                .singleElement()
                .asString()
                .contains("\"a\" seems to write gen/x and \"b\" reads it", "depends=\"a\"");
        assertThat(warnings("<hidden file='gen/p/A.java'/>", "<search dir='gen' ending='.java'/>"))
                .singleElement()
                .asString()
                .contains("\"a\" seems to write gen/p/A.java");
        assertThat(warnings("<hidden file='gen/y'/>", use("READ", "gen/x"))).isEmpty();
        assertThat(warnings("<hidden file='gen/y'/>", "<hidden file='gen/z'/>" + use("READ", "gen/z")))
                .isEmpty();
    }
}
