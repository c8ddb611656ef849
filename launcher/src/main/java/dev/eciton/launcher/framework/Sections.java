package dev.eciton.launcher.framework;

import dev.eciton.launcher.host.LaunchException;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs and starts sections of the bundle list. As a service, it lets a bundle ask for one by name. */
final class Sections implements Consumer<String> {
    private final BundleList list;
    private final BundleContext context;
    private final List<String> problems = new ArrayList<>();

    Sections(BundleList list, BundleContext context) {
        this.list = list;
        this.context = context;
    }

    /** Starts a section's bundles. One that cannot start is reported and left out. */
    @Override
    public synchronized void accept(String section) {
        start(section);
        reportProblems();
    }

    /** Removes what an earlier process added to the cache, and what is no longer as it was installed. */
    void removeLeftovers() throws BundleException {
        Set<String> permanent = new HashSet<>();
        for (String section : List.of(BundleList.ALWAYS, BundleList.LIBRARIES)) {
            for (File jar : list.section(section)) {
                permanent.add(location(jar));
            }
        }
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getBundleId() != 0) {
                BundleStartLevel level = bundle.adapt(BundleStartLevel.class);
                if (!permanent.remove(bundle.getLocation())
                        || level.getStartLevel() != 1
                        || level.isPersistentlyStarted()) {
                    bundle.uninstall();
                }
            }
        }
    }

    List<Bundle> install(String section) {
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : list.section(section)) {
            try {
                bundles.add(context.installBundle(location(jar)));
            } catch (BundleException e) {
                problems.add("cannot install " + jar + ": "
                        + Objects.requireNonNullElse(e.getCause(), e).getMessage());
            }
        }
        return bundles;
    }

    List<Bundle> resolve(String section) {
        List<Bundle> bundles = install(section);
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
        return bundles;
    }

    void start(String section) {
        start(resolve(section));
    }

    void start(List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            try {
                if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                problems.add("cannot start " + bundle.getSymbolicName() + ": " + e.getMessage());
            }
        }
    }

    void refuseProblems() {
        if (!problems.isEmpty()) {
            throw new LaunchException(String.join(System.lineSeparator(), problems));
        }
    }

    void reportProblems() {
        for (String problem : problems) {
            System.err.println("eciton: " + problem);
        }
        problems.clear();
    }

    private static String location(File jar) {
        return "reference:" + jar.toURI().toASCIIString();
    }
}
