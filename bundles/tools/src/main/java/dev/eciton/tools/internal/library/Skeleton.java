package dev.eciton.tools.internal.library;

import dev.eciton.api.BuildException;
import dev.eciton.tools.internal.Markup;
import dev.eciton.tools.internal.Resources;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The files of a new library, with the names in them made from the library's. */
final class Skeleton {
    private static final Set<String> JAVA_KEYWORDS = Set.of(("abstract assert boolean break byte case catch char class"
                    + " const continue default do double else enum extends false final finally float for goto if"
                    + " implements import instanceof int interface long native new null package private protected"
                    + " public return short static strictfp super switch synchronized this throw throws transient"
                    + " true try void volatile while")
            .split(" "));

    private final String name;
    private final String taskName;

    /** Takes a name such as {@code greeter}, {@code my-tasks} or {@code com.example.greeter}. */
    Skeleton(String name) {
        if (!name.matches("[A-Za-z]\\w*(-\\w+)*(\\.[A-Za-z]\\w*(-\\w+)*)*")) {
            throw new BuildException("\"" + name + "\" cannot be the name of a library")
                    .withHint(
                            "Start with a letter, and use letters, digits and \"-\", as in my-tasks or com.example.tasks.");
        }
        this.name = name;
        this.taskName = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (List.of("project", "target", "extension-point").contains(taskName)) {
            throw new BuildException("<" + taskName + "> is part of every build file, and cannot be a task");
        }
    }

    String taskName() {
        return taskName;
    }

    /** The text of each file, by its path in the project. */
    Map<String, String> files(Path distribution, String version) {
        String javaPackage = javaPackage();
        String type = Arrays.stream(taskName.split("[-_]+"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", "", "Task"));
        Map<String, String> values = Map.of(
                "name", name,
                "task", taskName,
                "package", javaPackage,
                "class", type,
                "root", javaPackage.replaceFirst("^(example|[^.]+\\.[^.]+).*", "$1"),
                "version", version,
                "repository", repositoryUrl(distribution),
                "home", Markup.escape(distribution.toString()));
        String source = javaPackage.replace('.', '/') + "/" + type;
        Map<String, String> files = new TreeMap<>(Map.of(
                "pom.xml",
                "pom.xml",
                "build.xml",
                "build.xml",
                "README.md",
                "README.md",
                ".mvn/maven.config",
                "maven.config",
                ".gitignore",
                "gitignore"));
        files.put("src/main/java/" + source + ".java", "Task.java");
        files.put("src/test/java/" + source + "Test.java", "TaskTest.java");
        files.replaceAll((path, template) -> Resources.fill(Skeleton.class, template + ".template", values));
        return files;
    }

    /** It follows the property {@code eciton.home}, unless Maven would read a part of that as an escape. */
    private static String repositoryUrl(Path distribution) {
        return distribution.toString().contains("%")
                ? Markup.escape(distribution.resolve("repository").toUri().toASCIIString())
                : "file:${eciton.home}/repository";
    }

    private String javaPackage() {
        String dotted = name.toLowerCase(Locale.ROOT).replace("-", "");
        // The JVM keeps java.* to itself, and the class path has Eciton's own packages.
        boolean usable = dotted.contains(".") && !dotted.matches("(java|javax|jdk|sun|com\\.sun|dev\\.eciton)\\..*");
        return Arrays.stream((usable ? dotted : "example." + dotted).split("\\."))
                .map(part -> JAVA_KEYWORDS.contains(part) ? part + "_" : part)
                .collect(Collectors.joining("."));
    }
}
