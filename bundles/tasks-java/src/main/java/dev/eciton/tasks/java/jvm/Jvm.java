package dev.eciton.tasks.java.jvm;

import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The program that starts a forked JVM. */
public final class Jvm {
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** The options that run no code, touch no file or port, and leave the loading of classes as it is. */
    private static final Pattern PLAIN = Pattern.compile(
            "-D(?!java\\.system\\.class\\.loader|java\\.class\\.path|java\\.security\\.|jdk\\.module|com\\.sun\\.management).*"
                    + "|-X(m[xsn]|ss)\\w+|-server|-(ea|da|esa|dsa|(en|dis)able(system)?assertions)(:.*)?|--enable-preview"
                    + "|--add-(opens|exports)(=.*)?|[\\w.]+/[\\w.]+=[\\w.,-]+|--enable-native-access=.*"
                    + "|-XX:((Max)?(Metaspace|Perm|DirectMemory)Size|TieredStopAtLevel|ActiveProcessorCount)=\\w+"
                    + "|-XX:[+-](Use(Serial|Parallel|G1)GC|HeapDumpOnOutOfMemoryError|OmitStackTraceInFastThrow"
                    + "|EnableDynamicAgentLoading|IgnoreUnrecognizedVMOptions|UsePerfData)",
            Pattern.DOTALL);

    private final String program;

    /** The JVM that a build file names, or for null that of the running JDK. */
    public Jvm(@Nullable String name) {
        program = name == null ? JdkTools.executable("java") : FileUtils.toNativeSlashes(name);
    }

    public String program() {
        return program;
    }

    /** Whether it is the JDK that runs the build. */
    public boolean isOwn() {
        return home().isPresent() && home().equals(new Jvm(null).home());
    }

    /** The text of the JDK's {@code release} file, or nothing if the program is not plainly a JDK's. */
    public Optional<String> release() {
        try {
            Optional<Path> home = home();
            return home.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Files.readString(home.get().resolve("release"), StandardCharsets.ISO_8859_1));
        } catch (IOException noJdk) {
            return Optional.empty();
        }
    }

    /**
     * A text that changes when the program would start another JVM. For a name that is looked for on the PATH, and for
     * a script, it has all that could be meant.
     */
    public String identity(Map<String, String> environment, File directory) {
        Optional<String> release = release();
        if (release.isPresent()) {
            return program + release.get();
        }
        List<String> commands = new ArrayList<>(List.of(program));
        for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Collections.addAll(commands, new File(folder, program).getPath(), new File(folder, "java").getPath());
        }
        commands.add(environment.getOrDefault("JAVA_HOME", "") + "/bin/java");
        StringBuilder all = new StringBuilder(program);
        for (String command : commands) {
            try {
                Path file = FileUtils.resolveFile(directory, command).toPath().toRealPath();
                all.append(file).append(FileStamp.of(file));
            } catch (IOException | InvalidPathException missing) {
                // Only what exists can be started.
            }
        }
        return all.toString();
    }

    /** The feature version, such as 17, or 0 if it is not known. */
    public int version() {
        Matcher found = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})")
                .matcher(release().orElse(""));
        return found.find() ? Integer.parseInt(found.group(1)) : 0;
    }

    private Optional<Path> home() {
        try {
            Path file = Path.of(program);
            return file.isAbsolute() && file.toFile().getName().matches("java(\\.exe)?")
                    ? Optional.ofNullable(file.toRealPath().getParent()).map(Path::getParent)
                    : Optional.empty();
        } catch (IOException | InvalidPathException missing) {
            return Optional.empty();
        }
    }

    /** The options that a JVM gets from a command line and from its environment. */
    public static List<String> allOptions(List<String> options, Map<String, String> environment) {
        List<String> all = new ArrayList<>(options);
        for (String variable : OPTION_VARIABLES) {
            String value = environment.getOrDefault(variable, "").strip();
            if (!value.isEmpty()) {
                Collections.addAll(all, value.split("\\s+"));
            }
        }
        return all;
    }

    /** Whether a JVM with these options can be started early or with a class-data archive, and nothing shows it. */
    public static boolean arePlain(List<String> options) {
        return options.stream().allMatch(option -> PLAIN.matcher(option).matches());
    }

    /** Makes sure that a command's words arrive as they are, whatever the locale of its environment. */
    public static void allowAccents(ChildProcess process, List<String> command) {
        JdkTools.allowAccents(process.environment(), command);
    }
}
