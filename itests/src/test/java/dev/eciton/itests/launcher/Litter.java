package dev.eciton.itests.launcher;

import com.sun.tools.attach.VirtualMachine;
import java.beans.Introspector;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.ObjectInputFilter;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.Provider;
import java.security.Security;
import java.sql.Driver;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import javax.management.ObjectName;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;

/** A task that leaves one kind of state in the JVM, and fails if it finds that an earlier build has. */
public class Litter {
    private static final ClassValue<Object> BY_CLASS = new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> type) {
            return new Litter();
        }
    };
    private static final List<Object> KEPT = new ArrayList<>();

    /** As H2 has one. It is no sign that memory has run out. */
    static final OutOfMemoryError SPARE = new OutOfMemoryError();

    private String kind = "";

    public void setKind(String kind) {
        this.kind = kind;
    }

    public static void main(String[] arguments) {
        System.out.println("program " + KEPT.size());
        KEPT.add("run");
    }

    public void execute() throws Exception {
        expect(KEPT.isEmpty());
        KEPT.add(kind);
        for (String each : kind.split("\\+")) {
            leave(each);
        }
    }

    private void leave(String each) throws Exception {
        switch (each) {
            case "nothing" -> {}
            case "logging" -> {
                expect(Logger.getLogger("").getLevel() == Level.INFO && !new File("jul.log.lck").exists());
                Logger.getLogger("").setLevel(Level.OFF);
                Logger.getLogger("").addHandler(new FileHandler("jul.log") {});
            }
            case "driver" -> {
                expect(DriverManager.getLoginTimeout() == 0);
                DriverManager.setLoginTimeout(5);
                DriverManager.registerDriver((Driver) Proxy.newProxyInstance(
                        Litter.class.getClassLoader(), new Class<?>[] {Driver.class}, (self, method, values) -> null));
            }
            case "provider" -> expect(Security.addProvider(new Provider("litter", "1", "") {}) > 0);
            case "mbean" ->
                ManagementFactory.getPlatformMBeanServer()
                        .registerMBean(new javax.management.timer.Timer(), new ObjectName("litter:type=timer"));
            case "http" -> {
                expect(HttpURLConnection.getFollowRedirects());
                HttpURLConnection.setFollowRedirects(false);
                HttpsURLConnection.setDefaultHostnameVerifier((host, session) -> true);
                expect(SSLContext.getDefault().getProtocol().equals("Default"));
                SSLContext.setDefault(SSLContext.getInstance("TLS"));
            }
            case "beans" -> Introspector.getBeanInfo(Litter.class);
            case "dropped-stream" -> new FileOutputStream("dropped").write(1);
            case "parallel-stream" -> expect(List.of(1, 2, 3).parallelStream().allMatch(number -> number > 0));
            case "thread-group" -> {
                ThreadGroup group = Thread.currentThread().getThreadGroup();
                expect(group.getMaxPriority() == Thread.MAX_PRIORITY);
                group.getParent().setMaxPriority(Thread.MIN_PRIORITY);
                ThreadGroup.class.getMethod("setDaemon", boolean.class).invoke(group, true);
            }
            case "own-property" -> expect(System.setProperty("litter", "left") == null);
            case "lock" -> {
                FileChannel channel =
                        FileChannel.open(Path.of("locked"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                expect(channel.tryLock() != null);
                KEPT.add(channel);
            }
            case "agent" -> attachAgent();
            case "port" -> listen();
            case "timer" -> KEPT.add(new Timer("litter-timer", true));
            case "hook" -> Runtime.getRuntime().addShutdownHook(new Thread(() -> new File("hooked").mkdir()));
            case "pool-work" ->
                ForkJoinPool.commonPool().execute(() -> {
                    while (true) {
                        LockSupport.park();
                    }
                });
            case "class-value" -> BY_CLASS.get(String.class);
            case "logger-filter" -> Logger.getGlobal().setFilter(entry -> KEPT.isEmpty());
            case "url-factory" -> URL.setURLStreamHandlerFactory(protocol -> null);
            case "serial-filter" ->
                ObjectInputFilter.Config.setSerialFilter(ObjectInputFilter.Config.createFilter("*"));
            case "security-property" -> {
                expect(Security.getProperty("litter") == null);
                Security.setProperty("litter", "left");
            }
            case "algorithm" ->
                expect(Security.getProvider("SUN").put("Alg.Alias.MessageDigest.LITTER", "MD5") == null);
            case "monitoring" -> {
                expect(!ManagementFactory.getThreadMXBean().isThreadContentionMonitoringEnabled());
                ManagementFactory.getThreadMXBean().setThreadContentionMonitoringEnabled(true);
            }
            case "look-up" -> System.out.println(InetAddress.getByName("litter.invalid"));
            case "zip" ->
                FileSystems.newFileSystem(URI.create("jar:" + Path.of("a.zip").toUri()), Map.of("create", "true"));
            case "image-formats" -> ImageIO.getReaderFormatNames();
            case "library" -> {
                Path library = Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("prefs"));
                System.load(Files.copy(
                                library,
                                Files.createTempDirectory(Path.of(""), "jni").resolve("copy.so"))
                        .toAbsolutePath()
                        .toString());
            }
            case "closed-stream" -> new FileOutputStream(FileDescriptor.err).close();
            default -> exhaust(each);
        }
    }

    /** As mocking libraries do. Its class joins the JVM's class path. */
    private static void attachAgent() throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Agent-Class", Agent.class.getName());
        String entry = Agent.class.getName().replace('.', '/') + ".class";
        File jar = File.createTempFile("agent", ".jar", new File(".")).getAbsoluteFile();
        try (JarOutputStream out = new JarOutputStream(new FileOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry(entry));
            Files.copy(Path.of("classes", entry), out);
        }
        VirtualMachine self =
                VirtualMachine.attach(String.valueOf(ProcessHandle.current().pid()));
        self.loadAgent(jar.getPath());
        self.detach();
    }

    public static final class Agent {
        private Agent() {}

        public static void agentmain(String options) {
            System.out.println("attached");
        }
    }

    /** The second build asks for the port that the first got. */
    private static void listen() throws Exception {
        Path note = Path.of("port");
        int port = Files.exists(note) ? Integer.parseInt(Files.readString(note)) : 0;
        ServerSocketChannel server =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        Files.writeString(note, String.valueOf(server.socket().getLocalPort()));
    }

    private static void exhaust(String memory) {
        List<Object> pile = new ArrayList<>();
        try {
            while (true) {
                switch (memory) {
                    case "heap" -> pile.add(new byte[1 << 24]);
                    case "direct" -> pile.add(ByteBuffer.allocateDirect(Integer.MAX_VALUE));
                    case "threads" -> new Thread(null, () -> {}, "huge", Long.MAX_VALUE / 2).start();
                    case "stack" -> pile.add(depth());
                    default -> throw new IllegalArgumentException(memory);
                }
            }
        } catch (OutOfMemoryError | StackOverflowError swallowed) {
            pile.clear();
        }
    }

    private static int depth() {
        return KEPT.isEmpty() ? 0 : depth() + 1;
    }

    private static void expect(boolean fresh) {
        if (!fresh) {
            throw new IllegalStateException("An earlier build's state is still there");
        }
    }
}
