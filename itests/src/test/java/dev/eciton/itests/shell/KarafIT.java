package dev.eciton.itests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Tag;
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
    @Tag("slow")
    void theFeatureOfALinkedDistributionRunsABuild() throws Exception {
        Path karaf = unpackKaraf("");
        Folders.copy(Locations.distribution(), karaf.resolve("eciton"));
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("build.xml"), BUILD);
        Files.writeString(project.resolve("Greet.java"), """
                public class Greet extends dev.eciton.api.Task {
                    private String name;
                    public void setName(String value) { name = value; }
                    @Override public void execute() { System.out.println("hello " + name); }
                }""");

        try (Dialogue console = start(karaf)) {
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
                        "dev\\.eciton\\.(daemon|protocol)\\.jar|org\\.apache\\.felix\\.(gogo|configadmin|log)\\..*"));
    }

    @Test
    @Tag("slow")
    void theRepositoryAloneServesAndDeployedBundlesAreInNoFeaturesWay() throws Exception {
        Path repository = Folders.copy(Locations.distribution().resolve("repository"), folder.resolve("repository"));
        Path karaf = unpackKaraf("," + repository.toUri() + "@id=eciton");
        TestJar classes = TestJar.compile("package words; public class Word {}", """
                package ping;
                @Component(service = Object.class, property = {"osgi.command.scope=demo", "osgi.command.function=ping"})
                public class Ping { public String ping() { return "pong " + new words.Word().getClass().getSimpleName(); } }""");
        TestJar words = classes.only("words/").asBundle("words", "1", "words");
        words.writeTo(folder.resolve("home/deploy/words.jar"));
        classes.only("ping/").asBundle("ping", "1").writeTo(folder.resolve("home/deploy/ping.jar"));
        TestJar user = classes.only("none").asBundle("user", "1").header("Import-Package", "words");
        Path features = Files.writeString(folder.resolve("unrelated.xml"), """
                <features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="unrelated">
                  <feature name="unrelated" version="1"><bundle dependency="true">%s</bundle><bundle>%s</bundle></feature>
                </features>""".formatted(
                        words.writeTo(folder.resolve("words.jar")).toUri(),
                        user.writeTo(folder.resolve("user.jar")).toUri()));
        Files.writeString(folder.resolve("build.xml"), "<project><echoxml><bridged/></echoxml></project>");

        try (Dialogue console = start(karaf)) {
            console.expect("karaf@root")
                    .type("feature:repo-add mvn:dev.eciton/eciton-features/0.1.0/xml/features\n")
                    .expect("karaf@root");
            console.type("feature:install eciton\n").expect("karaf@root");
            console.type("eciton:run -f " + folder + "\n").expect("<bridged").expect("BUILD SUCCESSFUL");
            console.type("demo:ping\n").expect("pong Word");
            console.type("feature:repo-add " + features.toUri() + "\n").expect("karaf@root");
            console.type("feature:install unrelated\n").expect("karaf@root");
            console.type("bundle:list -s\n").expect("user").expect("karaf@root");
            assertThat(console.screen()).containsPattern("Active.*\\buser").doesNotContain("Error executing");
            console.type("demo:ping\n").expect("pong Word");
            console.type("eciton:run --describe echo\n").expect("message");
            assertThat(console.finish()).isZero();
        }
    }

    private Dialogue start(Path karaf) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", karaf.resolve("bin/karaf").toString(), "client");
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                        "ECITON_USER_HOME", folder.resolve("home").toString()));
        return new Dialogue(builder, folder.resolve("screen"));
    }

    private Path unpackKaraf(String moreRepositories) throws IOException, InterruptedException {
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
                "org.ops4j.pax.url.mvn.defaultRepositories="
                        + karaf.resolve("system").toUri() + "@id=system" + moreRepositories,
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
