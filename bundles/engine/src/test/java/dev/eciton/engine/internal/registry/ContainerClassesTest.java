package dev.eciton.engine.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

class ContainerClassesTest {
    @Test
    void whereAClassLiesDecidesAndNotItsPackage(@TempDir Path storage) throws Exception {
        Framework framework = new FrameworkFactory()
                .newFramework(Map.of(
                        "org.osgi.framework.storage", storage.toString(),
                        "org.osgi.framework.system.packages.extra", "dev.eciton.api",
                        "felix.service.urlhandlers", "false"));
        framework.start();
        try {
            BundleContext context = framework.getBundleContext();
            install(context, "com.example.service", Map.of("Bundle-Activator", "A"));
            install(context, "org.apache.felix.deployed", Map.of("Bundle-Activator", "A"));
            install(
                    context,
                    "org.apache.felix.tasks",
                    Map.of("Bundle-Activator", "A", "Import-Package", "dev.eciton.api"));
            install(context, "org.osgi.library", Map.of());
            assertThat(framework.adapt(FrameworkWiring.class).resolveBundles(null))
                    .isTrue();

            Predicate<String> classes =
                    new ContainerClasses(context, bundle -> bundle.getLocation().endsWith("deployed"));

            assertThat(classes)
                    .accepts(
                            FrameworkFactory.class.getName(),
                            FrameworkFactory.class.getName() + "$$Lambda$1/0x1",
                            "com.example.service.Worker$1")
                    .rejects(
                            getClass().getName(),
                            "org.apache.felix.deployed.Worker",
                            "org.apache.felix.tasks.Worker",
                            "org.apache.felix.on.a.class.path.Worker",
                            "org.osgi.library.Worker");
        } finally {
            framework.stop();
            framework.waitForStop(10_000);
        }
    }

    private static void install(BundleContext context, String name, Map<String, String> headers)
            throws IOException, BundleException {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", "Bundle-ManifestVersion", "2", "Bundle-SymbolicName", name)
                .forEach(manifest.getMainAttributes()::putValue);
        headers.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.putNextEntry(new JarEntry(name.replace('.', '/') + "/Worker.class"));
        }
        context.installBundle(name, new ByteArrayInputStream(bytes.toByteArray()));
    }
}
