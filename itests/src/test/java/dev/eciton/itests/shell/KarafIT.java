package dev.eciton.itests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The feature file, in a real Karaf that is offline and opens no port. */
class KarafIT {
    private static final String BUILD = """
            <project>
              <mkdir dir='classes'/>
              <javac srcdir='.' destdir='classes' includeantruntime='true'/>
              <taskdef name='greet' classname='Greet' classpath='classes'/>
              <greet name='${name}'/>
              <zip destfile='classes.zip' basedir='classes'/>
              <echoxml><bridged/></echoxml>
            </project>""";

    @TempDir
    Path folder;

    @Test
    void karafInstallsTheFeatureAndRunsABuild() throws Exception {
        Path karaf = unpackKaraf();
        Folders.copy(Locations.distribution(), karaf.resolve("eciton"));
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("build.xml"), BUILD);
        Files.writeString(project.resolve("Greet.java"), """
                public class Greet extends dev.eciton.api.Task {
                    private String name;
                    public void setName(String value) { name = value; }
                    @Override public void execute() { System.out.println("hello " + name); }
                }""");
        ProcessBuilder builder =
                new ProcessBuilder("sh", karaf.resolve("bin/karaf").toString(), "client");
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                        "ECITON_USER_HOME",
                        folder.resolve("home").toString()));

        try (Dialogue console = new Dialogue(builder, folder.resolve("screen"))) {
            console.expect("karaf@root")
                    .type("feature:repo-add file:eciton/karaf/features.xml\n")
                    .expect("karaf@root");
            console.type("feature:install eciton\n").expect("karaf@root");
            console.type("eciton:run -f " + project + " -Dname=Karaf\n")
                    .expect("[greet] hello Karaf")
                    .expect("<bridged")
                    .expect("BUILD SUCCESSFUL");
            console.type("eciton:which copy | grep wins\n").expect("dev.eciton.tasks.files");

            assertThat(console.finish()).isZero();
        }
        assertThat(project.resolve("classes.zip")).isNotEmptyFile();
    }

    @Test
    void theFeaturesHaveEveryBundleButTheLaunchersOwn() throws IOException {
        Path distribution = Locations.distribution();
        String features = Files.readString(distribution.resolve("karaf/features.xml"));

        assertThat(Folders.walk(distribution.resolve("bundles")).stream()
                        .filter(Files::isRegularFile)
                        .map(jar -> jar.getFileName().toString())
                        .filter(name -> !features.contains("/bundles/" + name)))
                .allMatch(name -> name.matches(
                        "dev\\.eciton\\.(daemon|protocol|tools)\\.jar|org\\.apache\\.felix\\.(gogo|configadmin)\\..*"));
    }

    private Path unpackKaraf() throws IOException, InterruptedException {
        Path karaf = Files.createDirectory(folder.resolve("karaf"));
        Process tar = new ProcessBuilder(
                        "tar",
                        "xzf",
                        Locations.artifact("apache-karaf-minimal.tar.gz").toString(),
                        "--strip-components=1")
                .directory(karaf.toFile())
                .start();
        assertThat(tar.waitFor()).isZero();
        append(
                karaf.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
                "org.ops4j.pax.url.mvn.offline=true",
                "org.ops4j.pax.url.mvn.repositories=",
                "org.ops4j.pax.url.mvn.localRepository=" + karaf.resolve("system"));
        append(karaf.resolve("etc/custom.properties"), "karaf.shutdown.port=-1");
        append(karaf.resolve("etc/system.properties"), "karaf.history=" + folder.resolve("history"));
        Path features = karaf.resolve("etc/org.apache.karaf.features.cfg");
        Files.write(
                features,
                Files.readAllLines(features).stream()
                        .filter(line -> !line.strip().startsWith("ssh/"))
                        .toList());
        return karaf;
    }

    private static void append(Path file, String... lines) throws IOException {
        Files.writeString(file, "\n" + String.join("\n", lines) + "\n", StandardOpenOption.APPEND);
    }
}
