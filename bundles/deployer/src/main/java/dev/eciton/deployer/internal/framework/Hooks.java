package dev.eciton.deployer.internal.framework;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps the deployer's bundles out of the way of the container's, and of each other. None collides with any other
 * bundle. A deployed bundle is wired only to the container's bundles and to those it is in service with, and no other
 * bundle is ever wired to it. Thread-safe.
 */
public final class Hooks implements CollisionHook, ResolverHookFactory, ResolverHook {
    private final Bundle deployer;
    private final Installer installer;
    private final Map<Long, Set<Long>> companions = new ConcurrentHashMap<>();
    private volatile @Nullable Bundle common;

    public Hooks(Bundle deployer, Installer installer) {
        this.deployer = deployer;
        this.installer = installer;
    }

    /** Names the one bundle of the deployer's own that serves every deployed bundle, in place of the container's. */
    public void offerToAll(Bundle bundle) {
        common = bundle;
    }

    /** Whether a bundle is a library's, as opposed to the container's or a generated one. */
    public boolean isDeployed(Bundle bundle) {
        return companions.containsKey(bundle.getBundleId());
    }

    /** From now on, each of these deployed bundles can be wired to the others and to no other deployed one. */
    public void group(Collection<Bundle> bundles) {
        Set<Long> ids = bundles.stream().map(Bundle::getBundleId).collect(Collectors.toSet());
        ids.forEach(id -> companions.put(id, ids));
    }

    public void forget(Bundle bundle) {
        companions.remove(bundle.getBundleId());
    }

    /** Whether both are deployed bundles, and the first is not in service with the second. */
    public boolean keepsApart(Bundle user, Bundle provider) {
        Set<Long> group = companions.get(user.getBundleId());
        return group != null
                && companions.containsKey(provider.getBundleId())
                && !group.contains(provider.getBundleId());
    }

    /** Whether a bundle may be wired to another's capability. */
    public boolean allows(Bundle requirer, Bundle provider, String namespace) {
        if (requirer.equals(provider)) {
            return true;
        }
        Set<Long> group = companions.get(requirer.getBundleId());
        if (!installer.manages(provider)) {
            // A fragment could not leave its host without a refresh of the host.
            return group == null || !namespace.equals(BundleRevision.HOST_NAMESPACE);
        }
        if (group != null) {
            return group.contains(provider.getBundleId()) || provider.equals(common);
        }
        // A generated bundle may import from the -lib bundle that it names, and from no deployed one.
        return installer.manages(requirer)
                && namespace.equals(BundleRevision.PACKAGE_NAMESPACE)
                && !companions.containsKey(provider.getBundleId());
    }

    @Override
    public void filterCollisions(int operation, Bundle target, Collection<Bundle> candidates) {
        if (operation == INSTALLING && target.equals(deployer)) {
            candidates.clear();
        } else {
            candidates.removeIf(installer::manages);
        }
    }

    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return this;
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {
        // Any bundle may resolve.
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> candidates) {
        if (installer.manages(singleton.getRevision().getBundle())) {
            candidates.clear();
        } else {
            candidates.removeIf(other -> installer.manages(other.getRevision().getBundle()));
        }
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        Bundle requirer = requirement.getRevision().getBundle();
        candidates.removeIf(offer -> !allows(requirer, offer.getRevision().getBundle(), requirement.getNamespace()));
        Predicate<BundleCapability> isCommon =
                offer -> offer.getRevision().getBundle().equals(common);
        if (common != null && candidates.stream().anyMatch(isCommon)) {
            candidates.removeIf(isCommon.negate());
        }
    }

    @Override
    public void end() {
        // Nothing is kept for one run of the resolver.
    }
}
