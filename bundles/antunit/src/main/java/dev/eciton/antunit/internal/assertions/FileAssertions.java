package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Assertions on files. */
public final class FileAssertions {
    private FileAssertions() {}

    private static File probed(Project project, String name) {
        return FileAccess.of(project).probed(project.resolveFile(name).toPath()).toFile();
    }

    @Doc("Asserts that a file or folder exists.")
    public static class Exists extends Assertion {
        private @Nullable String file;

        @Doc("The file or folder.")
        public void setFile(String name) {
            file = name;
        }

        @Override
        public void execute() {
            expect(true);
        }

        final void expect(boolean exists) {
            String name = required(file, "file");
            check(
                    probed(getProject(), name).exists() == exists,
                    (exists ? "Expected" : "Didn't expect") + " file '" + name + "' to exist");
        }
    }

    @Doc("Asserts that a file or folder does not exist.")
    public static final class DoesntExist extends Exists {
        @Override
        public void execute() {
            expect(false);
        }
    }

    @Doc("Asserts that a file is no older than its source.")
    public static class UpToDate extends Assertion {
        private @Nullable String src;
        private @Nullable String dest;

        @Doc("The source, which must exist.")
        public void setSrc(String name) {
            src = name;
        }

        @Doc("The file that is made from it.")
        public void setDest(String name) {
            dest = name;
        }

        @Override
        public void execute() {
            expect(true);
        }

        final void expect(boolean upToDate) {
            String from = required(src, "src");
            String to = required(dest, "dest");
            File source = probed(getProject(), from);
            File target = probed(getProject(), to);
            if (!source.exists()) {
                throw new BuildException("The source " + source + " does not exist");
            }
            check(
                    (target.exists() && target.lastModified() >= source.lastModified()) == upToDate,
                    "Expected '" + (upToDate ? to : from) + "' to be more recent than '" + (upToDate ? from : to)
                            + "'");
        }
    }

    @Doc("Asserts that a file is missing or older than its source.")
    public static final class OutOfDate extends UpToDate {
        @Override
        public void execute() {
            expect(false);
        }
    }

    @Doc("Asserts that two files have the same bytes, or are both missing.")
    public static class Match extends Assertion {
        private @Nullable String expected;
        private @Nullable String actual;

        @Doc("The file to compare with.")
        public void setExpected(String name) {
            expected = name;
        }

        @Doc("The file to check.")
        public void setActual(String name) {
            actual = name;
        }

        @Override
        public void execute() {
            expect(true);
        }

        final void expect(boolean match) {
            String one = required(expected, "expected");
            String other = required(actual, "actual");
            check(
                    same(read(one), read(other)) == match,
                    "Expected files '" + one + "' and '" + other + "' to " + (match ? "match" : "differ"));
        }

        private File read(String name) {
            return FileAccess.of(getProject())
                    .read(getProject().resolveFile(name).toPath())
                    .toFile();
        }

        private static boolean same(File one, File other) {
            if (!one.isFile() || !other.isFile()) {
                return !one.exists() && !other.exists();
            }
            try {
                return Files.mismatch(one.toPath(), other.toPath()) < 0;
            } catch (IOException e) {
                throw new BuildException("Cannot compare " + one + " with " + other + ": " + e, e);
            }
        }
    }

    @Doc("Asserts that two files differ.")
    public static final class Differ extends Match {
        @Override
        public void execute() {
            expect(false);
        }
    }
}
