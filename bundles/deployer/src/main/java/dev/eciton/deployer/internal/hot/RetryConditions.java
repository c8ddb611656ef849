package dev.eciton.deployer.internal.hot;

import dev.eciton.deployer.internal.framework.Installer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** What could make a library work that was rejected, with no change to its file. Not thread-safe. */
final class RetryConditions {
    private final BundleContext context;
    private final Installer installer;
    private long bundles;
    private List<String> filters = List.of();
    private Set<Object> services = Set.of();
    private boolean awaitsBuilds;

    RetryConditions(BundleContext context, Installer installer) {
        this.context = context;
        this.installer = installer;
    }

    void noteBefore() {
        bundles = containerState();
    }

    /**
     * Notes the outcome of a change.
     *
     * @param building whether builds were running, which kept earlier revisions from stopping first
     */
    void noteAfter(List<Choice> choices, boolean building) {
        awaitsBuilds = building && choices.stream().anyMatch(Choice::failedToStart);
        filters = choices.stream()
                .flatMap(choice -> choice.awaitedService().stream())
                .toList();
        services = awaitedServices();
    }

    boolean areMet(boolean building) {
        return (awaitsBuilds && !building) || bundles != containerState() || !services.containsAll(awaitedServices());
    }

    private long containerState() {
        long state = 0;
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getBundleId() != 0 && !installer.manages(bundle)) {
                state += 31 * bundle.getLastModified() + bundle.getBundleId();
            }
        }
        return state;
    }

    private Set<Object> awaitedServices() {
        Set<Object> ids = new HashSet<>();
        for (String filter : filters) {
            try {
                ServiceReference<?>[] found = context.getAllServiceReferences(null, filter);
                for (ServiceReference<?> service : found == null ? new ServiceReference<?>[0] : found) {
                    ids.add(service.getProperty(Constants.SERVICE_ID));
                }
            } catch (InvalidSyntaxException e) {
                // No service will ever match that target.
            }
        }
        return ids;
    }
}
