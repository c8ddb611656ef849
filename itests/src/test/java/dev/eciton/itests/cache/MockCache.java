package dev.eciton.itests.cache;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;

/** A cache server on loopback that can be made to misbehave. It also takes a proxy's requests. */
final class MockCache implements AutoCloseable {
    final Map<String, byte[]> stored = new ConcurrentHashMap<>();
    final Set<String> credentials = ConcurrentHashMap.newKeySet();
    final Set<String> hosts = ConcurrentHashMap.newKeySet();
    volatile int putStatus = 201;
    volatile long delayMillis;
    volatile BiFunction<String, byte[], byte[]> answer = (path, content) -> content;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();

    MockCache() throws IOException {
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            credentials.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
            hosts.add(exchange.getRequestHeaders().getFirst("Host"));
            byte[] body = exchange.getRequestBody().readAllBytes();
            Thread.sleep(delayMillis);
            if (exchange.getRequestMethod().equals("PUT")) {
                if (putStatus == 201) {
                    stored.put(path, body);
                }
                exchange.sendResponseHeaders(putStatus, -1);
            } else if (stored.containsKey(path)) {
                byte[] content = answer.apply(path, stored.get(path).clone());
                exchange.sendResponseHeaders(200, content.length);
                exchange.getResponseBody().write(content);
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
