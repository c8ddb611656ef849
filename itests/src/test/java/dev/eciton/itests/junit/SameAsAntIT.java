package dev.eciton.itests.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Artifacts;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import dev.eciton.itests.support.RealAnt;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Runs the same builds on Ant and on Eciton's own test tasks, and compares all that they leave. */
@Tag("slow")
class SameAsAntIT {
    @TempDir
    static Path classes;

    @TempDir
    Path work;

    private static final Path SOURCE = Locations.root().resolve("itests/src/test/resources/junit");

    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-g",
                "-d",
                classes.toString(),
                "-cp",
                Locations.artifact("plugins")
                        .resolve("junit-platform-console-standalone.jar")
                        .toString()));
        Folders.walk(SOURCE).stream()
                .map(Path::toString)
                .filter(name -> name.endsWith(".java"))
                .forEach(arguments::add);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .isZero();
    }

    @Test
    void everyKindOfTestInEachForkMode() throws Exception {
        Map<String, String> files = compare(1, "junit");

        assertThat(files.get("once/TEST-four.Mixed.xml")).contains("tests=12", "failures=4", "errors=3", "skipped=4");
        assertThat(files.get("once/TEST-four.IsolationB.xml")).contains("classes 2, seen yes");
        assertThat(files.get("each/TEST-four.IsolationB.xml")).contains("classes 1, seen null");
        assertThat(files)
                .containsEntry("styled/0-four-Mixed.txt", "${kept} 12")
                .doesNotContainKey("TEST-four.Passing.xml");
        assertThat(work.resolve("eciton/project/out/frames/four/0_Mixed-out.html"))
                .content()
                .contains("out &lt;b&gt;&amp;amp;");
        assertThat(work.resolve("eciton/project/out/single/junit-noframes.html"))
                .content()
                .contains("<title>Mine &lt;1&gt;", "&lt;two&gt;")
                .doesNotContain("<two>", "<b>");
    }

    @Test
    void crashesAndHangsInEachForkMode() throws Exception {
        Map<String, String> files = compare(0, "endings");

        assertThat(files.get("exit-each/TEST-four.Exits.xml")).contains("name=bExits", "exited abnormally");
        assertThat(files.get("hang-each/TEST-four.Hangs.xml")).contains("Timeout occurred");
        assertThat(files.get("seen.properties")).contains("seen.hang-once.error=true");
    }

    @Test
    void thePlatform() throws Exception {
        assertThat(compare(1, "launcher").get("forked/TEST-five.Mixed.xml"))
                .contains("tests=8", "failures=3", "aborted=1");
    }

    /** Not compared, because Ant lets most exits of the Platform's JVM pass. */
    @Test
    void anExitOrAHangOnThePlatformFailsThatClassAlone() throws Exception {
        Path project = Folders.copy(SOURCE, work.resolve("project"));
        Eciton.in(project)
                .run("--no-ant", "-Dclasses=" + classes, "-Djars=" + Locations.artifact("plugins"), "launcher-endings")
                .assertSuccess();

        Map<String, String> files = filesIn(project.resolve("out"));
        assertThat(files.get("seen.properties"))
                .contains("seen.exit=true", "seen.hang=true")
                .doesNotContain("seen.after");
        assertThat(files.get("TEST-five.Exits.xml")).contains("exited abnormally");
        assertThat(files.get("TEST-five.Hangs.xml")).contains("Timeout occurred");
    }

    @Test
    void thePublishedTestsOfALibrary() throws Exception {
        List<Path> jars = Artifacts.jars("commons-cli:commons-cli:1.5.0", "commons-cli:commons-cli:1.5.0:tests");

        Map<String, String> files = compare(
                0,
                "library",
                "-Dlibrary=" + jars.get(0) + File.pathSeparator + jars.get(1),
                "-Dlibrary.tests=" + jars.get(1));

        assertThat(files.values().stream().flatMap(String::lines).filter(line -> line.startsWith("testcase")))
                .hasSizeGreaterThan(400);
    }

    private Map<String, String> compare(int exitCode, String... more) throws Exception {
        List<String> arguments =
                new ArrayList<>(List.of("-Dclasses=" + classes, "-Djars=" + Locations.artifact("plugins")));
        arguments.addAll(List.of(more));
        Path ant = Folders.copy(SOURCE, work.resolve("ant/project"));
        Path eciton = Folders.copy(SOURCE, work.resolve("eciton/project"));
        Outcome theirs = RealAnt.in(ant).run(arguments.toArray(new String[0]));
        arguments.add("--no-ant");
        Outcome ours = Eciton.in(eciton).run(arguments.toArray(new String[0]));

        assertThat(theirs.exitCode()).as(theirs.output()).isEqualTo(exitCode);
        assertThat(ours.exitCode()).as(ours.output()).isEqualTo(exitCode);
        Map<String, String> expected = filesIn(ant.resolve("out"));
        Map<String, String> actual = filesIn(eciton.resolve("out"));
        assertThat(actual.keySet()).as(ours.output()).containsExactlyElementsOf(expected.keySet());
        assertThat(expected.keySet().stream()
                        .filter(name -> !agree(expected.get(name), actual.get(name), more[0].equals("launcher")))
                        .map(name -> name + "\nAnt:\n" + expected.get(name) + "\nEciton:\n" + actual.get(name)))
                .isEmpty();
        assertThat(summaries(ours)).containsExactlyInAnyOrderElementsOf(summaries(theirs));
        return actual;
    }

    /** Ant's junitlauncher may write a report before the end of a test's output has reached it. */
    private static boolean agree(String ants, String ours, boolean racy) {
        if (!racy) {
            return ants.equals(ours);
        }
        Map<Boolean, List<String>> theirs = ants.lines().collect(Collectors.partitioningBy(SameAsAntIT::isOutput));
        Map<Boolean, List<String>> own = ours.lines().collect(Collectors.partitioningBy(SameAsAntIT::isOutput));
        return theirs.get(false).equals(own.get(false))
                && theirs.get(true).stream()
                        .allMatch(line -> own.get(true).stream().anyMatch(whole -> whole.startsWith(line)));
    }

    private static boolean isOutput(String line) {
        return line.startsWith("system-out") || line.startsWith("system-err");
    }

    private static List<String> summaries(Outcome outcome) {
        return outcome.output()
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("\\[junit] (Tests run: .*|T.* FAILED.*)"))
                .map(SameAsAntIT::steady)
                .toList();
    }

    /** The built-in pages are Eciton's own, so only their names count. */
    private static Map<String, String> filesIn(Path folder) throws Exception {
        Map<String, String> files = new TreeMap<>();
        for (Path file : Folders.walk(folder)) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
            if (name.endsWith(".xml")) {
                files.put(
                        name,
                        describe(DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(readable(file))
                                .getDocumentElement()));
            } else if (name.endsWith(".properties")) {
                files.put(
                        name,
                        Files.readAllLines(file).stream()
                                .filter(line -> !line.startsWith("#"))
                                .sorted()
                                .toList()
                                .toString());
            } else if (Files.isRegularFile(file)) {
                String text = name.matches("(frames|single)/.*") ? "" : steady(Files.readString(file));
                // Ant's launcher lists the counts of several classes in no fixed order.
                files.put(
                        name,
                        text.contains(", Aborted: ") ? text.lines().sorted().collect(Collectors.joining("\n")) : text);
            }
        }
        return files;
    }

    /** Ant's launcher writes control characters that no parser takes. */
    private static InputStream readable(Path file) throws IOException {
        return new ByteArrayInputStream(
                Files.readString(file).replace("\u0001", "").getBytes(StandardCharsets.UTF_8));
    }

    private static String describe(Element element) {
        StringBuilder text = new StringBuilder(element.getTagName());
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            if (!attribute.getNodeName().matches("time|timestamp")) {
                text.append(" ").append(attribute.getNodeName()).append("=").append(steady(attribute.getNodeValue()));
            }
        }
        List<String> children = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner && !inner.getTagName().equals("properties")) {
                children.add(describe(inner));
            }
        }
        if (element.hasAttribute("aborted")) {
            Collections.sort(children);
        }
        String content = element.getElementsByTagName("*").getLength() == 0 ? steady(element.getTextContent()) : "";
        return text + " " + (isOutput(element.getTagName()) ? content.replace('\n', '|') : content) + "\n"
                + String.join("", children);
    }

    /** Without times, and without the frames of the JDK and the runners. */
    private static String steady(String text) {
        return text.replaceAll("(?m)^\\s+(at (?!four|three|five)|\\.\\.\\. \\d+ more).*\\R", "")
                .replaceAll("(took|elapsed:) [\\d.,]+ (milli )?sec", "$1")
                .replaceAll("@\\p{XDigit}{5,}|error at LeadPipe.*\\R", "");
    }
}
