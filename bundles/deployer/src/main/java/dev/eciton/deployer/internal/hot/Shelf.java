package dev.eciton.deployer.internal.hot;

import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.store.JarStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The libraries of the deploy folders, brought up to date whenever they are asked for. Thread-safe. */
public final class Shelf {
    private final BundleContext context;
    private final JarStore store;
    private final LastGood lastGood;
    private final Assembly assembly;
    private Map<Path, Slot> slots = Map.of();
    private Generation current;
    private long container;
    private boolean complete;

    public Shelf(BundleContext context, JarStore store, LastGood lastGood, Assembly assembly) {
        this.context = context;
        this.store = store;
        this.lastGood = lastGood;
        this.assembly = assembly;
        this.current = new Generation(List.of(), assembly);
        lastGood.prune();
    }

    /** The libraries as the folders hold them now. The caller releases them. */
    public synchronized Generation lease(List<Path> folders) {
        update(folders);
        return current.hold();
    }

    synchronized List<DeployedLibrary> update(List<Path> folders) {
        // An interrupt would close the channels that jars are read through, and make good ones look damaged.
        boolean interrupted = Thread.interrupted();
        try {
            Map<Path, List<Path>> found = DeployScan.libraries(folders);
            boolean changed = !complete;
            complete = false;
            changed |= scan(found);
            if (changed || needsAnotherTry()) {
                rebuild(found);
            }
            complete = true;
            return current.libraries(true);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean scan(Map<Path, List<Path>> found) {
        boolean changed = !List.copyOf(found.keySet()).equals(List.copyOf(slots.keySet()));
        Map<Path, Slot> now = new LinkedHashMap<>();
        for (Map.Entry<Path, List<Path>> library : found.entrySet()) {
            Slot known = slots.get(library.getKey());
            Slot slot = known != null ? known : new Slot(library.getKey());
            if (!slot.isUnchanged(library.getValue())) {
                changed |= slot.look(library.getValue(), store, lastGood);
            }
            now.put(slot.file(), slot);
        }
        for (Path file : slots.keySet()) {
            if (!now.containsKey(file)) {
                lastGood.forget(file);
            }
        }
        slots = now;
        return changed;
    }

    /** The container may have uninstalled a library, or installed what one lacked. */
    private boolean needsAnotherTry() {
        for (Revision revision : current.revisions()) {
            if (revision.isUninstalled()) {
                return true;
            }
        }
        for (DeployedLibrary library : current.libraries(true)) {
            if (library.problem().isPresent()) {
                return container != containerState();
            }
        }
        return false;
    }

    private long containerState() {
        long state = 0;
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getBundleId() != 0 && !Installer.manages(bundle)) {
                state += 31 * bundle.getLastModified() + bundle.getBundleId();
            }
        }
        return state;
    }

    private void rebuild(Map<Path, List<Path>> found) {
        container = containerState();
        Map<Path, Revision> serving = new HashMap<>();
        current.revisions().forEach(revision -> serving.put(revision.content().file(), revision));
        List<Choice> choices = new ArrayList<>();
        found.forEach((file, jars) -> {
            Slot slot = Objects.requireNonNull(slots.get(file));
            if (slot.content()
                    .filter(content -> content.jars().stream().anyMatch(jar -> !Files.exists(jar.copy())))
                    .isPresent()) {
                // The cache was trimmed or deleted.
                slot.look(jars, store, lastGood);
            }
            Revision before = serving.get(file);
            choices.add(new Choice(
                    slot,
                    () -> before != null && !before.isUninstalled()
                            ? Optional.of(before.content())
                            : lastGood.load(file)));
        });
        Generation next = new Reconciliation(assembly, choices, current.revisions()).run();
        Generation previous = current;
        current = next;
        next.revisions().forEach(revision -> lastGood.save(revision.content()));
        previous.release();
    }
}
