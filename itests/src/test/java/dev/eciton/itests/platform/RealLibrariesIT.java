package dev.eciton.itests.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Artifacts;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Published libraries, deployed as their users would. */
@Tag("slow")
class RealLibrariesIT {
    @TempDir
    Path folder;

    private Eciton eciton(String tasks) {
        return Eciton.in(folder)
                .userHome(folder.resolve("home"))
                .env("ECITON_OPTS", "-Deciton.archive=false")
                .file("build.xml", "<project>" + tasks + "</project>");
    }

    @Test
    void jacocoAndCheckstyleRunFromTheirCoordinatesAlone() throws IOException {
        Eciton eciton = eciton("""
                <uselibrary coordinates='com.puppycrawl.tools:checkstyle:12.3.1'/>
                <taskdef resource='com/puppycrawl/tools/checkstyle/ant/checkstyle-ant-task.properties'/>
                <checkstyle config='rules.xml' file='src/Main.java' failOnViolation='false'/>
                <mkdir dir='classes'/><javac srcdir='src' destdir='classes' includeantruntime='false'/>
                <j:coverage xmlns:j='antlib:org.jacoco.ant'><java classname='Main' classpath='classes' fork='true'/></j:coverage>
                <j:report xmlns:j='antlib:org.jacoco.ant'>
                  <executiondata><file file='jacoco.exec'/></executiondata>
                  <structure name='all'><classfiles><fileset dir='classes'/></classfiles></structure>
                  <csv destfile='coverage.csv'/>
                </j:report>""")
                .file(
                        "src/Main.java",
                        "public class Main { public static void main(String[] a) { if (a != null) return; } }")
                .file("rules.xml", """
                        <!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "configuration_1_3.dtd">
                        <module name="Checker"><module name="TreeWalker"><module name="NeedBraces"/></module></module>""");

        assertThat(eciton.run("--deploy", "org.jacoco:org.jacoco.ant:0.8.13")
                        .assertSuccess()
                        .out())
                .contains("Deployed org.jacoco.ant 0.8.13");
        assertThat(eciton.run().assertSuccess().output()).contains("[NeedBraces]");
        assertThat(folder.resolve("coverage.csv")).content().containsPattern(",Main,\\d+,[1-9]");
    }

    @Test
    void slf4jFindsItsProviderAndTheLogServiceIsThereThroughAReplacement() throws Exception {
        List<Path> slf4j = Artifacts.jars("org.slf4j:slf4j-api:2.0.17", "org.slf4j:slf4j-simple:2.0.17");
        List<Path> classPath = List.of(slf4j.get(0), Locations.bundle("org.apache.felix.log"));
        TestJar.compile(classPath, """
                package noisy;
                @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "noisy")
                public class Noisy extends Task {
                    @Reference org.osgi.service.log.LoggerFactory loggers;
                    @Reference(target = "(serviceloader.mediator=*)") org.slf4j.spi.SLF4JServiceProvider registered;
                    @Override public void execute() {
                        log(org.slf4j.LoggerFactory.getLogger("x").getClass().getSimpleName() + " " + loggers.getLogger("y").getName());
                    }
                }""").asBundle("noisy", "1").writeTo(folder.resolve("noisy.jar"));
        Files.copy(slf4j.get(0), folder.resolve("api.jar"));
        Files.copy(slf4j.get(1), folder.resolve("simple.jar"));
        Files.copy(
                Artifacts.jars("org.slf4j:slf4j-simple:2.0.16").get(0),
                Files.createDirectory(folder.resolve("other")).resolve("simple.jar"));

        Outcome outcome = eciton("<noisy/>")
                .stdin("deploy noisy.jar api.jar simple.jar\nrun\ndeploy other/simple.jar\nrun\n")
                .run("--shell")
                .assertSuccess();
        assertThat(outcome.out())
                .containsSubsequence("SimpleLogger y", "Deployed slf4j.simple 2.0.16", "SimpleLogger y");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void aSignedJarDeploysUntilItIsAltered() throws IOException {
        Path jar = Files.copy(
                Locations.artifact("org.eclipse.osgi.jar"),
                Files.createDirectories(folder.resolve("signed")).resolve("a.jar"));
        eciton("").run("--deploy", "signed").assertSuccess();
        for (String entry : List.of("about.html", "org/Added.class")) {
            Files.copy(Locations.artifact("org.eclipse.osgi.jar"), jar, StandardCopyOption.REPLACE_EXISTING);
            try (FileSystem zip = FileSystems.newFileSystem(jar)) {
                Files.writeString(zip.getPath(entry), "altered");
            }
            assertThat(eciton("").run("--deploy", "signed").assertFailure().err())
                    .contains("altered after it was signed", entry);
        }
    }
}
