package dev.eciton.deployer.serviceloader;

import dev.eciton.deployer.internal.mediator.Mediator;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Stands for {@code ServiceLoader} in a deployed bundle that requires the mediator. */
public final class ServiceLoaders {
    private ServiceLoaders() {}

    public static <S> ServiceLoader<S> load(Class<S> type, Class<?> caller) {
        return load(type, caller.getClassLoader(), caller);
    }

    public static <S> ServiceLoader<S> load(Class<S> type, @Nullable ClassLoader loader, Class<?> caller) {
        List<ClassLoader> providers = providers(FrameworkUtil.getBundle(caller), type);
        return ServiceLoader.load(type, providers.isEmpty() ? loader : new ProviderLoader(loader, providers));
    }

    private static List<ClassLoader> providers(@Nullable Bundle consumer, Class<?> type) {
        BundleContext context = FrameworkUtil.getBundle(ServiceLoaders.class).getBundleContext();
        ServiceReference<Mediator> reference = context == null ? null : context.getServiceReference(Mediator.class);
        if (context == null || reference == null || consumer == null) {
            return List.of();
        }
        try {
            return context.getService(reference).providers(consumer, type);
        } finally {
            context.ungetService(reference);
        }
    }

    /** Sees the providers' bundles after the loader that the caller named. */
    private static final class ProviderLoader extends ClassLoader {
        private final List<ClassLoader> providers;

        ProviderLoader(@Nullable ClassLoader parent, List<ClassLoader> providers) {
            super(parent);
            this.providers = providers;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            for (ClassLoader provider : providers) {
                if (provider.getResource(name.replace('.', '/') + ".class") != null) {
                    return provider.loadClass(name);
                }
            }
            throw new ClassNotFoundException(name);
        }

        @Override
        protected Enumeration<URL> findResources(String name) throws IOException {
            List<URL> found = new ArrayList<>();
            for (ClassLoader provider : providers) {
                found.addAll(Collections.list(provider.getResources(name)));
            }
            return Collections.enumeration(found);
        }
    }
}
