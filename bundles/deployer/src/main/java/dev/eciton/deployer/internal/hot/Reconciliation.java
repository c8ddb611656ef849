package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.internal.content.Content;
import dev.eciton.deployer.internal.store.Disk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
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
 * Makes the next generation, as a transaction. Each round installs the chosen contents beside what is in service and
 * resolves them, stops what they replace if no build holds it, starts them, and makes their components. On a failure
 * it moves one library on to its next choice, which starts again what was stopped for it. A bundle is kept if its
 * content and all that it is wired to are; otherwise it is installed anew, which is how a replaced exporter reaches its
 * importers.
 */
final class Reconciliation {
    private final RevisionManager manager;
    private final List<Choice> choices;
    private final Generation previous;
    private final List<Revision> inService;
    private final @Nullable DataAreas data;
    private final List<Revision> staged = new ArrayList<>();

    /**
     * Prepares a change.
     *
     * @param data null if the bundles' data is not to be kept
     */
    Reconciliation(RevisionManager manager, List<Choice> choices, Generation previous, @Nullable DataAreas data) {
        this.manager = manager;
        this.choices = choices;
        this.previous = previous;
        this.inService = previous.revisions();
        this.data = data;
    }

    Generation run() {
        try {
            Map<Choice, Revision> chosen;
            do {
                chosen = install();
            } while (chosen == null || !resolve(chosen) || !start(chosen) || !makeComponents(chosen));
            markAntUsers(chosen);
            List<Generation.Entry> entries = new ArrayList<>();
            for (Choice choice : choices) {
                entries.add(choice.toEntry(chosen.get(choice)));
            }
            return new Generation(entries, manager);
        } finally {
            manager.release(staged);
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
        manager.release(spent);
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
        Revision revision = manager.install(content);
        revision.hold();
        staged.add(revision);
        return revision;
    }

    private static Optional<Revision> find(List<Revision> revisions, Content content) {
        return revisions.stream()
                .filter(revision -> revision.content().key().equals(content.key())
                        && revision.content().form() == content.form()
                        && !revision.isStale()
                        && !revision.isFaulty())
                .findFirst();
    }

    private boolean dropOutdated(Map<Choice, Revision> chosen, List<Bundle> changed) {
        Set<Bundle> bundles = chosen.values().stream().map(Revision::bundle).collect(Collectors.toSet());
        return chosen.values()
                .removeIf(revision -> revision.content().isBundle()
                        && inService.contains(revision)
                        && (!bundles.containsAll(manager.providers(revision))
                                || changed.stream().anyMatch(other -> Wires.affects(other, revision.bundle()))));
    }

    /** One failure drags down those that depend on it, so only a root is rejected; first one that can fall back. */
    private boolean resolve(Map<Choice, Revision> chosen) {
        manager.resolve(chosen.values());
        Map<Choice, Revision> unresolved = new LinkedHashMap<>(chosen);
        unresolved
                .values()
                .removeIf(revision -> revision.bundle().getState() != Bundle.INSTALLED || !staged.contains(revision));
        if (unresolved.isEmpty()) {
            return true;
        }
        Map<Choice, List<String>> missing = new LinkedHashMap<>();
        unresolved.forEach((choice, revision) -> missing.put(choice, manager.missing(revision)));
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
                        : manager.start(Objects.requireNonNull(unresolved.get(culprit)), running(chosen, null))
                                .orElse("it cannot be resolved"));
        return false;
    }

    private boolean start(Map<Choice, Revision> chosen) {
        retire(chosen);
        chosen.values().forEach(manager::prepare);
        for (Map.Entry<Choice, Revision> entry : chosen.entrySet()) {
            Revision revision = entry.getValue();
            Optional<String> problem = revision.isStarted()
                    ? Optional.empty()
                    : restoreData(revision).or(() -> manager.start(revision, running(chosen, revision)));
            if (problem.isPresent()) {
                entry.getKey().rejectStarted(problem.get());
                return false;
            }
        }
        return true;
    }

    /** Has the bundles that leave hand on their data, and all else that they have unless a build holds them. */
    private void retire(Map<Choice, Revision> chosen) {
        for (int i = inService.size() - 1; i >= 0; i--) {
            Revision revision = inService.get(i);
            if (revision.content().isBundle() && revision.isStarted() && !chosen.containsValue(revision)) {
                if (!previous.isLeased() && revision.holders() == 1) {
                    manager.stop(revision, running(chosen, null));
                }
                if (data != null) {
                    data.save(revision);
                }
            }
        }
    }

    private Optional<String> restoreData(Revision revision) {
        try {
            if (data != null && staged.contains(revision)) {
                data.restore(revision);
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("its data cannot be restored: " + Disk.describe(e));
        }
    }

    /** A faulty bundle gives way to any other revision or version of it. With none, the rest of it serves. */
    private boolean makeComponents(Map<Choice, Revision> chosen) {
        for (Map.Entry<Choice, Revision> entry : chosen.entrySet()) {
            Choice choice = entry.getKey();
            Revision revision = entry.getValue();
            if (!staged.contains(revision) || !hasComponents(revision) || choice.isProven()) {
                continue;
            }
            boolean replaceable = choice.hasFallback() || hasOtherVersion(revision, chosen.values());
            Optional<String> objection = choice.objection(
                    manager.check(revision, replaceable || !revision.content().isLazy(), running(chosen, null)));
            if (objection.isPresent() && (replaceable || revision.isBusy())) {
                choice.rejectStarted(objection.get());
                return false;
            } else if (objection.isPresent()) {
                choice.note(objection.get());
                revision.markFaulty();
            }
        }
        return true;
    }

    private static boolean hasComponents(Revision revision) {
        return !revision.content().isFragment()
                && revision.content().isBundle()
                && revision.bundle().getHeaders("").get(ComponentCheck.HEADER) != null;
    }

    private static boolean hasOtherVersion(Revision revision, Collection<Revision> all) {
        return all.stream()
                .anyMatch(other -> other != revision
                        && other.bundle()
                                .getSymbolicName()
                                .equals(revision.bundle().getSymbolicName()));
    }

    /** The chosen revisions that run by now, and one that is about to, for code that asks in the midst of the change. */
    private Generation running(Map<Choice, Revision> chosen, @Nullable Revision starting) {
        return new Generation(
                chosen.values().stream()
                        .filter(revision -> revision.isStarted() || revision == starting)
                        .map(revision -> new Generation.Entry(
                                revision.describe(Optional.empty()), revision, false, staged.contains(revision)))
                        .toList(),
                manager);
    }

    /** Marks the bundles that need Ant's packages, themselves or through one that they are wired to. */
    private void markAntUsers(Map<Choice, Revision> chosen) {
        Set<Bundle> users = new HashSet<>();
        boolean grown = true;
        while (grown) {
            grown = false;
            for (Revision revision : chosen.values()) {
                Bundle bundle = revision.bundle();
                if (revision.content().isBundle()
                        && (Wires.needsAnt(bundle) || !Collections.disjoint(users, manager.providers(revision)))) {
                    grown |= users.add(bundle);
                }
            }
        }
        chosen.forEach((choice, revision) -> choice.setNeedsAnt(users.contains(revision.bundle())));
    }
}
