package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.content.Content;
import dev.eciton.deployer.internal.space.Blueprint;
import dev.eciton.deployer.internal.space.BundleSpace;
import dev.eciton.deployer.internal.space.ClassPath;
import dev.eciton.deployer.internal.space.GeneratedBundle;
import dev.eciton.deployer.internal.space.Generator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** One content of a library, installed. It is removed when the last generation that has it lets go. Thread-safe. */
final class Revision {
    private final Content content;
    private final Bundle bundle;
    private final AtomicInteger holders = new AtomicInteger();

    /** A wrapped library has one bundle for builds with the bridge and one for those without, by the bridge's id. */
    private final Map<Long, GeneratedBundle> variants = new HashMap<>();

    private @Nullable BundleSpace space;
    private volatile @Nullable BundleWiring wiring;
    private volatile @Nullable DataArea dataState;
    private volatile boolean served;
    private volatile boolean started;
    private volatile boolean busy;
    private volatile boolean faulty;

    /** For a real bundle. */
    Revision(Content content, Bundle bundle) {
        this.content = content;
        this.bundle = bundle;
    }

    /** For a wrapped library. */
    Revision(Content content, GeneratedBundle wrapper, @Nullable Bundle bridge) {
        this(content, wrapper.bundle());
        variants.put(idOf(bridge), wrapper);
        started = true;
    }

    private static long idOf(@Nullable Bundle bridge) {
        return bridge == null ? -1 : bridge.getBundleId();
    }

    /** The content, in copies that last as long as the revision. */
    Content content() {
        return content;
    }

    Bundle bundle() {
        return bundle;
    }

    boolean isStarted() {
        return started;
    }

    void setStarted(boolean running) {
        started = running;
    }

    /** Whether its code is being called, so that the framework would make anyone wait who removed it. */
    boolean isBusy() {
        return busy;
    }

    void setBusy(boolean called) {
        busy = called;
    }

    /** Whether one of its components cannot be made. It serves only for want of anything better. */
    boolean isFaulty() {
        return faulty;
    }

    void markFaulty() {
        faulty = true;
    }

    /** What its data area held when it was last restored or saved; null if that is not kept. */
    @Nullable
    DataArea dataState() {
        return dataState;
    }

    void setDataState(DataArea state) {
        dataState = state;
    }

    /** Whether it has been in service for a deploy folder, and not only on trial. */
    boolean hasServed() {
        return served;
    }

    void markServed() {
        served = true;
    }

    boolean isUninstalled() {
        return bundle.getState() == Bundle.UNINSTALLED;
    }

    /** Whether the container has uninstalled it, or refreshed it and so given it another class loader. */
    boolean isStale() {
        BundleWiring known = wiring;
        return isUninstalled() || (known != null && !known.isCurrent());
    }

    DeployedLibrary describe(Optional<String> problem) {
        return new DeployedLibrary(
                content.file(),
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                OptionalLong.of(bundle.getBundleId()),
                content.antlibs(),
                problem);
    }

    synchronized ClassSpace classSpace(@Nullable Bundle bridge, Generator generator) {
        if (!content.isBundle()) {
            return variants.computeIfAbsent(
                    idOf(bridge),
                    id -> generator.generate(new Blueprint(
                            Blueprint.Role.TASKS,
                            ClassPath.ofJars(content.jars()),
                            bundle.getSymbolicName(),
                            bundle.getVersion(),
                            bridge,
                            null)));
        }
        if (space == null) {
            BundleWiring resolved = bundle.adapt(BundleWiring.class);
            if (resolved == null) {
                throw new BuildException(
                        "Bundle " + bundle.getSymbolicName() + " of " + content.file() + " is no longer resolved");
            }
            wiring = resolved;
            List<BundleWire> hosts = resolved.getRequiredWires(BundleRevision.HOST_NAMESPACE);
            space = new BundleSpace(
                    hosts.isEmpty() ? bundle : hosts.get(0).getProvider().getBundle(), content.jars());
            if (hosts.isEmpty() && (!content.antlibs().isEmpty() || content.form() == Content.Form.COMPOSITE)) {
                generator.adopt(space);
            }
        }
        return space;
    }

    synchronized List<Bundle> bundles() {
        return content.isBundle()
                ? List.of(bundle)
                : variants.values().stream().map(GeneratedBundle::bundle).toList();
    }

    void hold() {
        holders.incrementAndGet();
    }

    int holders() {
        return holders.get();
    }

    /** Says whether that was the last holder. */
    boolean letGo() {
        return holders.decrementAndGet() == 0;
    }
}
