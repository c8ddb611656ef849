package dev.eciton.types.internal.scan;

import dev.eciton.types.internal.text.PathText;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a set of path patterns after some folders. The patterns share a tree of their parts, so a step costs
 * the same however many literal patterns there are. Immutable.
 */
public final class PathMatcher {
    /** The first part of an absolute path or pattern. No file has this name. */
    private static final String ROOT = "/";

    private static final String SLASHES = "/\\";
    private static final List<String> NO_ENTRIES = List.of(".", "..", ROOT);

    private final List<Node> nodes;
    private final boolean caseSensitive;

    private PathMatcher(List<Node> nodes, boolean caseSensitive) {
        this.nodes = nodes;
        this.caseSensitive = caseSensitive;
    }

    /** Compiles patterns with either kind of slash. One that ends in a slash stands for all below it. */
    public static PathMatcher of(Collection<String> patterns, boolean caseSensitive) {
        Node root = new Node(false);
        for (String pattern : patterns) {
            Node node = root;
            String whole = pattern.endsWith("/") || pattern.endsWith("\\") ? pattern.concat("**") : pattern;
            for (String part : parts(caseSensitive ? whole : Glob.fold(whole), SLASHES)) {
                node = node.child(part);
            }
            node.last = true;
        }
        List<Node> start = new ArrayList<>();
        enter(root, start);
        return new PathMatcher(start, caseSensitive);
    }

    private static List<String> parts(String path, String slashes) {
        List<String> parts = PathText.words(path, slashes);
        if (!path.isEmpty() && slashes.indexOf(path.charAt(0)) >= 0) {
            parts.add(0, ROOT);
        }
        return parts;
    }

    private static void enter(Node node, List<Node> into) {
        if (!into.contains(node)) {
            into.add(node);
            if (node.anyDepth != null) {
                enter(node.anyDepth, into);
            }
        }
    }

    /** The matcher for what lies below a name. */
    public PathMatcher step(String name) {
        if (nodes.isEmpty()) {
            return this;
        }
        String key = caseSensitive ? name : Glob.fold(name);
        List<Node> next = new ArrayList<>(4);
        for (Node node : nodes) {
            if (node.repeats) {
                enter(node, next);
            }
            Node literal = node.literals.get(key);
            if (literal != null) {
                enter(literal, next);
            }
            for (int i = 0; i < node.globs.size(); i++) {
                if (Glob.matches(node.globs.get(i), key)) {
                    enter(node.afterGlobs.get(i), next);
                }
            }
        }
        return new PathMatcher(next, caseSensitive);
    }

    /** Whether a pattern ends here. */
    public boolean matches() {
        for (Node node : nodes) {
            if (node.last) {
                return true;
            }
        }
        return false;
    }

    /** Whether a pattern ends here without the help of a final {@code **}. */
    boolean matchesExactly() {
        return nodes.stream().anyMatch(node -> node.last && !node.repeats);
    }

    /** Whether a path from here, with slashes or the platform's separators, matches. */
    public boolean matches(String path) {
        PathMatcher matcher = this;
        for (String part : parts(path, File.separatorChar == '/' ? "/" : SLASHES)) {
            matcher = matcher.step(part);
        }
        return matcher.matches();
    }

    /** Whether something below could match. */
    public boolean mayMatchBelow() {
        for (Node node : nodes) {
            if (node.repeats || !node.literals.isEmpty() || !node.globs.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Whether everything below matches. */
    public boolean matchesAllBelow() {
        for (Node node : nodes) {
            if (node.repeats && node.last) {
                return true;
            }
        }
        return false;
    }

    /** The only names that can lead to a match, or null if a folder must be listed to find them. */
    @Nullable
    Set<String> literalNames() {
        Set<String> names = new HashSet<>();
        for (Node node : nodes) {
            if (!caseSensitive || node.repeats || !node.globs.isEmpty()) {
                return null;
            }
            names.addAll(node.literals.keySet());
        }
        names.removeAll(NO_ENTRIES);
        return names;
    }

    private static final class Node {
        private final boolean repeats;
        private final Map<String, Node> literals = new HashMap<>();
        private final List<String> globs = new ArrayList<>();
        private final List<Node> afterGlobs = new ArrayList<>();
        private @Nullable Node anyDepth;
        private boolean last;

        Node(boolean repeats) {
            this.repeats = repeats;
        }

        Node child(String part) {
            if (part.equals("**")) {
                if (repeats) {
                    return this;
                }
                if (anyDepth == null) {
                    anyDepth = new Node(true);
                }
                return anyDepth;
            }
            if (!Glob.hasWildcards(part)) {
                Node literal = literals.get(part);
                if (literal == null) {
                    literal = new Node(false);
                    literals.put(part, literal);
                }
                return literal;
            }
            if (!globs.contains(part)) {
                globs.add(part);
                afterGlobs.add(new Node(false));
            }
            return afterGlobs.get(globs.indexOf(part));
        }
    }
}
