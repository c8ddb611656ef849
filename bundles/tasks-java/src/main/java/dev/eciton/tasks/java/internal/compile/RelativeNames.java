package dev.eciton.tasks.java.internal.compile;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes the file names in compiler options absolute, for a build whose working folder is not the process's. */
final class RelativeNames {
    private static final Set<String> PATH_OPTIONS = Set.of(
            "-d",
            "-s",
            "-h",
            "-Xstdout",
            "-cp",
            "-classpath",
            "--class-path",
            "-sourcepath",
            "--source-path",
            "-processorpath",
            "--processor-path",
            "--processor-module-path",
            "-p",
            "--module-path",
            "--upgrade-module-path",
            "-bootclasspath",
            "--boot-class-path",
            "-extdirs",
            "-endorseddirs",
            "--system",
            "--patch-module",
            "--module-source-path");
    private static final List<String> JOINED_OPTIONS = List.of(
            "-Xbootclasspath:",
            "-Xbootclasspath/p:",
            "-Xbootclasspath/a:",
            "-Djava.ext.dirs=",
            "-Djava.endorsed.dirs=");

    private final File folder;

    RelativeNames(File folder) {
        this.folder = folder;
    }

    /** Whether an option may hold a name that only a processor, a plug-in or an argument file knows for one. */
    static boolean mayHide(List<String> options) {
        for (String option : options) {
            if (option.startsWith("@")
                    || option.startsWith("-Xplugin:")
                    || (option.startsWith("-A") && option.contains("="))) {
                return true;
            }
        }
        return false;
    }

    List<String> resolve(List<String> options) {
        List<String> resolved = new ArrayList<>();
        String pending = null;
        for (String word : options) {
            resolved.add(pending == null ? resolveWord(word) : resolveValue(pending, word));
            pending = pending == null && PATH_OPTIONS.contains(word) ? word : null;
        }
        return resolved;
    }

    private String resolveWord(String word) {
        int equals = word.indexOf('=');
        if (equals > 0 && PATH_OPTIONS.contains(word.substring(0, equals))) {
            return word.substring(0, equals + 1) + resolveValue(word.substring(0, equals), word.substring(equals + 1));
        }
        for (String option : JOINED_OPTIONS) {
            if (word.startsWith(option)) {
                return option + resolveValue(option, word.substring(option.length()));
            }
        }
        return !word.startsWith("-") && word.endsWith(".java") ? absolute(word) : word;
    }

    private String resolveValue(String option, String value) {
        if (option.equals("--system") && value.equals("none")) {
            return value;
        }
        boolean mayNameModule = option.equals("--patch-module")
                || (option.equals("--module-source-path") && !new File(value).isAbsolute());
        int start = mayNameModule ? value.indexOf('=') + 1 : 0;
        boolean emptyIsHere = option.equals("-cp") || option.equals("-classpath") || option.equals("--class-path");
        List<String> entries = new ArrayList<>();
        for (String entry : value.substring(start).split(File.pathSeparator, -1)) {
            entries.add(entry.isEmpty() && !emptyIsHere ? entry : absolute(entry));
        }
        return value.substring(0, start) + String.join(File.pathSeparator, entries);
    }

    private String absolute(String name) {
        return new File(name).isAbsolute() ? name : new File(folder, name).getPath();
    }
}
