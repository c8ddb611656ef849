package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Makes the next generation. Each round installs the chosen contents beside what is in service, resolves and starts
 * them, and on a failure moves one library on to its next choice. A bundle is kept if its content and all that it is
 * wired to are; otherwise it is installed anew, which is how a replaced exporter reaches its importers.
 */
final class Reconciliation {
    private final Assembly assembly;
    private final List<Choice> choices;
    private final List<Revision> inService;
    private final List<Revision> staged = new ArrayList<>();

    Reconciliation(Assembly assembly, List<Choice> choices, List<Revision> inService) {
        this.assembly = assembly;
        this.choices = choices;
        this.inService = inService;
    }

    Generation run() {
        try {
            Map<Choice, Revision> chosen;
            do {
                chosen = install();
            } while (chosen == null || !resolve(chosen) || !start(chosen));
            markAntUsers(chosen);
            List<Generation.Entry> entries = new ArrayList<>();
            for (Choice choice : choices) {
                entries.add(choice.toEntry(chosen.get(choice)));
            }
            staged.removeAll(chosen.values());
            return new Generation(entries, assembly);
        } finally {
            assembly.remove(staged);
        }
    }

    /** A revision for every choice that has a content, or null if one was rejected. */
    private @Nullable Map<Choice, Revision> install() {
        Map<Choice, Revision> chosen = new LinkedHashMap<>();
        for (Choice choice : choices) {
            choice.content()
                    .flatMap(content -> find(inService, content))
                    .ifPresent(revision -> chosen.put(choice, revision));
        }
        // What an earlier round resolved may be wired to a content that has since been rejected.
        List<Revision> spent = staged.stream()
                .filter(revision -> revision.content().isBundle())
                .toList();
        staged.removeAll(spent);
        assembly.remove(spent);
        List<Bundle> changed = new ArrayList<>();
        inService.stream()
                .filter(revision -> revision.content().isBundle() && !chosen.containsValue(revision))
                .forEach(leaving -> changed.add(leaving.bundle()));
        do {
            for (Choice choice : choices) {
                Content content = choice.content().orElse(null);
                if (content != null && !chosen.containsKey(choice)) {
                    try {
                        Revision revision = find(staged, content).orElseGet(() -> stage(content));
                        chosen.put(choice, revision);
                        if (content.isBundle()) {
                            changed.add(revision.bundle());
                            choice.setNeedsAnt(Wires.needsAnt(revision.bundle()));
                        }
                    } catch (BuildException e) {
                        choice.reject(String.valueOf(e.getMessage()));
                        return null;
                    }
                }
            }
        } while (dropOutdated(chosen, changed));
        return chosen;
    }

    private Revision stage(Content content) {
        Revision revision = assembly.install(content);
        staged.add(revision);
        return revision;
    }

    private static Optional<Revision> find(List<Revision> revisions, Content content) {
        return revisions.stream()
                .filter(revision -> revision.content().key().equals(content.key()) && !revision.isUninstalled())
                .findFirst();
    }

    private boolean dropOutdated(Map<Choice, Revision> chosen, List<Bundle> changed) {
        Set<Bundle> bundles = chosen.values().stream().map(Revision::bundle).collect(Collectors.toSet());
        return chosen.values()
                .removeIf(revision -> revision.content().isBundle()
                        && inService.contains(revision)
                        && (!bundles.containsAll(Wires.providers(revision.bundle()))
                                || changed.stream().anyMatch(other -> Wires.affects(other, revision.bundle()))));
    }

    /** One failure drags down those that depend on it, so only a root is rejected; first one that can fall back. */
    private boolean resolve(Map<Choice, Revision> chosen) {
        assembly.resolve(chosen.values());
        Map<Choice, Revision> unresolved = new LinkedHashMap<>(chosen);
        unresolved
                .values()
                .removeIf(revision -> revision.bundle().getState() != Bundle.INSTALLED || !staged.contains(revision));
        if (unresolved.isEmpty()) {
            return true;
        }
        Map<Choice, List<String>> missing = new LinkedHashMap<>();
        unresolved.forEach((choice, revision) -> missing.put(choice, assembly.missing(revision)));
        missing.values().removeIf(List::isEmpty);
        Set<Choice> suspects = missing.isEmpty() ? unresolved.keySet() : missing.keySet();
        Choice culprit = suspects.stream()
                .filter(Choice::hasFallback)
                .findFirst()
                .orElse(suspects.iterator().next());
        List<String> needs = missing.get(culprit);
        culprit.reject(
                needs != null
                        ? "it needs " + String.join(" and ", needs) + ", which no bundle provides"
                        : assembly.start(Objects.requireNonNull(unresolved.get(culprit)))
                                .orElse("it cannot be resolved"));
        return false;
    }

    private boolean start(Map<Choice, Revision> chosen) {
        for (Map.Entry<Choice, Revision> entry : chosen.entrySet()) {
            Revision revision = entry.getValue();
            if (!revision.isStarted()) {
                Optional<String> problem = assembly.start(revision);
                if (problem.isPresent()) {
                    entry.getKey().reject(problem.get());
                    return false;
                }
                revision.markStarted();
            }
        }
        return true;
    }

    /** Marks the bundles that need Ant's packages, themselves or through one that they are wired to. */
    private static void markAntUsers(Map<Choice, Revision> chosen) {
        Set<Bundle> users = new HashSet<>();
        boolean grown = true;
        while (grown) {
            grown = false;
            for (Revision revision : chosen.values()) {
                Bundle bundle = revision.bundle();
                if (revision.content().isBundle()
                        && (Wires.needsAnt(bundle) || !Collections.disjoint(users, Wires.providers(bundle)))) {
                    grown |= users.add(bundle);
                }
            }
        }
        chosen.forEach((choice, revision) -> choice.setNeedsAnt(users.contains(revision.bundle())));
    }
}
