package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.engine.BuildRequest;
import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Felix leaves the JVM's handler factories alone, and a bundle's handler services work all the same. */
class UrlHandlersIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void deploy() throws Exception {
        home = folder.resolve("home");
        TestJar.compile("""
                package say;
                import java.net.*;
                @Component(service = org.osgi.service.url.URLStreamHandlerService.class, property = "url.handler.protocol=say")
                public class Say extends org.osgi.service.url.AbstractURLStreamHandlerService {
                    @Override public URLConnection openConnection(URL url) throws java.io.IOException {
                        if (url.getPath().equals("own")) {
                            return new URL(org.osgi.framework.FrameworkUtil.getBundle(Say.class).getEntry("own.txt").toString()).openConnection();
                        }
                        return new URLConnection(url) {
                            @Override public void connect() {}
                            @Override public String getContentType() { return "text/x-said"; }
                            @Override public java.io.InputStream getInputStream() { return new java.io.ByteArrayInputStream(url.getPath().getBytes()); }
                        };
                    }
                }""", """
                package say;
                @Component(service = java.net.ContentHandler.class, property = "url.content.mimetype=text/x-said")
                public class Said extends java.net.ContentHandler {
                    @Override public Object getContent(java.net.URLConnection connection) { return "said " + connection.getURL().getPath(); }
                }""")
                .text("own.txt", "from the bundle")
                .asBundle("example.say", "1")
                .writeTo(Files.createDirectories(home.resolve("deploy")).resolve("say.jar"));
        Files.writeString(folder.resolve("build.xml"), """
                <project>
                  <loadresource property="a"><url url="say:hello"/></loadresource>
                  <loadresource property="b"><url url="say:own"/></loadresource>
                  <property name="both" value="${a}, ${b}"/>
                  <echo>out: ${both}</echo>
                </project>""");
    }

    @Test
    void underTheLauncher() {
        assertThat(Fixtures.printed(Eciton.in(folder).userHome(home).run().assertSuccess()))
                .containsExactly("hello, from the bundle");
    }

    @Test
    void inEachEmbeddingUntilItCloses() throws IOException {
        for (int round = 0; round < 2; round++) {
            try (dev.eciton.embed.Eciton eciton = dev.eciton.embed.Eciton.from(Locations.distribution())
                    .userHome(home)
                    .start()) {
                assertThat(eciton.engine()
                                .run(BuildRequest.of(folder.resolve("build.xml"))
                                        .build())
                                .properties())
                        .containsEntry("both", "hello, from the bundle");
                assertThat(new URL("say:more").getContent()).isEqualTo("said more");
            }
            assertThatThrownBy(() -> new URL("say:hello")).hasMessageContaining("say");
        }
    }
}
