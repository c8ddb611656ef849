package dev.eciton.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.library.AttributeConverter;
import dev.eciton.itests.osgi.host.TestJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Tasks, types, listeners, converters and settings as services. */
public class ComponentsIT extends InContainer {
    private static final String[] SOURCES = {
        "package shapes; public interface Outline { String draw(); }", """
        package canvas;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "paint")
        public class Paint extends Task {
            private final List<shapes.Outline> outlines = new ArrayList<>();
            public void addConfigured(shapes.Outline outline) { outlines.add(outline); }
            @Override public void execute() { outlines.forEach(outline -> log(outline.draw())); }
        }""", """
        package circles;
        @Component(scope = ServiceScope.PROTOTYPE) @Defines(name = "circle", namespace = "urn:circles", kind = Kind.TYPE)
        public class Circle implements shapes.Outline {
            private int radius;
            public void setRadius(int value) { radius = value; }
            @Override public String draw() { return "circle " + radius + " of " + org.osgi.framework.FrameworkUtil.getBundle(getClass()).getSymbolicName(); }
        }""", """
        package phrases;
        @Component(property = "role=greeting")
        public class Phrase implements java.util.function.Supplier<String> {
            @Override public String get() { return org.osgi.framework.FrameworkUtil.getBundle(getClass()).getHeaders().get("Phrase"); }
        }""", """
        package greet;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "greet")
        public class Greet extends Task {
            @Reference(target = "(role=greeting)") java.util.function.Supplier<String> greeting;
            private java.time.Duration after = java.time.Duration.ZERO;
            public void setAfter(java.time.Duration value) { after = value; }
            @Override public void execute() { log(greeting.get() + " " + after.toMinutes()); }
        }"""
    };

    private ServiceRegistration<?> greeting(String text) {
        Supplier<String> supplier = () -> text;
        return context()
                .registerService(Supplier.class.getName(), supplier, new Hashtable<>(Map.of("role", "greeting")));
    }

    @Test
    public void aTaskHoldsATypeOfAnotherBundleUntilThatStops() throws Exception {
        TestJar all = TestJar.compile(SOURCES);
        Bundle canvas = install(all.only("shapes/", "canvas/").asBundle("canvas", "1", "shapes"));
        Bundle circles = install(all.only("circles/").asBundle("circles", "1"));
        String build = "<paint xmlns:c='urn:circles'><c:circle radius='2'/><c:circle radius='3'/></paint>";
        assertThat(start(build).output()).containsExactly("circle 2 of circles", "circle 3 of circles");

        circles.stop();
        assertThat(start(build).failure()).contains("circle");
        assertThat(definitions("paint")).isEqualTo(1);
        canvas.stop();
        assertThat(definitions("paint")).isZero();
        assertThat(start("<paint/>").failure()).contains("paint");

        canvas.start();
        circles.start();
        assertThat(start(build).output()).hasSize(2);
    }

    private int definitions(String name) throws IOException {
        return engine().inspect(
                        request("").build(),
                        project -> project.getDefinitions().find("", name).size());
    }

    @Test
    public void aDeployedTaskGetsItsServiceOrSaysWhichItLacks() throws Exception {
        TestJar.compile(SOURCES).only("greet/").asBundle("greeter", "1").writeTo(deployed("greeter.jar"));
        assertThat(start("<greet/>").failure())
                .contains("unsatisfied reference", "java.util.function.Supplier", "greeter");
        assertThat(start("<nosuchtask/>").failure()).doesNotContain("unsatisfied");
        ServiceRegistration<?> service = greeting("hello");
        try {
            assertThat(start("<greet/>").output()).containsExactly("hello 0");
        } finally {
            service.unregister();
        }
        assertThat(start("<greet/>").failure()).contains("unsatisfied reference");
    }

    @Test
    public void aReplacedServiceReachesItsUserInTheNextBuildOnly() throws Exception {
        TestJar all = TestJar.compile(SOURCES);
        all.only("greet/").asBundle("greeter", "1").writeTo(deployed("greeter.jar"));
        TestJar provider = all.only("phrases/").asBundle("phrases", "1");
        provider.header("Phrase", "old").writeTo(deployed("phrases.jar"));
        // The macro is expanded after the pause, so that only then the task is made and gets its service.
        String late = "<macrodef name='late'><sequential><greet/></sequential></macrodef><echo>pause</echo><late/>";
        Run first = start(late).paused();
        provider.header("Phrase", "new").writeTo(deployed("phrases.jar"));
        Run second = start(late).paused();
        assertThat(start("<greet/>").output()).containsExactly("new 0");
        Files.delete(deployed("phrases.jar"));
        assertThat(start("<greet/>").failure()).contains("unsatisfied reference");
        assertThat(first.resume().output()).containsExactly("old 0");
        assertThat(second.resume().output()).containsExactly("new 0");
    }

    @Test
    public void aConverterServiceMakesASettersType() throws Exception {
        install(TestJar.compile(SOURCES).only("greet/").asBundle("greeter", "1"));
        ServiceRegistration<?> service = greeting("wait");
        ServiceRegistration<?> converter = context().registerService(AttributeConverter.class, new Hours(), null);
        try {
            assertThat(start("<greet after='2h'/>").output()).containsExactly("wait 120");
            assertThat(start("<greet after='soon'/>").failure()).contains("after", "not a number of hours");
            converter.unregister();
            assertThat(start("<greet after='2h'/>").failure()).contains("after");
        } finally {
            service.unregister();
        }
    }

    private static final class Hours implements AttributeConverter {
        @Override
        public boolean converts(Class<?> type) {
            return type == Duration.class;
        }

        @Override
        public Object convert(String value, Class<?> type, Project project) {
            if (!value.matches("\\d+h")) {
                throw new IllegalArgumentException("not a number of hours");
            }
            return Duration.ofHours(Long.parseLong(value.replace("h", "")));
        }
    }

    @Test
    public void aListenerServiceHearsTheBuildsThatStartWhileItIsRegistered() throws Exception {
        List<String> heard = new CopyOnWriteArrayList<>();
        BuildListener listener = new BuildListener() {
            @Override
            public void buildStarted(BuildEvent event) {
                heard.add("build");
            }

            @Override
            public void taskFinished(BuildEvent event) {
                heard.add(event.getTask().getTaskName());
            }

            @Override
            public void buildFinished(BuildEvent event) {
                heard.add("done");
            }
        };
        Run earlier = start("<echo>pause</echo><property name='a' value='b'/>").paused();
        ServiceRegistration<?> registration = context().registerService(BuildListener.class, listener, null);
        earlier.resume().output();
        start("<echo>one</echo>").output();
        registration.unregister();
        start("<echo>two</echo>").output();
        assertThat(heard).containsExactly("build", "echo", "done");
    }

    @Test
    public void engineSettingsComeThroughConfigAdmin() throws Exception {
        String deep = "<sequential>".repeat(8) + "<echo>deep</echo>" + "</sequential>".repeat(8);
        assertThat(start(deep).output()).containsExactly("deep");
        Configuration settings = configure("dev.eciton.engine", "limit.element.depth", "5");
        try {
            await(() -> !start(deep).result().succeeded());
            assertThat(start(deep).failure()).contains("the limit is 5", "limit.element.depth");
        } finally {
            settings.delete();
            await(() -> start(deep).result().succeeded());
        }
    }

    @Test
    public void moreDeployFoldersComeThroughConfigAdmin() throws Exception {
        Path folder = newFolder();
        TestJar.empty()
                .text(
                        "antlib.xml",
                        "<antlib><macrodef name='shared'><sequential><echo>found</echo></sequential></macrodef></antlib>")
                .writeTo(folder.resolve("shared.jar"));
        Configuration settings = configure("dev.eciton.deployer", "folders", folder.toString());
        try {
            await(() -> service(Deployer.class).folders().contains(folder));
            assertThat(start("<shared/>").output()).containsExactly("found");
        } finally {
            settings.delete();
            await(() -> !service(Deployer.class).folders().contains(folder));
        }
        assertThat(start("<shared/>").failure()).contains("shared");
    }

    private Configuration configure(String pid, String key, String value) throws IOException {
        Configuration settings = service(ConfigurationAdmin.class).getConfiguration(pid, "?");
        settings.update(new Hashtable<>(Map.of(key, value)));
        return settings;
    }

    /** Config Admin delivers on a thread of its own. */
    private static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("tries for the configuration to arrive").isLessThan(600);
            Thread.sleep(50);
        }
    }

    @Test
    public void aComponentHasTheTraitsThatBndWritesForIt() throws Exception {
        TestJar.compile("""
            package traits;
            @Component(service = Task.class, scope = ServiceScope.PROTOTYPE)
            @Defines(name = "candid", traits = Trait.RECORDS_EFFECTS)
            public class Candid extends Task { @Override public void execute() {} }""", """
            package traits;
            @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "silent")
            public class Silent extends Task { @Override public void execute() {} }""").asBundle("traits", "1").writeTo(deployed("traits.jar"));

        assertThat(start(request("<candid/><silent/>").option("why", "")).output())
                .containsExactly(
                        "why: always runs; it changed no file or property",
                        "why: always runs, because it does not record its effects");
    }
}
