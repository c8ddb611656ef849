package dev.eciton.tasks.process;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds programs on a build's PATH, which in a resident JVM need not be the process's. */
final class SearchPath {
    static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String DEFAULT = ":/bin:/usr/bin";

    private SearchPath() {}

    /**
     * The name under which this process can start the program that a process with the given environment would start.
     * It stays as written wherever that is the same program, because a program shows its name in its messages.
     */
    static String locate(String program, Map<String, String> environment, File directory) throws IOException {
        String path = pathOf(environment);
        String ownPath = pathOf(System.getenv());
        if (program.indexOf('/') >= 0 || program.indexOf(File.separatorChar) >= 0 || path.equals(ownPath)) {
            return program;
        }
        File found = find(program, path, directory);
        if (found == null) {
            throw new IOException("Cannot run program \"" + program + "\" (in directory \"" + directory
                    + "\"): error=2, No such file or directory");
        }
        return found.equals(find(program, ownPath, directory)) ? program : found.getPath();
    }

    private static String pathOf(Map<String, String> environment) {
        for (Map.Entry<String, String> variable : environment.entrySet()) {
            if (WINDOWS
                    ? variable.getKey().equalsIgnoreCase("PATH")
                    : variable.getKey().equals("PATH")) {
                return variable.getValue();
            }
        }
        return DEFAULT;
    }

    private static @Nullable File find(String program, String path, File directory) {
        String name = WINDOWS && program.indexOf('.') < 0 ? program + ".exe" : program;
        for (String entry : path.split(File.pathSeparator, -1)) {
            File folder = new File(entry);
            File file = new File(folder.isAbsolute() ? folder : new File(directory, entry), name);
            if (file.isFile() && file.canExecute()) {
                return file;
            }
        }
        return null;
    }
}
