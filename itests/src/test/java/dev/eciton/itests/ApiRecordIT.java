package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import dev.eciton.itests.support.Locations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

/**
 * Compares each exported package with its record in {@code build/api}, by bnd's rules of semantic versioning.
 * docs/api.md says how to update a record.
 */
class ApiRecordIT {
    private static final Path RECORDS = Locations.root().resolve("build/api");

    private final DiffPluginImpl differ = new DiffPluginImpl();

    @Test
    void noExportedPackageBreaksItsRecord() throws Exception {
        Map<String, Tree> exported = exportedPackages();
        assertThat(exported).containsKeys("dev.eciton.api", "dev.eciton.types");
        try (Stream<Path> files = Files.list(RECORDS)) {
            assertThat(exported.keySet())
                    .as("a recorded package must stay")
                    .containsAll(files.map(file -> file.getFileName().toString().replace(".txt", ""))
                            .toList());
        }
        for (Map.Entry<String, Tree> current : exported.entrySet()) {
            Path record = RECORDS.resolve(current.getKey() + ".txt");
            if (Files.exists(record)) {
                assertThat(breaches(current.getValue(), read(Files.readString(record))))
                        .as(current.getKey())
                        .isEmpty();
            }
            if (Boolean.getBoolean("api.record")) {
                Files.writeString(record, write(current.getValue()));
            }
            assertThat(Files.exists(record) && Files.readString(record).equals(write(current.getValue())))
                    .as("%s is up to date; record it with -Dapi.record=true", record.getFileName())
                    .isTrue();
        }
    }

    @Test
    void aRemovedMethodAndAnUnversionedAdditionAreBreaches() throws Exception {
        String record = write(exportedPackages().get("dev.eciton.api"));
        String without = record.replaceFirst("(?m)^  METHOD perform\\(\\).*\n(   .*\n)*", "");
        assertThat(breaches(read(record), read(record))).isEmpty();
        assertThat(breaches(read(without), read(record))).anyMatch(line -> line.contains("perform()"));
        assertThat(breaches(read(record), read(without))).anyMatch(line -> line.contains("minor version"));
    }

    private static List<String> breaches(Tree now, Tree recorded) {
        List<String> found = new ArrayList<>();
        Diff diff = now.diff(recorded);
        collect(diff, "", found);
        Version before = versionOf(recorded);
        if (found.isEmpty()
                && diff.getDelta() == Delta.MINOR
                && versionOf(now).compareTo(new Version(before.getMajor(), before.getMinor() + 1, 0)) < 0) {
            found.add("an addition needs a higher minor version than " + before);
        }
        return found;
    }

    private static void collect(Diff diff, String path, List<String> found) {
        if (diff.getDelta() == Delta.MAJOR) {
            for (Diff child : diff.getChildren()) {
                boolean added = child.getDelta() == Delta.ADDED;
                if ((added && child.getNewer().ifAdded() == Delta.MAJOR)
                        || (child.getDelta() == Delta.REMOVED
                                && child.getOlder().ifRemoved() == Delta.MAJOR)) {
                    found.add(path + " " + child.getDelta() + " " + child.getType() + " " + child.getName());
                }
                collect(child, path + " " + child.getName(), found);
            }
        }
    }

    private static Version versionOf(Tree exported) {
        return Arrays.stream(exported.getChildren())
                .filter(child -> child.getType() == Type.VERSION)
                .map(child -> Version.parseVersion(child.getName()))
                .findFirst()
                .orElse(Version.emptyVersion);
    }

    /** The packages that Eciton's jars export at version 1 or later. Those below 1 are between its own bundles. */
    private Map<String, Tree> exportedPackages() throws Exception {
        Map<String, Tree> packages = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Locations.distribution(), 2)) {
            for (Path file : files.filter(path -> path.getFileName()
                            .toString()
                            .matches("dev\\.eciton\\..*(?<!sources|javadoc|ant\\.bridge)\\.jar"))
                    .toList()) {
                try (Jar jar = new Jar(file.toFile())) {
                    Tree api = differ.tree(jar).get("<api>");
                    for (Tree exported : api == null ? new Tree[0] : api.getChildren()) {
                        if (exported.getName().startsWith("dev.eciton.")
                                && versionOf(exported).getMajor() >= 1) {
                            packages.put(exported.getName(), read(write(exported)));
                        }
                    }
                }
            }
        }
        return packages;
    }

    /** A line for each node, indented by its depth, with what adding and removing it would mean. */
    private static String write(Tree tree) {
        StringBuilder text = new StringBuilder();
        write(tree, "", text);
        return text.toString();
    }

    private static void write(Tree node, String indent, StringBuilder text) {
        if (node.getType() == Type.ANNOTATED || node.getType() == Type.CLASS_VERSION || isObjects(node)) {
            return;
        }
        text.append(indent)
                .append(node.getType())
                .append(' ')
                .append(node.getName())
                .append('\t')
                .append(node.ifAdded())
                .append('/')
                .append(node.ifRemoved())
                .append('\n');
        for (Tree child : node.getChildren()) {
            write(child, indent + " ", text);
        }
    }

    private static boolean isObjects(Tree node) {
        return node.getType() == Type.METHOD
                && node.getName()
                        .matches(
                                "(wait|notify|notifyAll|getClass|finalize|hashCode|toString)\\((long(,int)?)?\\)|equals\\(java.lang.Object\\)");
    }

    private Tree read(String text) throws Exception {
        Deque<String> lines = new ArrayDeque<>(text.lines().toList());
        return differ.deserialize(read(lines, 0));
    }

    private static Tree.Data read(Deque<String> lines, int depth) {
        Matcher line = Pattern.compile(" *(\\w+) (.*)\t(\\w+)/(\\w+)").matcher(lines.remove());
        assertThat(line.matches()).as("a well-formed record").isTrue();
        Tree.Data node = new Tree.Data();
        node.type = Type.valueOf(line.group(1));
        node.name = line.group(2);
        node.add = Delta.valueOf(line.group(3));
        node.rem = Delta.valueOf(line.group(4));
        List<Tree.Data> children = new ArrayList<>();
        while (!lines.isEmpty() && lines.peek().startsWith(" ".repeat(depth + 1))) {
            children.add(read(lines, depth + 1));
        }
        node.children = children.toArray(Tree.Data[]::new);
        return node;
    }
}
