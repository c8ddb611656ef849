package dev.eciton.tasks.java.internal;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts the JDK's programs so that their arguments arrive as they were written. */
public final class JdkTools {
    private static final String ENCODING_OPTION = "-J-Dfile.encoding=";

    private JdkTools() {}

    /** A program of the running JDK, or its bare name if the JDK lacks it. */
    public static String executable(String name) {
        File file = new File(
                System.getProperty("java.home"), File.separatorChar == '\\' ? "bin/" + name + ".exe" : "bin/" + name);
        return file.isFile() ? file.getPath() : name;
    }

    /** The file that a program's name leads to, without links. It need not exist. */
    public static File locate(Task task, String program, File folder) {
        File file = FileUtils.resolveFile(folder, program);
        if (new File(program).getParent() == null) {
            task.getProject().getBuild().getRecorder().variable("PATH");
            String path = task.getProject().getBuild().getEnvironment().getOrDefault("PATH", "");
            for (String entry : path.split(File.pathSeparator)) {
                File candidate = new File(FileUtils.resolveFile(folder, entry), program);
                if (FileAccess.of(task.getProject()).isFile(candidate.toPath()) && candidate.canExecute()) {
                    return canonical(candidate);
                }
            }
        }
        return canonical(file);
    }

    /** Whether a file that {@link #locate} gave is a program of the running JDK. */
    public static boolean isOwn(File program, String name) {
        return program.isFile() && program.equals(canonical(new File(executable(name))));
    }

    private static File canonical(File file) {
        try {
            return file.toPath().toRealPath().toFile();
        } catch (IOException missing) {
            return file;
        }
    }

    /** In the C locale a JVM reads only ASCII from its command line. Gives it C.UTF-8 if there is more to read. */
    public static void allowAccents(Map<String, String> environment, List<String> words) {
        String locale = "C";
        for (String variable : List.of("LANG", "LC_CTYPE", "LC_ALL")) {
            String value = environment.getOrDefault(variable, "");
            locale = value.isEmpty() ? locale : value;
        }
        if (File.separatorChar == '/'
                && (locale.equals("C") || locale.equals("POSIX"))
                && !StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", words))) {
            environment.put("LC_ALL", "C.UTF-8");
        }
    }

    /**
     * Runs a tool such as javac, which reads further arguments from a file named after an {@code @}.
     *
     * @param argumentFolder where to write such a file, or null to pass all on the command line
     * @param recorded whether the task itself notes all that the tool reads and writes
     */
    public static int run(
            Task task,
            List<String> command,
            File directory,
            @Nullable File argumentFolder,
            boolean recorded,
            OutputStream out,
            OutputStream err)
            throws IOException {
        Path file = argumentFolder == null ? null : Files.createTempFile(argumentFolder.toPath(), "arguments", ".txt");
        FileAccess files = FileAccess.of(task.getProject());
        try (out;
                err) {
            ChildProcess child = new ChildProcess(
                            task, file == null ? command : moveArguments(command, files.written(file)))
                    .directory(directory);
            allowAccents(child.environment(), command);
            if (recorded) {
                child.vouched();
            }
            return child.run(null, out, err).exitCode();
        } finally {
            if (file != null) {
                files.delete(file);
            }
        }
    }

    /** The folder for temporary files that the build asks for. */
    public static File temporaryFolder(Project project) {
        String name = project.getProperty("ant.tmpdir");
        if (name == null) {
            name = Objects.requireNonNullElse(
                    project.getProperty("java.io.tmpdir"), System.getProperty("java.io.tmpdir"));
        }
        return FileUtils.resolveFile(project.getBuild().getWorkingDir(), name);
    }

    /** Writes to a file the arguments that may stand in one, and gives the command that is left. */
    static List<String> moveArguments(List<String> command, Path file) throws IOException {
        List<String> left = new ArrayList<>(command.subList(0, 1));
        List<String> lines = new ArrayList<>();
        Charset charset = Charset.defaultCharset();
        for (String word : command.subList(1, command.size())) {
            if (word.startsWith(ENCODING_OPTION)) {
                charset = FileUtils.charset(word.substring(ENCODING_OPTION.length()));
            }
            if (word.startsWith("-J") || word.startsWith("@")) {
                left.add(word);
            } else {
                lines.add(quote(word));
            }
        }
        Files.write(file, lines, charset);
        left.add("@" + file);
        return left;
    }

    private static String quote(String word) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            switch (c) {
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '"', '\\' -> quoted.append('\\').append(c);
                default -> quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
