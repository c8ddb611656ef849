package dev.eciton.deployer.internal.mediator;

import dev.eciton.deployer.internal.framework.Hooks;
import dev.eciton.deployer.internal.framework.Installer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The Service Loader Mediator (OSGi Compendium, chapter 133) of the deployed bundles. Aries SPI Fly cannot serve
 * them: it offers a consumer every provider in the framework, those of a replaced revision included. The capabilities
 * are a generated bundle's, so that no bundle of the container counts on them. It does nothing until a deployed bundle
 * requires one. Thread-safe.
 */
public final class Mediator implements AutoCloseable {
    static final String NAMESPACE = "osgi.serviceloader";
    static final String PROCESSOR = NAMESPACE + ".processor";
    static final String REGISTRAR = NAMESPACE + ".registrar";

    private static final String EXTENDER = "osgi.extender";

    private final BundleContext context;
    private final Installer installer;
    private final Hooks hooks;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
    private volatile @Nullable Bundle bundle;
    private @Nullable Registrar registrar;

    public Mediator(BundleContext context, Installer installer, Hooks hooks) {
        this.context = context;
        this.installer = installer;
        this.hooks = hooks;
    }

    /** Gets ready for a deployed bundle that is about to be resolved. */
    public void prepareFor(Bundle deployed) throws IOException, BundleException {
        String requirements = deployed.getHeaders("").get(Constants.REQUIRE_CAPABILITY);
        if (requirements != null && (requirements.contains(PROCESSOR) || requirements.contains(REGISTRAR))) {
            open();
        }
    }

    private synchronized void open() throws IOException, BundleException {
        Bundle present = bundle;
        if (present != null && present.getState() != Bundle.UNINSTALLED) {
            return;
        }
        Path folder = installer.newFolder();
        Files.createDirectory(folder.resolve("META-INF"));
        try (OutputStream out = Files.newOutputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
            manifest().write(out);
        }
        present = installer.install(folder, folder);
        bundle = present;
        hooks.offerToAll(present);
        if (registrar == null) {
            registrar = new Registrar(this);
            context.addBundleListener(registrar);
            registrations.add(context.registerService(WeavingHook.class, new Processor(this), null));
            registrations.add(context.registerService(Mediator.class, this, null));
        }
    }

    private static Manifest manifest() {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "dev.eciton.deployer.mediator");
        headers.putValue(Constants.BUNDLE_NAME, "Service Loader Mediator of Eciton's deployed bundles");
        headers.putValue(
                Constants.PROVIDE_CAPABILITY,
                Stream.of(PROCESSOR, REGISTRAR)
                        .map(name -> EXTENDER + ";" + EXTENDER + "=" + name + ";version:Version=1.0")
                        .collect(Collectors.joining(",")));
        return manifest;
    }

    long bundleId() {
        return Objects.requireNonNull(bundle).getBundleId();
    }

    /** Whether a bundle is wired to this mediator as its processor, or as its registrar. */
    boolean serves(BundleWiring wiring, String role) {
        for (BundleWire wire : Objects.requireNonNullElse(wiring.getRequiredWires(EXTENDER), List.<BundleWire>of())) {
            if (wire.getProvider().getBundle().equals(bundle)
                    && role.equals(wire.getCapability().getAttributes().get(EXTENDER))) {
                return true;
            }
        }
        return false;
    }

    /** The class loaders of the providers of a type: those that a consumer is wired to, if it asks for any, or all. */
    public List<ClassLoader> providers(Bundle consumer, Class<?> type) {
        BundleWiring wiring = consumer.adapt(BundleWiring.class);
        Stream<BundleWiring> candidates =
                wiring != null && !wiring.getRequirements(NAMESPACE).isEmpty()
                        ? wiring.getRequiredWires(NAMESPACE).stream().map(BundleWire::getProviderWiring)
                        : Arrays.stream(context.getBundles())
                                .filter(other -> !hooks.keepsApart(consumer, other))
                                .map(other -> other.adapt(BundleWiring.class));
        return candidates
                .filter(provider -> provider != null && provides(provider, type))
                .map(BundleWiring::getClassLoader)
                .distinct()
                .toList();
    }

    private static boolean provides(BundleWiring provider, Class<?> type) {
        try {
            return Objects.requireNonNullElse(provider.getCapabilities(NAMESPACE), List.<BundleCapability>of()).stream()
                            .anyMatch(offer ->
                                    type.getName().equals(offer.getAttributes().get(NAMESPACE)))
                    && provider.getBundle().loadClass(type.getName()) == type;
        } catch (ClassNotFoundException | IllegalStateException e) {
            return false;
        }
    }

    @Override
    public synchronized void close() {
        if (registrar != null) {
            context.removeBundleListener(registrar);
        }
        registrations.forEach(ServiceRegistration::unregister);
    }
}
