package dev.eciton.cli.internal;

import dev.eciton.cli.Extension;
import dev.eciton.cli.Flag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** One invocation's view of the extension whiteboard. Nothing is started or looked up until it is asked for. */
final class Extensions implements AutoCloseable {
    /** Selects the launcher's service that starts a section of its bundle list. Other containers have none. */
    private static final String STARTER = "(eciton.role=starter)";

    private final BundleContext context;
    private final List<ServiceReference<Extension>> held = new ArrayList<>();
    private @Nullable List<Extension> found;

    Extensions(BundleContext context) {
        this.context = context;
    }

    List<Flag> flags() {
        return all().stream()
                .flatMap(extension -> extension.flags().stream())
                .sorted(Comparator.comparing(Flag::name))
                .toList();
    }

    /** The extensions of the flags that were given, highest ranking first, with the bundles they need started. */
    List<Extension> chosenBy(Set<String> given) {
        if (given.isEmpty()) {
            return List.of();
        }
        given.forEach(this::startSection);
        return all().stream()
                .filter(extension -> extension.flags().stream().map(Flag::name).anyMatch(given::contains))
                .toList();
    }

    @Override
    public void close() {
        try {
            held.forEach(context::ungetService);
        } catch (IllegalStateException stopped) {
            // The framework has released them already, as when the shell is told to stop it.
        }
    }

    private List<Extension> all() {
        if (found == null) {
            startSection("extensions");
            held.addAll(references(Extension.class, null));
            held.sort(Collections.reverseOrder());
            found = held.stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return found;
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // the launcher shares only the JDK's types with bundles
    private void startSection(String section) {
        for (ServiceReference<Consumer> reference : references(Consumer.class, STARTER)) {
            try {
                context.getService(reference).accept(section);
            } finally {
                context.ungetService(reference);
            }
        }
    }

    private <S> Collection<ServiceReference<S>> references(Class<S> type, @Nullable String filter) {
        try {
            return context.getServiceReferences(type, filter);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
    }
}
