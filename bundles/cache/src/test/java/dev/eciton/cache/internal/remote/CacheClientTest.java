package dev.eciton.cache.internal.remote;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class CacheClientTest {
    @Test
    void stoppingHangsUpOnAServerThatNeverEndsItsHeaders() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            CacheClient client = new CacheClient(
                    Endpoint.of("http://127.0.0.1:" + server.getLocalPort(), Map.of("ECITON_CACHE_TOKEN", "none")));
            new Thread(new FutureTask<>(() -> client.get(CacheClient.BLOBS, Digest.of("a"), InputStream::read)))
                    .start();
            try (Socket connection = server.accept()) {
                connection.getInputStream().read();
                connection.getOutputStream().write("HTTP/1.1 200 OK\r\nX: ".getBytes(StandardCharsets.US_ASCII));

                client.stop();

                assertThatThrownBy(() -> {
                            for (int i = 0; i < 3000; i++) {
                                connection.getOutputStream().write('x');
                                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
                            }
                        })
                        .isInstanceOf(IOException.class);
            }
        }
    }
}
