package dev.eciton.itests.platform;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.repository.SimpleIndexer;
import aQute.bnd.osgi.resource.ResourceUtils;
import biz.aQute.resolve.Bndrun;
import biz.aQute.resolve.RunResolution;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Engine;
import dev.eciton.itests.osgi.host.Containers;
import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Locations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** bnd's resolver assembles a container from the repository's index, when asked for one task bundle. */
@Tag("slow")
class BndrunIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"org.apache.felix.framework", "org.eclipse.osgi"})
    void theAssemblyRunsTheTask(String name) throws Exception {

        Path task = TestJar.compile("""
                package greet;
                @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "greet")
                public class Greet extends Task {
                    @Override public void execute() { getProject().setNewProperty("greeted", "yes"); }
                }""").asBundle("greeter", "1").writeTo(folder.resolve("greeter.jar"));
        Path own = folder.resolve("own.xml");
        // Felix is in the distribution's index.
        new SimpleIndexer()
                .files(List.of(
                        task.toFile(),
                        Locations.artifact("org.eclipse.osgi.jar").toFile()))
                .index(own.toFile());
        Path bndrun = Files.writeString(folder.resolve("greet.bndrun"), """
                -standalone: %s, %s
                -runfw: %s
                -runee: JavaSE-17
                -runrequires: dev.eciton.definition;filter:='(dev.eciton.definition=greet)'
                """.formatted(
                        Locations.distribution().resolve("repository/index.xml").toUri(), own.toUri(), name));

        List<String> bundles = new ArrayList<>();
        try (Bndrun run = Bndrun.createBndrun(null, bndrun.toFile())) {
            RunResolution resolution = run.resolve();
            assertThat(resolution.exception).isNull();
            resolution
                    .getRequired()
                    .keySet()
                    .forEach(resource -> bundles.add(
                            ResourceUtils.getURI(resource).orElseThrow().toString()));
        }

        // The parts of a multi-release jar are resources too.
        bundles.removeIf(url -> !url.startsWith("file:"));
        assertThat(bundles).anyMatch(url -> url.contains("commons-compress")).noneMatch(url -> url.contains("daemon"));
        assertThat(build(name, bundles)).containsEntry("greeted", "yes").containsEntry("seen", "yes");
    }

    /** The framework sees none of the tests' classes, so the engine is called by reflection. */
    @SuppressWarnings("unchecked")
    private Map<String, String> build(String name, List<String> bundles) throws Exception {
        FrameworkFactory factory =
                name.contains("felix") ? new Containers.Felix().frameworks() : new Containers.Equinox().frameworks();
        Framework framework = factory.newFramework(Map.of(
                Constants.FRAMEWORK_STORAGE,
                folder.resolve("storage").toString(),
                "eciton.user.home",
                folder.resolve("home").toString()));
        framework.start();
        try {
            BundleContext context = framework.getBundleContext();
            List<Bundle> installed = new ArrayList<>();
            for (String url : bundles) {
                installed.add(context.installBundle(url));
            }
            for (Bundle bundle : installed) {
                bundle.start();
            }
            ServiceReference<?> engine = context.getAllServiceReferences(Engine.class.getName(), null)[0];
            Class<?> requests = engine.getBundle().loadClass(BuildRequest.class.getName());
            Path file = Files.writeString(
                    folder.resolve("build.xml"),
                    "<project><greet/><property name='seen' value='${greeted}'/></project>");
            Object request = call(requests.getMethod("of", Path.class).invoke(null, file), "build");
            Object result = engine.getBundle()
                    .loadClass(Engine.class.getName())
                    .getMethod("run", requests)
                    .invoke(context.getService(engine), request);
            assertThat((Optional<?>) call(result, "failure")).isEmpty();
            return (Map<String, String>) call(result, "properties");
        } finally {
            framework.stop();
            framework.waitForStop(30_000);
        }
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
