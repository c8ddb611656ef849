package dev.eciton.itests.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.BuildResult;
import dev.eciton.embed.Eciton;
import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Libraries by their coordinates, from a repository on loopback that mirrors every other. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CoordinatesIT {
    private static final String TELL = "<t:tell xmlns:t='antlib:teller'/>";

    private final Map<String, byte[]> served = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private volatile int refusal;
    private HttpServer server;
    private Eciton eciton;
    private TestJar classes;

    @TempDir
    Path folder;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        classes = TestJar.compile("""
                package teller;
                @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "tell", namespace = "antlib:teller")
                public class Tell extends Task { @Override public void execute() { log(words.Word.get()); } }""", """
                package words;
                public class Word {
                    public static String get() { return new Scanner(Word.class.getResourceAsStream("word.txt")).next(); }
                }""");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            byte[] body = refusal == 0 ? served.get(exchange.getRequestURI().getPath()) : null;
            exchange.sendResponseHeaders(
                    body != null ? 200 : refusal == 0 ? 404 : refusal, body == null ? -1 : body.length);
            exchange.getResponseBody().write(body == null ? new byte[0] : body);
            exchange.close();
        });
        server.start();
        eciton = Eciton.from(Locations.distribution()).userHome(home).start();
    }

    @AfterAll
    void stop() {
        eciton.close();
        server.stop(0);
    }

    @BeforeEach
    void publishAll() throws Exception {
        refusal = 0;
        eciton.deployer()
                .libraries()
                .forEach(library ->
                        eciton.deployer().undeploy(library.file().getFileName().toString()));
        Files.writeString(Files.createDirectory(folder.resolve(".m2")).resolve("settings.xml"), """
                <settings><mirrors><mirror>
                  <id>local-mirror</id><mirrorOf>*</mirrorOf><url>http://127.0.0.1:%d/</url>
                </mirror></mirrors></settings>""".formatted(
                        server.getAddress().getPort()));
        TestJar task = classes.only("teller/");
        publish("words", "1", classes.only("words/").text("words/word.txt", "one"));
        publish("words", "2", classes.only("words/").text("words/word.txt", "two"));
        publish(
                "teller",
                "1",
                task.text("teller/antlib.xml", "<antlib><taskdef name='tell' classname='teller.Tell'/></antlib>"),
                "words:1");
        publish("teller", "2", task.asBundle("teller", "2"), "words:2");
    }

    private void publish(String name, String version, TestJar jar, String... dependencies) throws Exception {
        String pom =
                "<project><modelVersion>4.0.0</modelVersion>" + coordinates(name + ":" + version) + "<dependencies>"
                        + Arrays.stream(dependencies)
                                .map(each -> "<dependency>" + coordinates(each) + "</dependency>")
                                .collect(Collectors.joining())
                        + "<dependency>" + coordinates("unneeded:1")
                        + "<optional>true</optional></dependency></dependencies></project>";
        String path = "/test/%s/%s/%1$s-%2$s".formatted(name, version);
        for (Map.Entry<String, byte[]> file : Map.of(
                        path + ".pom", pom.getBytes(StandardCharsets.UTF_8), path + ".jar", jar.bytes())
                .entrySet()) {
            served.put(file.getKey(), file.getValue());
            served.put(
                    file.getKey() + ".sha1",
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-1").digest(file.getValue()))
                            .getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String coordinates(String nameAndVersion) {
        return "<groupId>test</groupId><artifactId>%s</artifactId><version>%s</version>"
                .formatted((Object[]) nameAndVersion.split(":"));
    }

    private BuildRequest.Builder request(String tasks) throws IOException {
        return BuildRequest.of(Files.writeString(folder.resolve("build.xml"), "<project>" + tasks + "</project>"))
                .environment(Map.of())
                .property("user.home", folder.toString());
    }

    private BuildResult run(String tasks) throws IOException {
        log.clear();
        return eciton.engine()
                .run(request(tasks)
                        .listener(new BuildListener() {
                            @Override
                            public void messageLogged(BuildEvent event) {
                                if (event.getPriority() <= Project.MSG_INFO) {
                                    log.add(event.getMessage());
                                }
                            }
                        })
                        .build());
    }

    private List<String> output(String tasks) throws IOException {
        assertThat(run(tasks).failure()).isEmpty();
        return log;
    }

    private void deploy(String coordinates) throws IOException {
        eciton.deployer().deploy(coordinates, request("").build(), log::add);
    }

    @Test
    void twoVersionsKeepTheirOwnDependenciesAndNeedNoNetworkOnceFetched() throws IOException {
        String both = "<uselibrary coordinates='test:teller:1' uri='urn:old'/><uselibrary coordinates='test:teller:2'/>"
                + "<o:tell xmlns:o='urn:old'/>" + TELL
                + "<available classname='words.Word' property='leak'/><fail if='leak'/>";
        assertThat(output(both))
                .endsWith("one", "two")
                .anyMatch(line -> line.startsWith("Downloaded words-2.jar from local-mirror"));
        requests.clear();
        assertThat(output(both)).containsExactly("one", "two");
        deploy("test:teller:jar:2");
        Files.writeString(folder.resolve(".m2/settings.xml"), "\n", StandardOpenOption.APPEND);
        assertThat(output(both)).containsExactly("one", "two");
        assertThat(requests).isEmpty();
        eciton.deployer().undeploy("test:teller");
        assertThat(run(TELL).succeeded()).isFalse();
    }

    @Test
    void anUpdateThatFailsLeavesTheOldVersion() throws Exception {
        deploy("test:teller:1");
        TestJar bundle = classes.only("teller/").asBundle("teller", "3");
        publish("teller", "3", bundle, "absent:1");
        publish("teller", "4", bundle.only("OSGI-INF/"), "words:2");
        publish("teller", "5", bundle, "words:2");
        served.put("/test/teller/5/teller-5.jar", bundle.text("more", "text").bytes());

        assertThatThrownBy(() -> deploy("test:teller:9"))
                .hasMessageContainingAll(
                        "test:teller:9", "local-mirror (http://127.0.0.1:", "not found", ".m2/repository");
        assertThatThrownBy(() -> deploy("test:teller:3"))
                .hasMessageContainingAll("needs test:absent:1", "local-mirror");
        assertThatThrownBy(() -> deploy("test:teller:4"))
                .hasMessageContainingAll("test:teller:4", "teller.Tell is missing");
        assertThatThrownBy(() -> deploy("test:teller:5"))
                .hasMessageContaining("teller-5.jar does not match its checksum");
        assertThat(folder.resolve(".m2/repository/test/teller/5/teller-5.jar")).doesNotExist();
        assertThatThrownBy(() -> deploy("test:teller:3-SNAPSHOT"))
                .hasMessageContainingAll("local-mirror", "not set up for snapshots");
        assertThatThrownBy(() -> deploy("test:..:1")).hasMessageContaining("not the coordinates");
        for (int status : List.of(401, 500)) {
            refusal = status;
            assertThatThrownBy(() -> deploy("test:teller:2"))
                    .hasMessageContainingAll("local-mirror", String.valueOf(status));
        }
        assertThat(output(TELL)).containsExactly("one");

        refusal = 0;
        deploy("test:teller:2");
        assertThat(output(TELL)).containsExactly("two");
        assertThat(eciton.deployer().libraries()).hasSize(1);
    }

    @Test
    void aLibraryThatImportsTheBomOfAnotherInstallationDeploys() throws IOException {
        served.remove("/test/teller/2/teller-2.pom.sha1");
        served.put("/test/teller/2/teller-2.pom", """
                <project><modelVersion>4.0.0</modelVersion>%s
                  <dependencyManagement><dependencies><dependency>
                    <groupId>dev.eciton</groupId><artifactId>eciton-bom</artifactId><version>0.0.9</version>
                    <type>pom</type><scope>import</scope>
                  </dependency></dependencies></dependencyManagement>
                  <dependencies>
                    <dependency><groupId>dev.eciton</groupId><artifactId>dev.eciton.api</artifactId><scope>provided</scope></dependency>
                    <dependency>%s</dependency>
                  </dependencies>
                </project>""".formatted(coordinates("teller:2"), coordinates("words:2"))
                .getBytes(StandardCharsets.UTF_8));

        deploy("test:teller:2");

        assertThat(output(TELL)).containsExactly("two");
    }

    @Test
    void aMissingChecksumIsAWarningAndBadSettingsAreNamed() throws IOException {
        served.remove("/test/words/1/words-1.jar.sha1");
        assertThat(output("<uselibrary coordinates='test:teller:1'/>" + TELL))
                .contains("Warning: local-mirror has no checksum for words-1.jar", "one");
        Files.writeString(folder.resolve(".m2/settings.xml"), "<settings><offline>true</offline><mirrors>");
        assertThatThrownBy(() -> deploy("test:teller:2"))
                .hasMessageContainingAll("settings are faulty", "settings.xml");
    }
}
