package dev.eciton.types.internal.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UrlResourceTest {
    private HttpServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/text", exchange -> {
            exchange.getResponseHeaders().add("Last-Modified", "Thu, 01 Jan 1970 00:16:40 GMT");
            exchange.sendResponseHeaders(200, 5);
            exchange.getResponseBody().write("hello".getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        redirect("/moved", "text");
        redirect("/circle", "circle");
        redirect(
                "/local",
                Files.writeString(folder.resolve("file"), "local").toUri().toString());
        server.start();
    }

    private void redirect(String path, String location) {
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private UrlResource at(String path) throws IOException {
        return new UrlResource(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path)
                        .toURL());
    }

    @Test
    void aRedirectLeadsToContentSizeAndTime() throws IOException {
        UrlResource moved = at("/moved");

        assertThat(moved.getName()).isEqualTo("moved");
        assertThat(moved.getSize()).isEqualTo(5);
        assertThat(moved.getLastModified()).isEqualTo(1_000_000);
        assertThat(moved.getInputStream()).hasContent("hello");
    }

    @Test
    void whatTheServerDoesNotHaveDoesNotExist() throws IOException {
        assertThat(at("/text").isExists()).isTrue();
        assertThat(at("/none").isExists()).isFalse();
    }

    @Test
    void redirectsEndAndStayOnTheWeb() {
        assertThatThrownBy(() -> at("/circle").getInputStream()).hasMessageContaining("redirects more than");
        assertThatThrownBy(() -> at("/local").getInputStream()).hasMessageContaining("no web address");
    }
}
