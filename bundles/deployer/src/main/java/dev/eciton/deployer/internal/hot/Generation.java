package dev.eciton.deployer.internal.hot;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.content.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * The libraries as they stood between two changes of the deploy folders. Its bundles are wired only to each other and
 * to the container's, so to hold it is to hold all that they need. Thread-safe.
 */
public final class Generation {
    private final List<Entry> entries;
    private final RevisionManager manager;
    private final List<DeployedLibrary> all;
    private final List<DeployedLibrary> withoutAnt;
    private final AtomicInteger holders = new AtomicInteger(1);

    /**
     * One library.
     *
     * @param needsAnt whether it is a bundle that cannot resolve without Ant's packages
     * @param onTrial whether it has yet to prove that it can serve
     */
    record Entry(DeployedLibrary library, @Nullable Revision revision, boolean needsAnt, boolean onTrial) {}

    /** Whoever makes it holds it. */
    Generation(List<Entry> entries, RevisionManager manager) {
        this.entries = entries;
        this.manager = manager;
        this.all = entries.stream().map(Entry::library).toList();
        this.withoutAnt = entries.stream()
                .filter(entry -> !entry.needsAnt())
                .map(Entry::library)
                .toList();
        revisions().forEach(Revision::hold);
    }

    /** A build without the bridge does not get the bundles that need Ant, nor hear of their problems. */
    public List<DeployedLibrary> libraries(boolean withBridge) {
        return withBridge ? all : withoutAnt;
    }

    public ClassSpace classSpace(DeployedLibrary library, @Nullable Bundle bridge) {
        return manager.classSpace(revisionOf(library), bridge);
    }

    /** The classes that a library offers to builds. Those of an artifact's dependencies are not among them. */
    public ClassSpace publicClassSpace(DeployedLibrary library, @Nullable Bundle bridge) {
        Revision revision = revisionOf(library);
        ClassSpace classes = manager.classSpace(revision, bridge);
        Content content = revision.content();
        return content.artifact() && content.jars().size() > 1 ? new MainJarSpace(classes, content.main()) : classes;
    }

    private Revision revisionOf(DeployedLibrary library) {
        return Objects.requireNonNull(entries.get(all.indexOf(library)).revision());
    }

    /** Whether a bundle is a wrapped library of this generation. */
    public boolean holdsVariant(Bundle bundle) {
        return revisions().stream()
                .anyMatch(revision ->
                        !revision.content().isBundle() && revision.bundles().contains(bundle));
    }

    public boolean isOnTrial(long bundleId) {
        return entries.stream()
                .anyMatch(entry -> entry.onTrial() && entry.library().bundleId().orElse(-1) == bundleId);
    }

    List<Revision> revisions() {
        List<Revision> revisions = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.revision() != null) {
                revisions.add(entry.revision());
            }
        }
        return revisions;
    }

    /** Whether anyone but its maker holds it. */
    boolean isLeased() {
        return holders.get() > 1;
    }

    Generation hold() {
        holders.incrementAndGet();
        return this;
    }

    public void release() {
        if (holders.decrementAndGet() == 0) {
            manager.release(revisions());
        }
    }
}
