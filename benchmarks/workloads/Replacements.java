import com.sun.management.UnixOperatingSystemMXBean;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.BuildResult;
import dev.eciton.embed.Eciton;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** The soak of replacements. Takes the distribution, an empty folder and a count, and fails unless all stays flat. */
public final class Replacements {
    private static final String TASK = """
            package soak;
            public class Tell extends dev.eciton.api.Task {
                @Override public void execute() {
                    getProject().setNewProperty("word", words.Word.get());
                    getProject().setNewProperty("bundles", "" + org.osgi.framework.FrameworkUtil.getBundle(getClass()).getBundleContext().getBundles().length);
                }
            }""";
    private static final String DEPENDENCY = """
            package words;
            public class Word {
                public static String get() {
                    try (var in = Word.class.getResourceAsStream("word.txt")) {
                        return new String(org.apache.commons.io.IOUtils.toByteArray(in));
                    } catch (java.io.IOException e) {
                        throw new java.io.UncheckedIOException(e);
                    }
                }
            }""";
    private static final String MANIFEST = """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: soak
            Bundle-Version: %d
            Import-Package: dev.eciton.api,org.osgi.framework,words
            Service-Component: tell.xml
            """;
    private static final String COMPONENT = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="tell">
              <property name="eciton.name" value="tell"/><implementation class="soak.Tell"/>
              <service scope="prototype"><provide interface="dev.eciton.api.Task"/></service>
            </scr:component>""";

    private final AtomicInteger builds = new AtomicInteger();
    private final AtomicInteger failures = new AtomicInteger();
    private final Path folder;
    private final Eciton eciton;
    private final BuildRequest request;

    private record Sample(int bundles, double metaspace, long files) {}

    private Replacements(Path distribution, Path folder, Eciton eciton) throws IOException {
        this.folder = folder;
        this.eciton = eciton;
        Path io = distribution.resolve("bundles/commons-io.jar");
        String classPath = String.join(":", System.getProperty("java.class.path"), io.toString(),
                distribution.resolve("lib/org.apache.felix.framework.jar").toString());
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", classPath, "-d", folder.toString(),
                Files.writeString(folder.resolve("Tell.java"), TASK).toString(),
                Files.writeString(folder.resolve("Word.java"), DEPENDENCY).toString());
        Files.copy(io, Files.createDirectory(folder.resolve("library")).resolve("commons-io.jar"));
        request = BuildRequest.of(Files.writeString(
                folder.resolve("build.xml"), "<project><sleep milliseconds='20'/><tell/></project>")).build();
    }

    public static void main(String[] arguments) throws Exception {
        Path distribution = Path.of(arguments[0]);
        Path folder = Path.of(arguments[1]);
        int count = Integer.parseInt(arguments[2]);
        boolean flat;
        try (Eciton eciton = Eciton.from(distribution).userHome(folder.resolve("home")).start()) {
            Replacements soak = new Replacements(distribution, folder, eciton);
            System.out.println("| replacements | builds | failed | bundles | metaspace | open files |\n|---|---|---|---|---|---|");
            Sample early = soak.replace(0, count / 5);
            Sample late = soak.replace(count / 5, count);
            flat = soak.failures.get() == 0 && late.bundles() == early.bundles()
                    && late.metaspace() < early.metaspace() + 2 && late.files() <= early.files() + 2;
        }
        System.exit(flat ? 0 : 1);
    }

    private Sample replace(int from, int to) throws Exception {
        deploy(from);
        AtomicBoolean going = new AtomicBoolean(true);
        List<Thread> builders = Stream.generate(() -> new Thread(() -> {
            while (going.get()) {
                build();
            }
        })).limit(2).toList();
        builders.forEach(Thread::start);
        try {
            for (int revision = from + 1; revision <= to; revision++) {
                deploy(revision);
            }
        } finally {
            going.set(false);
        }
        for (Thread builder : builders) {
            builder.join();
        }
        Map<String, String> last = build().properties();
        failures.addAndGet(String.valueOf(to).equals(last.get("word")) ? 0 : 1);
        Sample sample = sample(Integer.parseInt(last.get("bundles")));
        System.out.printf("| %d | %s | %s | %d | %.1f MB | %d |%n", to, builds, failures, sample.bundles(), sample.metaspace(), sample.files());
        return sample;
    }

    private BuildResult build() {
        BuildResult result = eciton.engine().run(request);
        builds.incrementAndGet();
        if (!result.succeeded() && failures.incrementAndGet() < 5) {
            System.err.println(result.failure().orElseThrow().getReport());
        }
        return result;
    }

    private void deploy(int revision) throws IOException {
        jar("soak.jar", "soak/Tell.class", Map.of("META-INF/MANIFEST.MF", MANIFEST.formatted(revision), "tell.xml", COMPONENT));
        jar("words.jar", "words/Word.class", Map.of("words/word.txt", String.valueOf(revision)));
        eciton.deployer().deploy(folder.resolve("library"));
    }

    private void jar(String name, String classFile, Map<String, String> texts) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve("library").resolve(name)))) {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                out.putNextEntry(new ZipEntry(text.getKey()));
                out.write(text.getValue().getBytes(StandardCharsets.UTF_8));
            }
            out.putNextEntry(new ZipEntry(classFile));
            Files.copy(folder.resolve(classFile), out);
        }
    }

    /** The framework lets go of a removed bundle on a thread of its own, hence the pauses. */
    private static Sample sample(int bundles) throws InterruptedException {
        for (int i = 0; i < 3; i++) {
            Thread.sleep(300);
            System.gc();
        }
        long metaspace = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
        long files = ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount();
        return new Sample(bundles, metaspace / 1048576.0, files);
    }
}
