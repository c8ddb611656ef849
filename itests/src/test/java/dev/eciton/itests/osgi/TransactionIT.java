package dev.eciton.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.osgi.host.TestJar;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/** A replacement either happens whole, or leaves the old revision as it was. */
public class TransactionIT extends InContainer {
    private static final String[] SOURCES = {"""
        package demo;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "hello")
        public class Hello extends Task {
            private final org.osgi.framework.Bundle bundle = org.osgi.framework.FrameworkUtil.getBundle(getClass());
            @Activate void check() { if (bundle.getHeaders().get("Broken") != null) { throw new IllegalStateException("no licence"); } }
            @Override public void execute() { log("revision " + bundle.getVersion().getMajor() + ", start " + bundle.getDataFile("starts").length()); }
        }""", """
        package demo;
        public class Exclusive implements org.osgi.framework.BundleActivator {
            public void start(org.osgi.framework.BundleContext context) throws Exception {
                if (System.getProperties().putIfAbsent("demo.port", "taken") != null) { throw new IllegalStateException("port in use"); }
                try (var out = new java.io.FileOutputStream(context.getDataFile("starts"), true)) { out.write(1); }
            }
            public void stop(org.osgi.framework.BundleContext context) { System.clearProperty("demo.port"); }
        }""", """
        package ear;
        @Component public class Ear implements BuildListener {
            @Override public void buildStarted(BuildEvent event) {
                event.getProject().setProperty("heard", Objects.toString(event.getProject().getProperty("heard"), "heard by ") + org.osgi.framework.FrameworkUtil.getBundle(getClass()).getVersion().getMajor());
            }
        }""", """
        package eager;
        @Component(immediate = true) public class Eager implements BuildListener {
            @Reference dev.eciton.api.engine.Engine engine;
            @Reference dev.eciton.api.deploy.Deployer deployer;
            private String seen;
            @Activate void start(org.osgi.framework.BundleContext context) throws Exception {
                var file = java.nio.file.Files.writeString(context.getDataFile("b.xml").toPath(), "<project><echo>x</echo></project>");
                seen = deployer.libraries().size() + " " + engine.run(dev.eciton.api.engine.BuildRequest.of(file).build()).succeeded();
            }
            @Override public void buildStarted(BuildEvent event) { event.getProject().setProperty("heard", seen); }
        }""", """
        package lazy;
        public class Lazy extends Task implements org.osgi.framework.BundleActivator {
            public void start(org.osgi.framework.BundleContext context) {}
            public void stop(org.osgi.framework.BundleContext context) {}
            @Override public void execute() { log("awake"); }
        }""", """
        package plain;
        public class Plain extends Task {
            @Override public void execute() { log("served"); }
        }"""};

    private static TestJar classes;

    private static TestJar only(String folder) throws IOException {
        if (classes == null) {
            classes = TestJar.compile(SOURCES);
        }
        return classes.only(folder + "/");
    }

    private static TestJar demo(int version) throws Exception {
        return only("demo").asBundle("demo", String.valueOf(version)).header("Bundle-Activator", "demo.Exclusive");
    }

    private static TestJar needy(TestJar demo) {
        return demo.header("Service-Component", "needy.xml").text("needy.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="demo.Hello">
                  <property name="eciton.name" value="hello"/><implementation class="demo.Hello"/>
                  <service scope="prototype"><provide interface="dev.eciton.api.Task"/></service>
                  <reference name="work" interface="java.lang.Runnable" target="(for=demo)"/>
                </scr:component>""");
    }

    @Test
    public void theOldRevisionStopsFirstAndHandsOnItsData() throws Exception {
        for (int version = 1; version <= 3; version++) {
            demo(version).writeTo(deployed("demo.jar"));
            assertThat(start("<hello/>").output()).containsExactly("revision " + version + ", start " + version);
        }
    }

    @Test
    public void theOldRevisionComesBackWithItsOwnDataIfAComponentCannotBeMade() throws Exception {
        demo(1).writeTo(deployed("demo.jar"));
        start("<hello/>").output();
        Map<String, TestJar> faults = Map.of(
                "no licence", demo(2).header("Broken", "yes"),
                "demo.Hello is missing", demo(2).only("OSGI-INF/", "demo/Exclusive"),
                "demo.Hello.xml is missing", demo(2).only("demo/"),
                "is malformed", demo(2).text("OSGI-INF/demo.Hello.xml", "<component"),
                "needs a service", needy(demo(2)));
        int starts = 1;
        for (Map.Entry<String, TestJar> fault : faults.entrySet()) {
            fault.getValue().writeTo(deployed("demo.jar"));
            List<String> output = start("<hello/>").output();
            assertThat(output).hasSize(2).endsWith("revision 1, start " + ++starts);
            assertThat(output.get(0)).contains(fault.getKey(), "last good revision");
        }
    }

    @Test
    public void aRevisionThatLackedAServiceComesWhenThatDoes() throws Exception {
        demo(1).writeTo(deployed("demo.jar"));
        start("<hello/>").output();
        needy(demo(2)).writeTo(deployed("demo.jar"));
        assertThat(start("<hello/>").output().get(1)).startsWith("revision 1");
        ServiceRegistration<?> service =
                context().registerService(Runnable.class, new Thread(), new Hashtable<>(Map.of("for", "demo")));
        assertThat(start("<hello/>").output().get(0)).startsWith("revision 2");
        service.unregister();
    }

    @Test
    public void aRevisionThatABuildKeptFromThePortComesOnceThatEnds() throws Exception {
        demo(1).writeTo(deployed("demo.jar"));
        Run holder = start("<echo>pause</echo><hello/>").paused();
        demo(2).writeTo(deployed("demo.jar"));
        assertThat(start("<hello/>").output().toString()).contains("port in use", "revision 1, start 1");
        assertThat(holder.resume().output()).containsExactly("revision 1, start 1");
        assertThat(start("<hello/>").output()).containsExactly("revision 2, start 2");
    }

    @Test
    public void onlyTheWinnersListenerHears() throws Exception {
        only("ear").asBundle("ear", "2").writeTo(deployed("a.jar"));
        only("ear").asBundle("ear", "1").writeTo(deployed("b.jar"));
        assertThat(start("<echo>${heard}</echo>").output()).containsExactly("heard by 2");
        Files.delete(deployed("a.jar"));
        assertThat(start("<echo>${heard}</echo>").output()).containsExactly("heard by 1");
    }

    @Test
    public void aComponentAsksTheDeployerAndRunsABuildAsItActivates() throws Exception {
        only("eager").asBundle("eager", "1").writeTo(deployed("eager.jar"));
        assertThat(start("<echo>${heard}</echo>").output()).containsExactly("1 true");
    }

    @Test
    public void aFolderKeepsItsComponentsAndItsDependenciesToItself() throws Exception {
        Teller teller = new Teller();
        teller.importer().writeTo(deployed("teller/teller.jar"));
        teller.plain("own").only("words/").writeTo(deployed("teller/lib/a.jar"));
        teller.plain("other").only("words/").asBundle("words", "1", "words").writeTo(deployed("words.jar"));
        assertThat(start(Teller.TELL).output()).containsExactly("own");
    }

    @Test
    public void aFolderWhoseBundleDoesNotResolveServesAsAClassPath() throws Exception {
        only("plain")
                .text("plain/antlib.xml", "<antlib><taskdef name='go' classname='plain.Plain'/></antlib>")
                .asBundle("plain", "1")
                .header("Bundle-Activator", "plain.Absent")
                .header("Require-Capability", "no.such.capability")
                .writeTo(deployed("folder/plain.jar"));
        for (int build = 0; build < 2; build++) {
            assertThat(start("<p:go xmlns:p='antlib:plain'/>").output())
                    .contains("served")
                    .anyMatch(line -> line.contains("no.such.capability") && line.contains("as a class path"));
        }
    }

    @Test
    public void aFolderThatWorkedAsABundleDoesNotGiveWayToAClassPath() throws Exception {
        demo(1).writeTo(deployed("folder/demo.jar"));
        start("<hello/>").output();
        demo(2).header("Bundle-Activator", "demo.Absent").writeTo(deployed("folder/demo.jar"));

        List<String> output = start("<hello/>").output();
        assertThat(output).hasSize(2).endsWith("revision 1, start 2");
        assertThat(output.get(0)).contains("last good revision").doesNotContain("class path");
    }

    @Test
    public void aLazyBundleWakesWhenItsTaskIsLoadedFromItsClassPath() throws Exception {
        TestJar inner =
                only("lazy").text("lazy/antlib.xml", "<antlib><taskdef name='wake' classname='lazy.Lazy'/></antlib>");
        TestJar bundle = inner.asBundle("lazy", "1")
                .only("none")
                .file("lib/tasks.jar", inner.bytes())
                .header("Bundle-ClassPath", ".,lib/tasks.jar")
                .header("Bundle-Activator", "lazy.Lazy")
                .header("Bundle-ActivationPolicy", "lazy");
        for (String place : List.of("lazy.jar", "folder/lazy.jar")) {
            bundle.writeTo(deployed(place));
            start("").output();
            assertThat(bundleNamed("lazy").getState()).isEqualTo(Bundle.STARTING);
            assertThat(start("<l:wake xmlns:l='antlib:lazy'/>").output()).containsExactly("awake");
            assertThat(bundleNamed("lazy").getState()).isEqualTo(Bundle.ACTIVE);
            Files.delete(deployed(place));
        }
    }

    @Test
    public void theContainersStartLevelForNewBundlesAndItsSingletonsDoNotMatter() throws Exception {
        TestJar singleton = new Teller().bundle("deployed").header("Bundle-SymbolicName", "teller;singleton:=true");
        FrameworkStartLevel levels = context().getBundle(0).adapt(FrameworkStartLevel.class);
        int initial = levels.getInitialBundleStartLevel();
        levels.setInitialBundleStartLevel(999);
        try {
            singleton.writeTo(deployed("teller.jar"));
            assertThat(start(Teller.TELL).output()).containsExactly("deployed");
        } finally {
            levels.setInitialBundleStartLevel(initial);
        }
        assertThat(install(singleton).getState()).isEqualTo(Bundle.ACTIVE);
    }

    @Test
    public void aTaskOfAStoppedBundleIsExplained() throws Exception {
        install(new Teller().bundle("word")).stop();
        assertThat(start(Teller.TELL).failure()).contains("teller 1.0.0", "is stopped");
        Bundle core = bundleNamed("dev.eciton.tasks.core");
        core.stop();
        try {
            assertThat(start("<tstamp/>").failure()).contains("dev.eciton.tasks.core", "is stopped");
        } finally {
            core.start();
        }
    }
}
