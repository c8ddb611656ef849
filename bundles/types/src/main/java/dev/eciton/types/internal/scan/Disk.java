package dev.eciton.types.internal.scan;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A walk's way to the file system and to its build, if it has one. What it lists and looks for is noted. */
record Disk(@Nullable Project project) {
    /** Notes that a file is looked for by name. */
    Path probed(Path file) {
        return note(Recorder.Access.PROBED, file);
    }

    /** The entries of a folder, none if it has gone, and null if it may not be read. */
    @Nullable
    List<Path> list(Path folder) {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(note(Recorder.Access.LISTED, folder))) {
            for (Path entry : entries) {
                children.add(entry);
            }
        } catch (AccessDeniedException e) {
            return null;
        } catch (NoSuchFileException | NotDirectoryException e) {
            return List.of();
        } catch (IOException | DirectoryIteratorException e) {
            throw new BuildException("Cannot list " + folder + ": " + e, e);
        }
        return children;
    }

    /** Gives null for a file that is not there or cannot be reached. */
    static @Nullable BasicFileAttributes stat(Path path, LinkOption... options) {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, options);
        } catch (IOException e) {
            return null;
        }
    }

    void warn(String message) {
        if (project != null) {
            project.log(message, Project.MSG_WARN);
        }
    }

    private Path note(Recorder.Access access, Path file) {
        if (project != null) {
            project.getBuild().getRecorder().file(access, file);
        }
        return file;
    }
}
