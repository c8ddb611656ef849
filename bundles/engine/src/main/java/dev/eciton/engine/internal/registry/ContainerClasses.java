package dev.eciton.engine.internal.registry;

import dev.eciton.api.Project;
import java.security.CodeSource;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Tells by a class's name, which is all that a stack frame has, whether it is the container's: the framework's own, or
 * in a bundle such as that of Declarative Services, which has an activator, is not deployed and does not use Eciton's API.
 */
record ContainerClasses(BundleContext context, Predicate<Bundle> isDeployed) implements Predicate<String> {
    @Override
    public boolean test(String className) {
        // A lambda's class has no file, but the class around it has.
        String outermost = className.split("\\$", 2)[0];
        try {
            for (Bundle bundle : context.getBundles()) {
                if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
                        ? isBeside(bundle.getClass(), outermost)
                        : isContainers(bundle) && bundle.getEntry(outermost.replace('.', '/') + ".class") != null) {
                    return true;
                }
            }
        } catch (IllegalStateException stopped) {
            // The engine or that bundle has gone, and nothing can be told.
        }
        return false;
    }

    /** The framework's loader may have a host program's classes too. */
    private static boolean isBeside(Class<?> framework, String className) {
        try {
            CodeSource source = Class.forName(className, false, framework.getClassLoader())
                    .getProtectionDomain()
                    .getCodeSource();
            return source != null
                    && source.equals(framework.getProtectionDomain().getCodeSource());
        } catch (ClassNotFoundException | LinkageError elsewhere) {
            return false;
        }
    }

    private boolean isContainers(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        List<BundleWire> imports = wiring == null ? null : wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE);
        return imports != null
                && bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATOR) != null
                && !isDeployed.test(bundle)
                && imports.stream()
                        .map(wire -> wire.getCapability().getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
                        .noneMatch(Project.class.getPackageName()::equals);
    }
}
