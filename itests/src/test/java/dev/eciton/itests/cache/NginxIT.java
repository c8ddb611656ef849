package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shares results through a real nginx, over HTTPS and with a password. */
class NginxIT {
    private static final String CONFIGURATION = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
              access_log off;
              client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp; uwsgi_temp_path tmp; scgi_temp_path tmp;
              server {
                listen 127.0.0.1:%d ssl;
                ssl_certificate cert.pem;
                ssl_certificate_key key.pem;
                auth_basic cache;
                auth_basic_user_file users;
                root data;
                dav_methods PUT;
                create_full_put_path on;
                client_max_body_size 0;
              }
            }
            """;

    @TempDir
    Path dir;

    @Test
    void twoUsersWithTwoCheckoutsShareResults() throws Exception {
        Optional<Path> program = Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
                .map(folder -> Path.of(folder, "nginx"))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty()) {
            System.err.println("There is no nginx: skipping the test of a real shared cache.");
        }
        assumeTrue(program.isPresent(), "nginx is not installed");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path server = Files.createDirectories(dir.resolve("nginx"));
        makeCertificate(server);
        Files.writeString(server.resolve("users"), "ci:{PLAIN}letmein\n");
        Files.writeString(server.resolve("nginx.conf"), CONFIGURATION.formatted(port));
        Process nginx = new ProcessBuilder(
                        program.get().toString(), "-p", server + "/", "-c", "nginx.conf", "-e", "stderr")
                .redirectErrorStream(true)
                .redirectOutput(server.resolve("log").toFile())
                .start();
        try {
            while (!Files.exists(server.resolve("nginx.pid"))) {
                assertThat(nginx.waitFor(20, TimeUnit.MILLISECONDS))
                        .as(Files.readString(server.resolve("log")))
                        .isFalse();
            }
            String url = "https://127.0.0.1:" + port + "/team";
            String trust = "-Djavax.net.ssl.trustStore=" + server.resolve("keys.p12")
                    + " -Djavax.net.ssl.trustStorePassword=changeit";
            Checkouts checkouts = new Checkouts(dir);
            Outcome pushed = checkouts
                    .checkout("ci", "ci-home")
                    .env("ECITON_OPTS", trust)
                    .env("ECITON_CACHE_USER", "ci")
                    .env("ECITON_CACHE_PASSWORD", "letmein")
                    .run("--cache-url", url, "--cache-push");
            assertThat(pushed.assertSuccess().output()).doesNotContain("shared cache");

            Outcome read = checkouts
                    .checkout("desk", "desk-home")
                    .env("ECITON_OPTS", trust)
                    .file("../desk-home/netrc", "machine 127.0.0.1\n  login ci\n  password letmein\n")
                    .file("../desk-home/config/framework.properties", "eciton.archive=false\neciton.cache.url=" + url)
                    .run();

            assertThat(Checkouts.hits(read)).as(read.output()).isEqualTo(3);
            assertThat(Checkouts.contents(dir.resolve("desk/out")))
                    .isEqualTo(Checkouts.contents(dir.resolve("ci/out")));
        } finally {
            nginx.destroy();
            nginx.waitFor();
        }
    }

    private static void makeCertificate(Path folder) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> command = new ArrayList<>(List.of(keytool));
        command.addAll(List.of(
                "-genkeypair -alias k -keyalg EC -dname CN=cache -ext san=ip:127.0.0.1 -keystore keys.p12 -storepass changeit"
                        .split(" ")));
        assertThat(new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        char[] password = "changeit".toCharArray();
        KeyStore keys = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), password);
        pem(folder.resolve("cert.pem"), "CERTIFICATE", keys.getCertificate("k").getEncoded());
        pem(folder.resolve("key.pem"), "PRIVATE KEY", keys.getKey("k", password).getEncoded());
    }

    private static void pem(Path file, String kind, byte[] content) throws IOException {
        String text = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
        Files.writeString(file, "-----BEGIN " + kind + "-----\n" + text + "\n-----END " + kind + "-----\n");
    }
}
