package dev.eciton.tasks.java.internal.analysis;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of the JDK's compiler, sorted by what they mean for its inputs and outputs. Immutable. */
public final class CompilerArguments {
    public static final String CLASS_PATH = "-classpath";
    public static final String SOURCE_PATH = "-sourcepath";
    public static final String PROCESSOR_PATH = "-processorpath";
    public static final String MODULE_SOURCE_PATH = "--module-source-path";

    private static final Map<String, String> ALIASES = Map.of(
            "-cp", CLASS_PATH,
            "--class-path", CLASS_PATH,
            "--source-path", SOURCE_PATH,
            "--processor-path", PROCESSOR_PATH,
            "-p", "--module-path",
            "--boot-class-path", "-bootclasspath",
            "--source", "-source",
            "--target", "-target",
            "-m", "--module");
    private static final Set<String> OUTPUTS = Set.of("-d", "-s", "-h");
    private static final Set<String> SEARCHED = Set.of(CLASS_PATH, SOURCE_PATH, PROCESSOR_PATH, MODULE_SOURCE_PATH);
    private static final Set<String> PLATFORM = Set.of(
            "--module-path",
            "--upgrade-module-path",
            "--processor-module-path",
            "--patch-module",
            "--system",
            "-bootclasspath",
            "-extdirs",
            "-endorseddirs",
            "-Xbootclasspath:",
            "-Xbootclasspath/p:",
            "-Xbootclasspath/a:",
            "-Djava.ext.dirs=",
            "-Djava.endorsed.dirs=");
    private static final Set<String> VALUED = Set.of(
            "-encoding",
            "-source",
            "-target",
            "--release",
            "-processor",
            "-profile",
            "-Xstdout",
            "-Xmaxerrs",
            "-Xmaxwarns",
            "--module",
            "--module-version",
            "--add-modules",
            "--limit-modules",
            "--add-exports",
            "--add-opens",
            "--add-reads",
            "--default-module-for-created-files");

    /** With these the compiler does more than turn the given sources into classes. */
    private static final List<String> OF_THE_PROGRAM = List.of(
            "@",
            "-J",
            "-Xstdout",
            "-Xprint",
            "-Xplugin",
            "-version",
            "--version",
            "-help",
            "--help",
            "--processor-module-path",
            "-proc:only");

    private final List<String> words;
    private final List<Option> options = new ArrayList<>();
    private final File folder;

    /** An option by its usual name, with its value if it takes one. */
    public record Option(String name, @Nullable String value) {}

    /** Reads some words, in which relative names start from a folder. */
    public CompilerArguments(List<String> words, File folder) {
        this.words = List.copyOf(words);
        this.folder = folder;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            int end = word.startsWith("--") || word.startsWith("-Djava.")
                    ? word.indexOf('=')
                    : word.startsWith("-Xbootclasspath") ? word.indexOf(':') : -1;
            if (end > 0) {
                String name = word.substring(0, word.startsWith("--") ? end : end + 1);
                options.add(new Option(ALIASES.getOrDefault(name, name), word.substring(end + 1)));
            } else {
                String name = ALIASES.getOrDefault(word, word);
                boolean valued = namesFiles(name) || VALUED.contains(name);
                options.add(new Option(name, valued && i + 1 < words.size() ? words.get(++i) : null));
            }
        }
    }

    private static boolean namesFiles(String name) {
        return OUTPUTS.contains(name) || SEARCHED.contains(name) || PLATFORM.contains(name);
    }

    public List<String> words() {
        return words;
    }

    public List<Option> options() {
        return options;
    }

    public boolean has(String name) {
        for (Option option : options) {
            if (option.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The last option that begins so. */
    public @Nullable String last(String start) {
        String found = null;
        for (Option option : options) {
            found = option.name().startsWith(start) ? option.name() : found;
        }
        return found;
    }

    /** The last value of an option. */
    public @Nullable String value(String name) {
        String found = null;
        for (Option option : options) {
            found = option.name().equals(name) ? option.value() : found;
        }
        return found;
    }

    /** The absolute entries of a path, with {@code folder/*} expanded as the program does. */
    public List<String> path(String name) {
        String value = value(name);
        return value == null ? List.of() : entries(value, name.equals(CLASS_PATH));
    }

    private List<String> entries(String value, boolean classPath) {
        List<String> entries = new ArrayList<>();
        for (String entry : value.split(File.pathSeparator, -1)) {
            if (classPath && (entry.equals("*") || entry.endsWith(File.separator + "*"))) {
                String parent = absolute(entry.substring(0, entry.length() - 1));
                String[] names = new File(parent).list();
                for (String jar : names == null ? new String[0] : names) {
                    if (jar.endsWith(".jar") || jar.endsWith(".JAR")) {
                        entries.add(parent + File.separator + jar);
                    }
                }
            } else if (classPath || !entry.isEmpty()) {
                entries.add(absolute(entry));
            }
        }
        return entries;
    }

    public String absolute(String name) {
        File file = new File(name).isAbsolute() ? new File(name) : new File(folder, name);
        try {
            return Path.of(file.getPath()).normalize().toString();
        } catch (InvalidPathException e) {
            return folder.getPath() + File.separator + "invalid";
        }
    }

    /** The folder of {@code -d}, {@code -s} or {@code -h}. */
    public @Nullable String output(String name) {
        String value = value(name);
        return value == null ? null : absolute(value);
    }

    /** The folders for classes, generated sources and headers that are given. */
    public List<String> outputs() {
        List<String> folders = new ArrayList<>();
        for (String name : List.of("-d", "-s", "-h")) {
            String output = output(name);
            if (output != null && !folders.contains(output)) {
                folders.add(output);
            }
        }
        return folders;
    }

    /** The jars and folders that add to the JDK or replace it, modules among them. */
    public List<String> platform() {
        List<String> places = new ArrayList<>();
        for (Option option : options) {
            String value = option.value();
            if (value != null && PLATFORM.contains(option.name())) {
                boolean ofModule = option.name().equals("--patch-module");
                places.addAll(entries(ofModule ? value.substring(value.indexOf('=') + 1) : value, false));
            }
        }
        return places;
    }

    /** The files that an argument may name, such as {@code @options}, {@code -Akey=file} or {@code Extra.java}. */
    public List<String> looseFiles() {
        List<String> files = new ArrayList<>();
        for (Option option : options) {
            String word = option.name();
            if (word.startsWith("-A") && word.contains("=")) {
                files.add(absolute(word.substring(word.indexOf('=') + 1)));
            } else if (word.startsWith("-J-") && word.contains(":")) {
                files.addAll(entries(word.substring(word.indexOf(':') + 1).replaceFirst("=.*", ""), false));
            } else if (!word.startsWith("-")) {
                files.add(absolute(word.startsWith("@") ? word.substring(1) : word));
            }
        }
        return files;
    }

    /** All options, without the names of the files whose content stands for them. */
    public List<String> settings() {
        List<String> settings = new ArrayList<>();
        for (Option option : options) {
            String value = option.value();
            if (!option.name().equals(CLASS_PATH) && !option.name().equals(SOURCE_PATH)) {
                settings.add(option.name());
            }
            if (value != null && option.name().equals("--patch-module")) {
                settings.add(value.substring(0, value.indexOf('=') + 1));
            } else if (value != null && !namesFiles(option.name())) {
                settings.add(value);
            }
        }
        return settings;
    }

    /** An option that only the compiler's command line takes, or whose effect cannot be followed. */
    public @Nullable String unfollowable() {
        for (Option option : options) {
            String name = option.name();
            boolean odd = !name.startsWith("-") || name.equals("--module") || name.equals("-X");
            for (String start : OF_THE_PROGRAM) {
                odd |= name.startsWith(start);
            }
            if (odd) {
                return name;
            }
        }
        return null;
    }

    /** Whether it may be an error to use a top-level class from outside a file that has another name. */
    public boolean failsOnAuxiliaryClasses() {
        return has("-Werror")
                && words.stream().anyMatch(word -> word.matches("-Xlint(:(.*,)?(all|auxiliaryclass)(,.*)?)?"));
    }

    /** That of the sources. */
    public Charset charset() {
        String encoding = value("-encoding");
        try {
            return encoding == null ? Charset.defaultCharset() : Charset.forName(encoding);
        } catch (IllegalArgumentException refusedByTheCompiler) {
            return Charset.defaultCharset();
        }
    }

    /** The Java release that the classes are for. */
    public int release() {
        String given = value("--release") != null ? value("--release") : value("-target");
        String number = given != null && given.startsWith("1.") ? given.substring(2) : given;
        try {
            return number == null ? Runtime.version().feature() : Integer.parseInt(number);
        } catch (NumberFormatException refusedByTheCompiler) {
            return Runtime.version().feature();
        }
    }

    /** These words with another value for the class path. */
    public List<String> withClassPath(List<String> entries) {
        List<String> changed = new ArrayList<>(words);
        for (int i = 0; i + 1 < changed.size(); i++) {
            if (ALIASES.getOrDefault(changed.get(i), changed.get(i)).equals(CLASS_PATH)) {
                changed.set(i + 1, String.join(File.pathSeparator, entries));
            }
        }
        return changed;
    }
}
