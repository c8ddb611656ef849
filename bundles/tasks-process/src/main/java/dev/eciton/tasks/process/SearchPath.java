package dev.eciton.tasks.process;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds programs on a build's PATH, which in a resident JVM need not be the process's. */
final class SearchPath {
    static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String ENV = "/usr/bin/env";
    private static final String DEFAULT = ":/bin:/usr/bin";

    private SearchPath() {}

    /**
     * The command that starts the program which a JVM started with the build's environment would find. The JDK's own
     * search is never used: it keeps the first PATH that it saw.
     */
    static List<String> resolve(
            List<String> command, Map<String, String> build, Map<String, String> child, File directory)
            throws IOException {
        String program = command.get(0);
        if (program.indexOf('/') >= 0 || program.indexOf(File.separatorChar) >= 0) {
            return command;
        }
        File found = find(program, pathOf(build), directory);
        if (found == null && WINDOWS) {
            return command;
        }
        if (found == null) {
            throw new IOException("Cannot run program \"" + program + "\" (in directory \"" + directory
                    + "\"): error=2, No such file or directory");
        }
        List<String> words = new ArrayList<>(command);
        // A program shows its name in its messages. Through env, it keeps the one that the build file gave it.
        if (child.containsKey("PATH") && pathOf(child).equals(pathOf(build)) && isPlainToEnv(program)) {
            words.add(0, ENV);
        } else {
            words.set(0, found.getPath());
        }
        return words;
    }

    private static boolean isPlainToEnv(String program) {
        return "Linux".equals(System.getProperty("os.name"))
                && !program.startsWith("-")
                && !program.contains("=")
                && new File(ENV).canExecute();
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
