package dev.eciton.deployer.woven;

import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.space.BundleSpace;
import dev.eciton.deployer.internal.space.FrameworkFiles;
import dev.eciton.deployer.internal.weaving.OriginFinder;
import dev.eciton.deployer.spi.AntLoaders;
import dev.eciton.deployer.spi.BundleLoader;
import dev.eciton.deployer.spi.JdkClasses;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleReference;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/**
 * Gives code that is written for a class path the answers that it would get there. Each method takes a call's operands
 * and the framework's answer, and leaves the answer alone where it knows no better.
 */
public final class Origins {
    private Origins() {}

    /** Stands for {@code ClassLoader.getSystemClassLoader}. */
    public static ClassLoader systemLoader() {
        return JdkClasses.systemLoader();
    }

    /** Follows {@code Class.getClassLoader}: code that asks for Ant's loader expects it to see {@code -lib}. */
    public static @Nullable ClassLoader loader(@Nullable ClassLoader answer) {
        if (answer instanceof BundleReference reference && isFrameworks(answer)) {
            Bundle bundle = reference.getBundle();
            AntLoaders ant =
                    Platform.BRIDGE.equals(bundle.getSymbolicName()) ? FrameworkFiles.antLoaders(bundle) : null;
            return ant == null ? answer : ant.current();
        }
        return answer;
    }

    private static boolean isFrameworks(@Nullable ClassLoader loader) {
        return loader instanceof BundleReference && !(loader instanceof BundleLoader);
    }

    private static List<URL> onDisk(URL url) {
        return switch (url.getProtocol()) {
            case "file", "jar", "jrt" -> List.of();
            default -> ask(finder -> finder.onDisk(url), List.of());
        };
    }

    /** Follows {@code getResource}. */
    public static @Nullable URL resource(@Nullable URL url) {
        List<URL> onDisk = url == null ? List.of() : onDisk(url);
        return onDisk.isEmpty() ? url : onDisk.get(0);
    }

    /** Follows {@code getResources}. */
    public static @Nullable Enumeration<?> resources(@Nullable Enumeration<?> answer) {
        if (answer == null) {
            return null;
        }
        List<Object> corrected = new ArrayList<>();
        Set<String> doneBundles = new HashSet<>();
        for (Object element : Collections.list(answer)) {
            if (!(element instanceof URL url)) {
                corrected.add(element);
            } else if (!doneBundles.contains(url.getHost())) {
                List<URL> onDisk = onDisk(url);
                if (onDisk.isEmpty()) {
                    corrected.add(url);
                } else {
                    corrected.addAll(onDisk);
                    doneBundles.add(url.getHost());
                }
            }
        }
        return Collections.enumeration(corrected);
    }

    /** Follows {@code Class.getProtectionDomain}. */
    public static ProtectionDomain domain(Class<?> type, ProtectionDomain domain) throws MalformedURLException {
        File source = isFrameworks(type.getClassLoader()) ? classSource(type, null) : null;
        if (source == null) {
            return domain;
        }
        CodeSource code = new CodeSource(source.toURI().toURL(), (Certificate[]) null);
        return new ProtectionDomain(code, domain.getPermissions(), domain.getClassLoader(), domain.getPrincipals());
    }

    /** Follows the methods of {@code Package} that give a manifest's attribute. */
    public static @Nullable String packageAttribute(Package defined, @Nullable String answer, String header) {
        Optional<BundleSpace> definer = ask(finder -> finder.definerOf(defined), Optional.empty());
        return definer.isPresent() ? definer.get().packageAttribute(defined.getName(), header) : answer;
    }

    /** Follows Ant's {@code getClassSource}. */
    public static @Nullable File classSource(Class<?> type, @Nullable File answer) {
        return resourceSource(type.getClassLoader(), type.getName().replace('.', '/') + ".class", answer);
    }

    /** Follows Ant's {@code getResourceSource}. */
    public static @Nullable File resourceSource(@Nullable ClassLoader loader, String name, @Nullable File answer) {
        URL url = answer != null || loader == null ? null : loader.getResource(name);
        if (url == null) {
            return answer;
        }
        Optional<Path> source = loader instanceof BundleLoader generated
                ? FrameworkFiles.holder(generated.classes().searchPath(), name)
                : ask(finder -> finder.sourceOf(url), Optional.empty());
        return source.map(Path::toFile).orElse(null);
    }

    private static <T> T ask(Function<OriginFinder, T> question, T otherwise) {
        Bundle deployer = FrameworkUtil.getBundle(Origins.class);
        BundleContext context = deployer == null ? null : deployer.getBundleContext();
        ServiceReference<OriginFinder> reference =
                context == null ? null : context.getServiceReference(OriginFinder.class);
        OriginFinder finder = context == null || reference == null ? null : context.getService(reference);
        return finder == null ? otherwise : question.apply(finder);
    }
}
