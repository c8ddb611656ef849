package dev.eciton.tools.internal.report;

import dev.eciton.api.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The first project's targets, and the chain of dependencies among them that took longest. */
final class TargetGraph {
    private static final Comparator<Node> BY_CHAIN = Comparator.comparingLong(node -> node.chain);

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Node> criticalPath = new ArrayList<>();

    /** A target, with all its runs. */
    static final class Node {
        final String name;
        final List<Node> dependencies;
        final long duration;
        final boolean ran;
        final boolean failed;
        private final @Nullable Node slowestDependency;
        private final long chain;

        private Node(String name, List<Node> dependencies, List<Span> runs) {
            this.name = name;
            this.dependencies = dependencies;
            duration = runs.stream().mapToLong(Span::duration).sum();
            ran = !runs.isEmpty();
            failed = runs.stream().anyMatch(Span::failed);
            slowestDependency = dependencies.stream().max(BY_CHAIN).orElse(null);
            chain = duration + (slowestDependency == null ? 0 : slowestDependency.chain);
        }
    }

    /** Takes the targets in dependency order, and the runs of each by its name. */
    TargetGraph(List<Target> plan, Map<String, List<Span>> runs) {
        for (Target target : plan) {
            List<Node> dependencies = target.getDependencyNames().stream()
                    .map(nodes::get)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            String name = target.getName();
            nodes.putIfAbsent(name, new Node(name, dependencies, runs.getOrDefault(name, List.of())));
        }
        Node last =
                nodes.values().stream().filter(node -> node.ran).max(BY_CHAIN).orElse(null);
        for (Node node = last; node != null; node = node.slowestDependency) {
            criticalPath.add(node);
        }
        Collections.reverse(criticalPath);
    }

    /** Each node after its dependencies. */
    List<Node> nodes() {
        return List.copyOf(nodes.values());
    }

    List<Node> criticalPath() {
        return criticalPath;
    }
}
