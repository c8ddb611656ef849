package dev.eciton.itests.osgi;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.workingDirectory;

import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Engine;
import dev.eciton.itests.osgi.host.Containers;
import dev.eciton.itests.osgi.host.Provisioning;
import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Folders;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.inject.Inject;
import org.junit.After;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.ExamFactory;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.ProbeBuilder;
import org.ops4j.pax.exam.TestProbeBuilder;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.ops4j.pax.exam.util.Filter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * The base of JUnit 4 tests that run inside a framework which Eciton did not start, one framework for each class. It
 * is Felix; a subclass with {@code @ExamFactory(Containers.Equinox.class)} runs the same tests on Equinox.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
@ExamFactory(Containers.Felix.class)
public abstract class InContainer {
    private static final String HOST = "dev.eciton.itests.osgi.host";
    private static final String USER_HOME = "eciton.user.home";

    @Inject
    private BundleContext context;

    @Inject
    @Filter(timeout = 10_000)
    private Engine engine;

    private final List<Bundle> installed = new ArrayList<>();

    /** The artifact ids of the distribution's bundles to start after the engine and the core tasks. */
    protected List<String> moreBundles() {
        return List.of();
    }

    protected List<Option> moreOptions() {
        return List.of();
    }

    @Configuration
    public Option[] configuration() throws IOException {
        Path folder = Provisioning.scratch();
        List<Option> options = new ArrayList<>(List.of(
                workingDirectory(folder.resolve("exam").toString()),
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"),
                frameworkProperty(USER_HOME).value(folder.resolve("user").toString()),
                frameworkProperty("eciton.home")
                        .value(folder.resolve("distribution").toString()),
                frameworkProperty("gosh.args").value("--nointeractive"),
                systemPackages(
                        HOST,
                        "org.assertj.core.api",
                        "org.assertj.core.api.iterable",
                        "org.assertj.core.data",
                        "org.assertj.core.groups"),
                junitBundles()));
        Provisioning.engineAnd(moreBundles())
                .forEach(jar -> options.add(bundle(jar.toUri().toString())));
        options.addAll(moreOptions());
        return options.toArray(Option[]::new);
    }

    @ProbeBuilder
    public TestProbeBuilder probe(TestProbeBuilder probe) {
        return probe.setHeader(Constants.IMPORT_PACKAGE, HOST);
    }

    protected BundleContext context() {
        return context;
    }

    protected Engine engine() {
        return engine;
    }

    /** The best service of a type, which must be there. */
    protected <T> T service(Class<T> type) {
        return context.getService(Objects.requireNonNull(context.getServiceReference(type), type.getName()));
    }

    protected Bundle bundleNamed(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Installs and starts a bundle as the container would, until the end of the test. */
    protected Bundle install(TestJar jar) throws IOException, BundleException {
        Bundle bundle = context.installBundle("test:" + installed.size(), new ByteArrayInputStream(jar.bytes()));
        installed.add(bundle);
        bundle.start();
        return bundle;
    }

    /** A path in the user's deploy folder, which is emptied after each test. */
    protected Path deployed(String name) {
        return Path.of(context.getProperty(USER_HOME), "deploy", name);
    }

    protected Path newFolder() throws IOException {
        return Files.createTempDirectory(Path.of(context.getProperty(USER_HOME)).getParent(), "test");
    }

    /** The request for a new build file of top-level tasks. */
    protected BuildRequest.Builder request(String tasks) throws IOException {
        return Run.request(newFolder(), tasks);
    }

    protected Run start(BuildRequest.Builder request) {
        return new Run(engine, request);
    }

    protected Run start(String tasks) throws IOException {
        return start(request(tasks));
    }

    @After
    public void cleanUp() throws IOException, BundleException {
        for (Bundle bundle : installed) {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        }
        Deployer deployer = service(Deployer.class);
        for (Path folder : deployer.folders()) {
            if (Files.exists(folder)) {
                Folders.delete(folder);
            }
        }
        // The deployer takes note of the empty folders, so that no test's jar is the next one's last good revision.
        deployer.libraries();
    }
}
