package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.content.Content;
import dev.eciton.deployer.internal.content.DeployScan;
import dev.eciton.deployer.internal.content.LastGood;
import dev.eciton.deployer.internal.content.LibraryFile;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.internal.store.JarStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * The libraries of the deploy folders, brought up to date whenever they are asked for. One thread makes a change while
 * others wait for it. The libraries' own code runs as {@link Callouts}, and waits for nothing. Thread-safe.
 */
public final class DeployedLibraries {
    /** How often one update follows what starting libraries themselves deploy. */
    private static final int MOST_ROUNDS = 10;

    private final JarStore store;
    private final LastGood lastGood;
    private final DataAreas data;
    private final RevisionManager manager;
    private final RetryConditions retry;
    private final ReentrantLock turn = new ReentrantLock();
    private final AtomicInteger leases = new AtomicInteger();
    private final AtomicBoolean changedMeanwhile = new AtomicBoolean();
    private final Set<String> departed;
    private Map<Path, LibraryFile> files = Map.of();
    private volatile Generation current;
    private boolean complete;
    private boolean updating;

    public DeployedLibraries(
            BundleContext context,
            Installer installer,
            JarStore store,
            LastGood lastGood,
            DataAreas data,
            RevisionManager manager) {
        this.store = store;
        this.lastGood = lastGood;
        this.data = data;
        this.manager = manager;
        this.retry = new RetryConditions(context, installer);
        this.current = new Generation(List.of(), manager);
        this.departed = lastGood.prune();
        manager.setInService(this::holdCurrent, this::bequeath);
    }

    /** The call of a library's code that the present thread works for, if any. */
    public Callouts.@Nullable Call caller() {
        return manager.callouts().current();
    }

    /** The libraries as the folders hold them now, or as they run while the caller is one that starts or stops. */
    public Generation lease(List<Path> folders, Callouts.@Nullable Call caller) {
        Generation meanwhile = meanwhile(caller);
        if (meanwhile != null) {
            leases.incrementAndGet();
            return meanwhile;
        }
        return exclusively(() -> {
            update(folders);
            leases.incrementAndGet();
            return holdCurrent();
        });
    }

    /** Ends a lease. The last one saves the bundles' data, so that little is lost if the process is killed. */
    public void release(Generation generation) {
        generation.release();
        if (leases.decrementAndGet() == 0 && turn.tryLock()) {
            try {
                if (!updating) {
                    current.revisions().forEach(data::save);
                }
            } finally {
                turn.unlock();
            }
        }
    }

    /** Passes on what a revision wrote to its data area after it was replaced, while builds still held it. */
    private void bequeath(Revision leaving) {
        Generation present = holdCurrent();
        try {
            String name = leaving.bundle().getSymbolicName();
            List<Revision> heirs = present.revisions().stream()
                    .filter(heir -> heir.content().isBundle()
                            && heir.bundle().getSymbolicName().equals(name))
                    .toList();
            if (present.libraries(true).stream()
                    .anyMatch(library -> library.name().equals(name))) {
                data.bequeath(leaving, heirs);
            }
        } finally {
            present.release();
        }
    }

    /** What a caller gets that a change is waiting for: a library's code, or a listener of the framework. */
    @Nullable
    Generation meanwhile(Callouts.@Nullable Call caller) {
        if (turn.isHeldByCurrentThread() && updating) {
            return holdCurrent();
        }
        return caller == null ? null : caller.lease();
    }

    /** Has the change that is under way look at the folders once more. */
    void noteChange() {
        changedMeanwhile.set(true);
    }

    private synchronized Generation holdCurrent() {
        return current.hold();
    }

    private synchronized Generation replaceCurrent(Generation next) {
        Generation previous = current;
        current = next;
        return previous;
    }

    <T> T exclusively(Supplier<T> work) {
        turn.lock();
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }

    /** The caller has the turn. */
    List<DeployedLibrary> update(List<Path> folders) {
        // An interrupt would close the channels that jars are read through, and make good ones look damaged.
        boolean interrupted = Thread.interrupted();
        updating = true;
        try {
            int round = 0;
            do {
                Map<Path, List<Path>> found = DeployScan.libraries(folders);
                boolean changed = !complete;
                complete = false;
                changed |= scan(found);
                if (changed || needsAnotherTry()) {
                    rebuild(found);
                }
                complete = true;
            } while (changedMeanwhile.getAndSet(false) && ++round < MOST_ROUNDS);
            return current.libraries(true);
        } finally {
            updating = false;
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean scan(Map<Path, List<Path>> found) {
        boolean changed = !List.copyOf(found.keySet()).equals(List.copyOf(files.keySet()));
        Map<Path, LibraryFile> now = new LinkedHashMap<>();
        for (Map.Entry<Path, List<Path>> library : found.entrySet()) {
            LibraryFile known = files.get(library.getKey());
            LibraryFile file = known != null ? known : new LibraryFile(library.getKey());
            if (!file.isUnchanged(library.getValue())) {
                changed |= file.look(library.getValue(), store, lastGood);
            }
            now.put(file.file(), file);
        }
        for (DeployedLibrary library : current.libraries(true)) {
            if (!now.containsKey(library.file())) {
                lastGood.forget(library.file());
                departed.add(library.name());
            }
        }
        files = now;
        return changed;
    }

    private boolean needsAnotherTry() {
        for (Revision revision : current.revisions()) {
            if (revision.isStale()) {
                return true;
            }
        }
        for (DeployedLibrary library : current.libraries(true)) {
            if (library.problem().isPresent()) {
                return retry.areMet(leases.get() > 0);
            }
        }
        return false;
    }

    private void rebuild(Map<Path, List<Path>> found) {
        boolean building = leases.get() > 0;
        Map<Path, Choice> choices = new LinkedHashMap<>();
        found.forEach((file, jars) -> choices.put(file, choose(Objects.requireNonNull(files.get(file)), jars)));
        List<Choice> all = List.copyOf(choices.values());
        if (all.stream()
                .anyMatch(choice -> choice.content().filter(Content::isBundle).isPresent())) {
            // Before the container's state is noted, or their arrival would be a reason to try again.
            manager.startServices();
        }
        retry.noteBefore();
        Generation next = new Reconciliation(manager, all, current, data).run();
        next.revisions().forEach(Revision::markServed);
        Generation previous = replaceCurrent(next);
        for (Revision revision : next.revisions()) {
            Choice choice =
                    Objects.requireNonNull(choices.get(revision.content().file()));
            if (!revision.isFaulty()) {
                lastGood.save(revision.content(), revision.bundle().getSymbolicName(), choice.satisfiedComponents());
            }
        }
        choices.forEach((file, choice) -> {
            if (choice.hung()) {
                Objects.requireNonNull(files.get(file)).markHung();
            }
        });
        previous.release();
        retry.noteAfter(all, building);
        forgetDeparted(next.libraries(true));
    }

    /** A jar that cannot be read may be the successor of one that has gone, so the data waits until all can be. */
    private void forgetDeparted(List<DeployedLibrary> present) {
        present.forEach(library -> departed.remove(library.name()));
        if (files.values().stream().noneMatch(file -> file.damage().isPresent())) {
            departed.forEach(data::forget);
            departed.clear();
        }
    }

    private Choice choose(LibraryFile file, List<Path> jars) {
        if (file.content()
                .filter(content -> content.jars().stream().anyMatch(jar -> !Files.exists(jar.copy())))
                .isPresent()) {
            // The cache was trimmed or deleted.
            file.look(jars, store, lastGood);
        }
        Optional<Content> serving = current.revisions().stream()
                .filter(revision -> revision.content().file().equals(file.file())
                        && !revision.content().isDemoted()
                        && !revision.isUninstalled()
                        && !revision.isFaulty())
                .findFirst()
                .map(Revision::content);
        Choice choice =
                new Choice(file.file(), file.content().orElse(null), new Recorded(file.file(), serving, lastGood));
        file.damage().ifPresent(choice::reject);
        if (file.hangs()) {
            choice.reject(RevisionManager.HUNG);
        }
        return choice;
    }

    /** A library's history: what is in service, or else what the disk has. */
    private record Recorded(Path file, Optional<Content> serving, LastGood disk) implements Choice.History {
        @Override
        public Optional<Content> lastGood() {
            return serving.or(() -> disk.load(file));
        }

        @Override
        public boolean vouchesFor(Content content) {
            return serving.filter(good -> good.key().equals(content.key())).isPresent() || disk.vouchesFor(content);
        }

        @Override
        public Set<String> satisfiedComponents() {
            return disk.satisfiedComponents(file);
        }
    }

    /**
     * Puts an artifact into service for one build, apart from all other libraries. The caller releases it.
     *
     * @throws BuildException if it cannot be
     */
    public Generation open(String coordinates, List<Path> jars) {
        List<Jar> captured = new ArrayList<>();
        try {
            for (Path jar : jars) {
                captured.add(store.capture(jar));
            }
        } catch (IOException e) {
            throw new BuildException("Cannot use " + coordinates + ": " + Disk.describe(e), e);
        }
        Content content = Content.ofArtifact(captured);
        List<Choice> choice = List.of(new Choice(content.file(), content, new Choice.History() {}));

        Generation generation = new Reconciliation(manager, choice, new Generation(List.of(), manager), null).run();
        Optional<String> problem = generation.libraries(true).get(0).problem();
        if (problem.isPresent()) {
            generation.release();
            throw new BuildException(problem.get().replace("deploy " + content.file(), "use " + coordinates));
        }
        return generation;
    }

    /** Stops the libraries and saves their data, on the calling thread, which may have the framework's locks. */
    public void stop() {
        if (turn.tryLock()) {
            updating = true;
            try {
                List<Revision> revisions = current.revisions();
                Collections.reverse(revisions);
                for (Revision revision : revisions) {
                    if (revision.content().isBundle() && !revision.isBusy()) {
                        revision.setStarted(false);
                        RevisionManager.stopBundle(revision);
                        data.save(revision);
                    }
                }
            } finally {
                updating = false;
                turn.unlock();
            }
        }
    }
}
