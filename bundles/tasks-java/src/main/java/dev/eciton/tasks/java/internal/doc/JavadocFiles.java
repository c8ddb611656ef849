package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.Project;
import dev.eciton.api.cache.Work;
import dev.eciton.tasks.java.internal.lookup.Libraries;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.state.FileDigests;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that the JDK's javadoc reads and writes for a command. */
final class JavadocFiles {
    private static final Set<String> PATHS =
            Set.of("-classpath", "-sourcepath", "-bootclasspath", "-extdirs", "--module-path");
    private static final Set<String> FILES = Set.of("-stylesheetfile", "-helpfile", "-overview");
    private static final Set<String> OPEN_ENDED = Set.of("-doclet", "-taglet", "-link", "--module-source-path");

    /** The arguments of the build file's own that name no file. */
    private static final Pattern HARMLESS = Pattern.compile("-Xdoclint.*|-Xmax(errs|warns)|\\d+|-quiet|-notimestamp"
            + "|-html5|-Werror|-keywords|-nocomment|-nosince|--allow-script-in-comments|--no-platform-links"
            + "|--ignore-source-errors|--release|-source|1\\.\\d|--enable-preview|-J-X(ms|mx|ss)\\w+"
            + "|-J-XX:(TieredStopAtLevel=\\d|\\+Use\\w+GC)|-J-Duser\\.(language|country)=\\w+");

    private final Project project;
    private final FileAccess files;
    /** Files, and folders with all below them. */
    private final Set<String> inputs = new LinkedHashSet<>();
    /** Those of which more than the API counts. */
    private final Set<String> whole = new HashSet<>();

    private @Nullable String unknown;

    /** For a whole command, and those of its arguments that the build file gives word for word. */
    JavadocFiles(Project project, List<String> command, List<String> ownArguments) throws IOException {
        this.project = project;
        this.files = FileAccess.of(project);
        unknown = ownArguments.stream()
                .filter(word -> !HARMLESS.matcher(word).matches())
                .findFirst()
                .orElse(command.contains("-classpath") ? null : "its empty class path");
        for (int i = 1; i < command.size(); i++) {
            String word = command.get(i);
            String next = i + 1 < command.size() ? command.get(i + 1) : "";
            if (PATHS.contains(word)) {
                addPath(next, word.equals("-classpath"), command.contains("-sourcepath"));
            } else if (FILES.contains(word) || word.startsWith("@")) {
                add(word.startsWith("@") ? word.substring(1) : next);
            } else if (word.endsWith(".java") || word.endsWith("package.html")) {
                // Beside it may be package.html, doc-files and snippet-files.
                add(new File(word).getAbsoluteFile().getParent());
            }
            if (word.equals("-overview")) {
                add(new File(new File(next).getParent(), "doc-files").getPath());
            } else if (word.equals("-linkoffline")) {
                addList(i + 2 < command.size() ? command.get(i + 2) : "");
            } else if (OPEN_ENDED.contains(word) || word.startsWith("@")) {
                unknown = word;
            }
        }
    }

    private void addPath(String path, boolean classPath, boolean hasSourcePath) throws IOException {
        List<String> entries = List.of(path.split(File.pathSeparator));
        if (path.contains("*")) {
            unknown = path;
        }
        try (Libraries libraries = libraries()) {
            for (String entry : classPath ? libraries.expand(entries) : entries) {
                // Without a source path, javadoc also takes sources and doc-files from the class path.
                add(entry, classPath && hasSourcePath);
            }
        }
    }

    private void addList(String address) {
        try {
            Path folder = Path.of(URI.create(address));
            add(folder.resolve("element-list").toString());
            add(folder.resolve("package-list").toString());
        } catch (RuntimeException noFile) {
            unknown = address;
        }
    }

    private void add(String name) {
        add(name, false);
    }

    private void add(String name, boolean onlyClasses) {
        String file =
                FileUtils.resolveFile(project.getBuild().getWorkingDir(), name).getPath();
        inputs.add(file);
        if (!onlyClasses) {
            whole.add(file);
        }
    }

    private Libraries libraries() {
        FileHashes hashes = new FileHashes(Map.of(), FileDigests.of(project.getBuild()), files);
        return new Libraries(
                project.getBuild(),
                files,
                hashes,
                file -> false,
                Runtime.version().feature());
    }

    /** Whether javadoc reads nothing but {@link #inputs}. */
    boolean areAllKnown() {
        return unknown == null;
    }

    /** Why a run may depend on more than its {@link #inputs}, for a user. */
    String doubt() {
        return unknown == null ? "another javadoc, or options for its JVM in the environment" : unknown;
    }

    void describeInputs(Work work) throws IOException {
        try (Libraries libraries = libraries()) {
            for (String input : inputs) {
                if (whole.contains(input)) {
                    work.input(Path.of(input));
                } else {
                    work.input(
                            Path.of(input),
                            libraries
                                    .digest(input, Libraries.Part.API, file -> false)
                                    .toString());
                }
            }
        }
    }

    /** Arguments with each entry of a path as its number among the {@link #inputs}, since jars may lie anywhere. */
    String withoutPlaces(List<String> arguments) {
        List<String> numbered = List.copyOf(inputs);
        List<String> words = new ArrayList<>(arguments);
        for (int i = 1; i < words.size(); i++) {
            if (PATHS.contains(arguments.get(i - 1))) {
                words.set(
                        i,
                        Stream.of(arguments.get(i).split(File.pathSeparator))
                                .map(entry -> numbered.contains(entry) ? "#" + numbered.indexOf(entry) : entry)
                                .toList()
                                .toString());
            }
        }
        return String.join(" ", words);
    }

    /** A page without the two lines that say when it was made. */
    static String withoutTimes(byte[] page) {
        return new String(page, StandardCharsets.ISO_8859_1)
                .replaceFirst("(?m)^(<!-- Generated by javadoc \\(.*?\\)) on .* -->$", "$1")
                .replaceFirst("(?m)^<meta name=\"dc.created\" content=\"[^\"]*\">$", "");
    }

    void recordInputs() throws IOException {
        try (Libraries libraries = libraries()) {
            for (String input : inputs) {
                libraries.walk(input).forEach(file -> files.read(Path.of(file)));
            }
        }
    }

    /** The stamps of the files below a folder. */
    Map<String, FileStamp> stamps(File folder) throws IOException {
        Map<String, FileStamp> stamps = new HashMap<>();
        try (Libraries libraries = libraries()) {
            for (String file : libraries.walk(folder.getPath())) {
                if (new File(file).exists()) {
                    stamps.put(file, FileStamp.of(Path.of(file)));
                }
            }
        }
        return stamps;
    }

    /** Notes the files that differ from their earlier stamps, and the folders that they are in. */
    void recordOutputs(File folder, Map<String, FileStamp> before) throws IOException {
        stamps(folder).forEach((file, stamp) -> {
            if (!stamp.equals(before.get(file))) {
                for (Path path = Path.of(file);
                        path != null && path.startsWith(folder.toPath());
                        path = path.getParent()) {
                    files.written(path);
                }
            }
        });
    }
}
