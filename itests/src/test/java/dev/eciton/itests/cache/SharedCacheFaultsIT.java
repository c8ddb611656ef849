package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shared cache that is down, slow, full or wrong, and how one is reached. */
@Tag("slow")
class SharedCacheFaultsIT {
    @TempDir
    Path dir;

    private MockCache server;
    private Checkouts checkouts;
    private int users;

    @BeforeEach
    void start() throws IOException {
        server = new MockCache();
        checkouts = new Checkouts(dir);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void nothingIsWrittenWithoutTheFlag() {
        assertThat(Checkouts.hits(fresh().run("generate", "--cache-url", server.url())))
                .isZero();
        assertThat(server.hosts).isNotEmpty();
        assertThat(server.stored).isEmpty();
    }

    @Test
    void aLocalHitIsPushedToo() {
        Eciton first = fresh();
        first.run("generate").assertSuccess();
        assertThat(Checkouts.hits(first.run("generate", "--cache-url", server.url(), "--cache-push")))
                .isOne();
        assertThat(Checkouts.hits(fresh().run("generate", "--cache-url", server.url())))
                .isOne();
    }

    @Test
    void aServerThatIsDownFullSilentOrSlowCostsOneWarning() throws IOException {
        server.putStatus = 507;
        assertOneWarning("507");
        server.putStatus = 201;
        server.delayMillis = 600_000;
        // Which limit comes first depends on how long the JVM takes to send its first request.
        assertOneWarning("does not answer", "too slow");
        server.delayMillis = 1500;
        assertOneWarning("too slow");
        server.close();
        assertOneWarning("refused");
    }

    @Test
    void aDownloadThatCannotPayIsGivenUpEarly() {
        String build = """
                <project><cached><output location="out"/><sequential>
                  <exec executable="sh"><arg value="-c"/><arg value="mkdir out; for i in $(seq 300); do echo $i > out/$i; done; sleep $PAUSE"/></exec>
                </sequential></cached></project>
                """;
        fresh().file("build.xml", build)
                .env("PAUSE", "8")
                .run("--cache-url", server.url(), "--cache-push")
                .assertSuccess();
        AtomicInteger served = new AtomicInteger();
        server.answer = (path, content) -> {
            if (content.length <= "300\n".length()) {
                served.incrementAndGet();
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
            return content;
        };

        Outcome outcome = fresh().file("build.xml", build).env("PAUSE", "0").run("--cache-url", server.url());

        assertThat(outcome.assertSuccess().output()).contains("too slow");
        assertThat(served.get()).as("five a second, for about four seconds").isBetween(1, 45);
    }

    @Test
    void wrongContentIsNeverUsed() throws IOException {
        fresh().run("--cache-url", server.url(), "--cache-push").assertSuccess();
        server.answer = (path, content) -> replace(content, "hello", "HELLO");
        assertOneWarning("hash");
        server.answer = (path, content) -> path.contains("/ac/") ? replace(content, "0/a.gen", "0/../xx") : content;
        assertOneWarning("altered");
        server.answer = (path, content) -> "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8);
        assertOneWarning("no entry");
    }

    @Test
    void anEntryThatIsTrueToItsHashesStillCannotLeaveTheOutputs() throws Exception {
        fresh().run("--cache-url", server.url(), "--cache-push").assertSuccess();
        Map<String, String> renamed = new HashMap<>();
        for (Map.Entry<String, byte[]> each : Map.copyOf(server.stored).entrySet()) {
            byte[] altered = replace(each.getValue(), "0/a.gen", "0/../xx");
            if (each.getKey().contains("/cas/") && !Arrays.equals(altered, each.getValue())) {
                String hash = HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(altered));
                server.stored.put("/cas/" + hash, altered);
                renamed.put(each.getKey().substring("/cas/".length()), hash);
            }
        }
        assertThat(renamed).hasSize(1);
        renamed.forEach((from, to) -> server.stored.replaceAll((path, content) ->
                path.contains("/ac/") ? replace(replace(content, from, to), "0/a.gen", "0/../xx") : content));

        assertOneWarning("outside");

        assertThat(dir.resolve("checkout" + users + "/xx")).doesNotExist();
    }

    @Test
    void aBlobThatTheServerEvictedIsAPlainMiss() {
        fresh().run("generate", "--cache-url", server.url(), "--cache-push").assertSuccess();
        assertThat(server.stored.values().removeIf(content -> content.length == "hello\none".length()))
                .isTrue();

        Outcome outcome = fresh().run("generate", "--cache-url", server.url());

        assertThat(Checkouts.hits(outcome)).isZero();
        assertThat(outcome.output()).doesNotContain("shared cache");
    }

    @Test
    void credentialsAreSentAndShownNowhere() throws IOException {
        String secret = "s3cr3t-word";
        String basic = "Basic " + Base64.getEncoder().encodeToString(("me:" + secret).getBytes(StandardCharsets.UTF_8));
        String url = server.url();
        assertSent(basic, secret, fresh().env("ECITON_CACHE_USER", "me").env("ECITON_CACHE_PASSWORD", secret), url);
        assertSent("Bearer " + secret, secret, fresh().env("ECITON_CACHE_TOKEN", secret), url);
        assertSent(
                basic,
                secret,
                fresh().file("../user" + users + "/netrc", "machine 127.0.0.1 login me password " + secret),
                url);
        server.putStatus = 401;
        server.stored.clear();
        assertSent(basic, secret, fresh(), url.replace("//", "//me:" + secret + "@"));
    }

    @Test
    void aProxyCarriesTheRequests() {
        String url = "http://127.0.0.1:1/team";
        fresh().env("http_proxy", server.url())
                .run("generate", "--cache-url", url, "--cache-push")
                .assertSuccess();
        Eciton reader = fresh().env("http_proxy", server.url()).env("ECITON_CACHE_URL", url);

        assertThat(Checkouts.hits(reader.run("generate"))).isOne();
        assertThat(server.hosts).containsOnly("127.0.0.1:1");
    }

    private void assertSent(String header, String secret, Eciton eciton, String url) throws IOException {
        server.credentials.clear();
        Outcome outcome =
                eciton.run("generate", "-debug", "--why", "--report", "r.html", "--cache-url", url, "--cache-push");
        assertThat(server.credentials).containsOnly(header);
        assertThat(outcome.assertSuccess().output()).doesNotContain(secret);
        assertThat(dir.resolve("checkout" + users + "/r.html")).content().doesNotContain(secret);
        assertThat(server.stored.values())
                .noneMatch(content -> new String(content, StandardCharsets.ISO_8859_1).contains(secret));
    }

    private void assertOneWarning(String... reasons) throws IOException {
        Outcome outcome =
                fresh().run("--cache-url", server.url(), "--cache-push").assertSuccess();
        assertThat(outcome.output().lines().filter(line -> line.contains("shared cache")))
                .as(outcome.output())
                .singleElement()
                .asString()
                .containsAnyOf(reasons);
        Path out = dir.resolve("checkout" + users + "/out");
        assertThat(out.resolve("a.gen")).hasContent("hello\none");
        assertThat(Checkouts.contents(out)).hasSize(6);
    }

    private Eciton fresh() {
        users++;
        return checkouts.checkout("checkout" + users, "user" + users);
    }

    private static byte[] replace(byte[] content, String from, String to) {
        return new String(content, StandardCharsets.ISO_8859_1)
                .replace(from, to)
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
