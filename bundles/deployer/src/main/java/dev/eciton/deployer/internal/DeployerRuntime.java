package dev.eciton.deployer.internal;

import dev.eciton.deployer.internal.content.LastGood;
import dev.eciton.deployer.internal.framework.Hooks;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.framework.ServiceScreen;
import dev.eciton.deployer.internal.hot.DataAreas;
import dev.eciton.deployer.internal.hot.DeployedLibraries;
import dev.eciton.deployer.internal.hot.RevisionManager;
import dev.eciton.deployer.internal.mediator.Mediator;
import dev.eciton.deployer.internal.space.Generator;
import dev.eciton.deployer.internal.store.JarStore;
import dev.eciton.deployer.internal.weaving.OriginFinder;
import dev.eciton.deployer.internal.weaving.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.hooks.weaving.WeavingHook;

/** All that it takes to make bundles. It is set up when the first is needed, as its hooks slow every class load a little. */
final class DeployerRuntime implements AutoCloseable {
    private final Generator generator;
    private final Mediator mediator;
    private final DeployedLibraries libraries;
    private final List<ServiceRegistration<?>> registrations;

    DeployerRuntime(BundleContext context, Installer installer, Platform platform, Folders folders) {
        Path cache = isUsable(folders.cache()) ? folders.cache() : installer.data("cache");
        JarStore store = new JarStore(cache.resolve("jars"));
        generator = new Generator(installer, platform, store);
        Hooks hooks = new Hooks(context.getBundle(), installer);
        mediator = new Mediator(context, installer, hooks);
        libraries = new DeployedLibraries(
                context,
                installer,
                store,
                new LastGood(cache.resolve(LastGood.FOLDER)),
                new DataAreas(cache.equals(folders.cache()) ? folders.data() : installer.data("data")),
                new RevisionManager(context, installer, generator, platform, hooks, mediator));
        registrations = List.of(
                context.registerService(
                        new String[] {CollisionHook.class.getName(), ResolverHookFactory.class.getName()}, hooks, null),
                context.registerService(
                        new String[] {FindHook.class.getName(), EventListenerHook.class.getName()},
                        new ServiceScreen(hooks),
                        null),
                context.registerService(OriginFinder.class, new OriginFinder(generator, platform), null),
                context.registerService(WeavingHook.class, new Weaver(installer, generator), null));
    }

    private static boolean isUsable(Path folder) {
        try {
            return Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        } catch (IOException e) {
            return false;
        }
    }

    Generator generator() {
        return generator;
    }

    DeployedLibraries libraries() {
        return libraries;
    }

    @Override
    public void close() {
        mediator.close();
        registrations.forEach(ServiceRegistration::unregister);
    }
}
