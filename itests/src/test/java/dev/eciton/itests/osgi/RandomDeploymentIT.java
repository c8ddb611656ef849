package dev.eciton.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.engine.Engine;
import dev.eciton.itests.osgi.host.Provisioning;
import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Deploys, replaces, damages and removes libraries in random order beside running builds. Pax Exam cannot run jqwik,
 * so the test starts Felix itself, and shares the API with it.
 */
class RandomDeploymentIT {
    private static final List<String> NAMES = List.of("left", "right");
    private static final String TELL_ALL = NAMES.stream()
            .map(name ->
                    "<condition property='" + name + "'><typefound name='tell' uri='antlib:" + name + "'/></condition>"
                            + "<t:tell xmlns:t='antlib:" + name + "' xmlns:if='ant:if' if:set='" + name + "'/>")
            .collect(Collectors.joining());

    private Felix felix;
    private Engine engine;
    private Path folder;
    private Teller teller;
    private int revisions;

    enum Action {
        PLAIN,
        BUNDLE,
        TRUNCATE,
        UNRESOLVABLE,
        REMOVE,
        START,
        FINISH
    }

    record Step(Action action, int index) {}

    record Waiting(Run run, List<String> expected) {
        void finish() {
            assertThat(words(run.resume())).isEqualTo(expected);
        }
    }

    @BeforeProperty
    void startFramework() throws Exception {
        folder = Provisioning.scratch();
        teller = new Teller();
        String exports;
        try (JarFile api = new JarFile(Locations.bundle("dev.eciton.api").toFile())) {
            exports = api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        }
        felix = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                folder.resolve("framework").toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                exports,
                "eciton.user.home",
                folder.toString()));
        felix.start();
        BundleContext context = felix.getBundleContext();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Provisioning.engineAnd(List.of())) {
            if (!jar.endsWith("dev.eciton.api.jar")) {
                bundles.add(context.installBundle(jar.toUri().toString()));
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        engine = context.getService(context.getServiceReference(Engine.class));
    }

    @AfterProperty
    void stopFramework() throws Exception {
        felix.stop();
        felix.waitForStop(30_000);
        Folders.delete(folder);
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<Step> step = Combinators.combine(
                        Arbitraries.of(Action.class), Arbitraries.integers().between(0, 5))
                .as(Step::new);
        return step.list().ofMinSize(10).ofMaxSize(30);
    }

    @Property(tries = 15, seed = "20260101", shrinking = ShrinkingMode.OFF)
    void everyBuildGetsTheLastGoodRevisionsAsOfItsStart(@ForAll("steps") List<Step> steps) throws Exception {
        int bundles = felix.getBundleContext().getBundles().length;
        Map<String, String> good = new TreeMap<>();
        List<Waiting> waiting = new ArrayList<>();
        try {
            for (Step step : steps) {
                String name = NAMES.get(step.index() % NAMES.size());
                switch (step.action()) {
                    case START ->
                        waiting.add(new Waiting(
                                start("<echo>pause</echo>" + TELL_ALL).paused(), List.copyOf(good.values())));
                    case FINISH -> {
                        if (!waiting.isEmpty()) {
                            waiting.remove(step.index() % waiting.size()).finish();
                        }
                    }
                    default -> change(step.action(), name, good);
                }
                assertThat(words(start(TELL_ALL))).isEqualTo(List.copyOf(good.values()));
            }
            for (String name : NAMES) {
                change(Action.REMOVE, name, good);
            }
            // The builds that are left finish all at once, while the next one removes their libraries.
            waiting.forEach(build -> build.run().resume());
            assertThat(start(TELL_ALL).output()).isEmpty();
            waiting.forEach(Waiting::finish);
            assertThat(felix.getBundleContext().getBundles()).hasSize(bundles);
        } finally {
            waiting.forEach(build -> build.run().resume());
        }
    }

    /** Changes a library's file, and the word that builds should get from it. */
    private void change(Action action, String name, Map<String, String> good) throws IOException {
        Path jar = Files.createDirectories(folder.resolve("deploy")).resolve(name + ".jar");
        String word = name + " " + revisions++;
        String antlib = "<antlib><taskdef name='tell' classname='teller.Tell'/></antlib>";
        TestJar bundle = teller.bundle(word).text(name + "/antlib.xml", antlib);
        switch (action) {
            case PLAIN, BUNDLE -> {
                (action == Action.PLAIN ? teller.plain(word).text(name + "/antlib.xml", antlib) : bundle).writeTo(jar);
                good.put(name, word);
            }
            case TRUNCATE -> Files.write(jar, Arrays.copyOf(bundle.bytes(), 300));
            case UNRESOLVABLE -> bundle.header("Import-Package", "absent").writeTo(jar);
            default -> {
                Files.deleteIfExists(jar);
                good.remove(name);
            }
        }
    }

    private Run start(String tasks) throws IOException {
        return new Run(engine, Run.request(folder, tasks));
    }

    private static List<String> words(Run run) {
        return run.output().stream()
                .filter(line -> !line.contains("Cannot deploy"))
                .toList();
    }
}
