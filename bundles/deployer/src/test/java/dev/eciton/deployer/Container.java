package dev.eciton.deployer;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.FrameworkDeployer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.felix.framework.Felix;
import org.objectweb.asm.ClassReader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** A Felix with the deployer's classes in a bundle, and the API on the system bundle so that tests can call it. */
final class Container implements AutoCloseable {
    private final Felix felix;
    private final Path home;
    private final Deployer deployer;

    /** Starts a framework. One that is started on the same folder has the same cache and user folder. */
    Container(Path folder) throws Exception {
        this(folder, "framework");
    }

    /** Likewise with a bundle cache of another name, so that two can run at once. */
    Container(Path folder, String cache) throws Exception {
        home = folder.resolve("user's h\u00f4me".replace('\u00f4', canEncode() ? '\u00f4' : 'o'));
        felix = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                home.resolve(cache).toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                "dev.eciton.api,dev.eciton.api.deploy,dev.eciton.api.engine,dev.eciton.api.library,org.objectweb.asm",
                "felix.service.urlhandlers",
                "false",
                "felix.bootdelegation.implicit",
                "false",
                "eciton.home",
                folder.resolve("distribution").toString(),
                "eciton.deploy.folders",
                "extra",
                "eciton.user.home",
                home.toString()));
        felix.start();
        Bundle bundle = context().getBundle("deployer");
        if (bundle == null) {
            bundle = install(
                    "deployer",
                    Jars.bundle("dev.eciton.deployer", "1")
                            .header(
                                    "Export-Package",
                                    "dev.eciton.deployer.woven;eciton.internal=true;mandatory:=eciton.internal")
                            .header(
                                    "Import-Package",
                                    "dev.eciton.api,dev.eciton.api.deploy,org.osgi.framework,org.osgi.framework.wiring,org.osgi.framework.startlevel,org.osgi.framework.connect,org.osgi.framework.hooks.weaving,org.osgi.framework.hooks.resolver,org.osgi.framework.hooks.bundle,org.osgi.framework.hooks.service,org.osgi.resource,dev.eciton.api.engine,dev.eciton.api.library,"
                                            + ClassReader.class.getPackageName())
                            .with(Jars.read(Jars.codeOf(FrameworkDeployer.class)), "dev/"));
        }
        deployer = (Deployer) bundle.loadClass(FrameworkDeployer.class.getName())
                .getConstructor(BundleContext.class, Map.class)
                .newInstance(bundle.getBundleContext(), Map.of());
    }

    private static boolean canEncode() {
        return "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    }

    /** Installs and starts a bundle of the container's own. */
    Bundle install(String location, Jars jar) throws Exception {
        Bundle bundle = context().installBundle(location, new ByteArrayInputStream(jar.bytes()));
        bundle.start();
        return bundle;
    }

    BundleContext context() {
        return felix.getBundleContext();
    }

    Deployer deployer() {
        return deployer;
    }

    Path home() {
        return home;
    }

    Path deployFolder() {
        return home.resolve("deploy");
    }

    Lease lease(Path... lib) {
        return deployer.lease(
                BuildRequest.of(Path.of("build.xml")).libraries(List.of(lib)).build());
    }

    Lease leaseWithoutBridge() {
        return deployer.lease(
                BuildRequest.of(Path.of("build.xml")).useBridge(false).build());
    }

    int bundleCount() {
        return context().getBundles().length;
    }

    /** Calls a new instance of a class, as the engine runs a task. */
    static Object call(ClassSpace space, String className) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(space.getClassLoader());
        try {
            return ((Callable<?>) space.loadClass(className).getConstructor().newInstance()).call();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    static String read(URL url) throws IOException {
        try (InputStream in = url.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Stops the framework without telling the deployer, which leaves on disk what a killed process does. */
    @Override
    public void close() throws Exception {
        felix.stop();
        felix.waitForStop(10_000);
    }
}
