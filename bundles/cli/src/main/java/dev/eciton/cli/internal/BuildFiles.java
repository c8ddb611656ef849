package dev.eciton.cli.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.cli.Invocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the build file that the arguments mean. */
final class BuildFiles {
    static final String DEFAULT_NAME = "build.xml";

    private BuildFiles() {}

    /** The file, which need not exist unless it was to be searched for. */
    static Path locate(Arguments arguments, Invocation invocation) {
        Optional<String> searched = arguments.value(Option.FIND);
        if (searched.isPresent() && !arguments.has(Option.BUILD_FILE)) {
            if (arguments.level() >= Project.MSG_INFO && !arguments.has(Option.COMPLETE)) {
                invocation.out().println("Searching for " + searched.get() + " ...");
            }
            return search(searched.get(), invocation.workingDir());
        }
        Path file = invocation
                .workingDir()
                .resolve(arguments.value(Option.BUILD_FILE).orElse(DEFAULT_NAME));
        return Files.isDirectory(file) ? file.resolve(DEFAULT_NAME) : file;
    }

    private static Path search(String name, Path start) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(name))) {
                return folder.resolve(name);
            }
        }
        throw new BuildException("There is no " + name + " in " + start + " or a folder above it")
                .withHint("Name the build file with -f.");
    }
}
