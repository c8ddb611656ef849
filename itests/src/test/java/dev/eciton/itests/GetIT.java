package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code <get>} against a server on the loopback interface. */
class GetIT {
    private static final long SERVER_TIME = 1_500_000_000_000L;

    @TempDir
    Path dir;

    private final Map<String, Integer> requests = new ConcurrentHashMap<>();
    private HttpServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().substring(1);
        int count = requests.merge(name, 1, Integer::sum);
        var asked = exchange.getRequestHeaders();
        var told = exchange.getResponseHeaders();
        switch (name) {
            case "echo" ->
                send(
                        exchange,
                        200,
                        asked.getFirst("Authorization") + " " + asked.getFirst("X-Key") + " "
                                + asked.getFirst("User-Agent"));
            case "moved", "loop", "local" -> {
                told.add(
                        "Location",
                        Map.of(
                                        "moved",
                                        "echo",
                                        "loop",
                                        "loop",
                                        "local",
                                        dir.resolve("build.xml").toUri().toString())
                                .get(name));
                send(exchange, 302, "");
            }
            case "dated" -> {
                told.add("Last-Modified", "Fri, 14 Jul 2017 02:40:00 GMT");
                send(exchange, asked.containsKey("If-Modified-Since") ? 304 : 200, count == 1 ? "first" : "");
            }
            case "flaky" -> send(exchange, count < 3 ? 503 : 200, "attempt " + count);
            case "packed" -> {
                told.add("Content-Encoding", asked.getFirst("Accept-Encoding"));
                exchange.sendResponseHeaders(200, 0);
                try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
                    out.write("unpacked".getBytes(StandardCharsets.UTF_8));
                }
            }
            case "cut", "stalled" -> {
                exchange.sendResponseHeaders(200, 1000);
                exchange.getResponseBody().write(new byte[10]);
                exchange.getResponseBody().flush();
                if (name.equals("cut")) {
                    throw new IOException("The server drops the connection.");
                }
            }
            case "same" -> send(exchange, 304, "");
            case "nowhere" -> send(exchange, 302, "a page");
            case "locked" -> send(exchange, 401, "");
            default -> send(exchange, 404, "");
        }
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, body.isEmpty() ? -1 : body.length());
        exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
        exchange.close();
    }

    private Outcome run(String build, String... targets) {
        List<String> arguments = new ArrayList<>(List.of(
                "--no-ant",
                "-k",
                "-Durl=http://127.0.0.1:" + server.getAddress().getPort()));
        arguments.addAll(List.of(targets));
        return Eciton.in(dir).file("build.xml", build).run(arguments.toArray(String[]::new));
    }

    @Test
    void downloads() throws IOException {
        Outcome outcome = run("""
<project>
  <get src="${url}/echo" dest="echo" username="u" password="p" useragent="agent">
    <header name=" X-Key " value="value"/>
  </get>
  <get src="${url}/moved" dest="anonymous" username="u" password="p"/>
  <get src="${url}/moved" dest="trusted" username="u" password="p" authenticateonredirect="true"/>
  <get src="${url}/dated" dest="dated" usetimestamp="true"/>
  <get src="${url}/dated" dest="dated" usetimestamp="true"/>
  <get src="${url}/skipped" dest="dated" skipexisting="true"/>
  <get dest="many" trygzipencoding="true">
    <url url="${url}/flaky"/>
    <url url="${url}/packed"/>
  </get>
  <get src="${url}/echo" dest="many"><regexpmapper from="/(\\w+)$$" to="\\1.txt"/></get>
  <get src="${url}/absent" dest="absent" ignoreerrors="true" retries="1"/>
</project>
""").assertSuccess();

        assertThat(dir.resolve("echo")).hasContent("Basic dTpw value agent");
        assertThat(dir.resolve("anonymous")).hasContent("null null Apache Ant/1.10.18");
        assertThat(dir.resolve("trusted")).hasContent("Basic dTpw null Apache Ant/1.10.18");
        assertThat(dir.resolve("dated")).hasContent("first");
        assertThat(Files.getLastModifiedTime(dir.resolve("dated")).toMillis()).isEqualTo(SERVER_TIME);
        assertThat(dir.resolve("many/flaky")).hasContent("attempt 3");
        assertThat(dir.resolve("many/packed")).hasContent("unpacked");
        assertThat(dir.resolve("many/echo.txt")).exists();
        assertThat(dir.resolve("absent")).doesNotExist();
        assertThat(requests).doesNotContainKey("skipped").containsEntry("absent", 1);
        assertThat(outcome.output()).contains("Not modified - so not downloaded");
    }

    @Test
    void failuresKeepTheOldFile() throws IOException {
        Files.writeString(dir.resolve("file"), "old");

        Outcome outcome = run("""
<project>
  <target name="absent"><get src="${url}/absent" dest="file"/></target>
  <target name="same"><get src="${url}/same" dest="file"><header name="If-None-Match" value="v1"/></get></target>
  <target name="nowhere"><get src="${url}/nowhere" dest="file"/></target>
  <target name="locked"><get src="${url}/locked" dest="file" username="u" password="wrong"/></target>
  <target name="cut"><get src="${url}/cut" dest="file"/></target>
  <target name="stalled"><get src="${url}/stalled" dest="file" maxtime="1"/></target>
  <target name="loop"><get src="${url}/loop" dest="file" retries="1"/></target>
  <target name="local"><get src="${url}/local" dest="file"/></target>
</project>
""", "absent", "same", "nowhere", "locked", "cut", "stalled", "loop", "local")
                .assertFailure();

        assertThat(outcome.output())
                .contains(
                        "404",
                        "no Location",
                        "401",
                        "'cut' failed",
                        "'stalled' failed",
                        "more than 25 times",
                        "no web address")
                .doesNotContain("'same' failed");
        assertThat(requests)
                .containsEntry("absent", 1)
                .containsEntry("locked", 1)
                .containsEntry("nowhere", 1);
        assertThat(dir.resolve("file")).hasContent("old");
        assertThat(dir.toFile().list()).containsExactlyInAnyOrder("build.xml", "file");
    }
}
