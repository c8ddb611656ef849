package dev.eciton.itests.osgi.host;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Component;

/** A jar that a test makes from source: a plain one, or a bundle that bnd analyses as an author's build would. Immutable. */
public final class TestJar {
    private static final Pattern TYPE =
            Pattern.compile("public (?:final |abstract )?(?:class|interface|enum|record) (\\w+)");
    private static final String IMPORTS =
            "import dev.eciton.api.*; import dev.eciton.api.library.*; import java.util.*;"
                    + " import org.osgi.service.component.annotations.*; import org.osgi.service.component.annotations.Reference;";

    private final Manifest manifest;
    private final Map<String, byte[]> entries;

    private TestJar(Manifest manifest, Map<String, byte[]> entries) {
        this.manifest = manifest;
        this.entries = entries;
    }

    public static TestJar empty() {
        return new TestJar(new Manifest(), Map.of()).header("Manifest-Version", "1.0");
    }

    /** A plain jar of sources. Each starts with its package, and sees the API, {@code java.util} and the DS annotations. */
    public static TestJar compile(String... sources) throws IOException {
        return compile(List.of(), sources);
    }

    /** Likewise, with more jars on the class path. */
    public static TestJar compile(List<Path> classPath, String... sources) throws IOException {
        Path folder = Provisioning.scratch();
        try {
            Path out = Files.createDirectory(folder.resolve("classes"));
            String path = Stream.concat(classPath.stream(), apiPath().stream())
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            List<String> arguments =
                    new ArrayList<>(List.of("-proc:none", "--release", "17", "-d", out.toString(), "-cp", path));
            for (String source : sources) {
                Matcher type = TYPE.matcher(source);
                if (!type.find()) {
                    throw new IllegalArgumentException("no public type in " + source);
                }
                Path file = Files.createTempDirectory(folder, "source").resolve(type.group(1) + ".java");
                arguments.add(Files.writeString(file, source.replaceFirst(";", ";" + IMPORTS))
                        .toString());
            }
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            if (ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new)) != 0) {
                throw new IllegalArgumentException(errors.toString(StandardCharsets.UTF_8));
            }
            Map<String, byte[]> classes = new TreeMap<>();
            for (Path file : Folders.walk(out)) {
                if (Files.isRegularFile(file)) {
                    classes.put(
                            out.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
                }
            }
            return new TestJar(empty().manifest, classes);
        } finally {
            Folders.delete(folder);
        }
    }

    private static List<Path> apiPath() {
        Stream<Path> osgi = Stream.of(Component.class, Bundle.class)
                .map(type -> Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString())));
        return Stream.concat(Stream.of(Locations.bundle("dev.eciton.api"), Locations.bundle("dev.eciton.types")), osgi)
                .toList();
    }

    /** Only the entries whose names start with one of the prefixes. */
    public TestJar only(String... prefixes) {
        Map<String, byte[]> kept = new TreeMap<>(entries);
        kept.keySet().removeIf(name -> Arrays.stream(prefixes).noneMatch(name::startsWith));
        return new TestJar(manifest, kept);
    }

    public TestJar text(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public TestJar file(String name, byte[] content) {
        Map<String, byte[]> more = new TreeMap<>(entries);
        more.put(name, content);
        return new TestJar(manifest, more);
    }

    public TestJar header(String name, String value) {
        Manifest changed = new Manifest(manifest);
        changed.getMainAttributes().putValue(name, value);
        return new TestJar(changed, entries);
    }

    /** The bundle that bnd makes of it, with imports and component descriptions. */
    public TestJar asBundle(String name, String version, String... exports) throws Exception {
        ByteArrayOutputStream built = new ByteArrayOutputStream();
        try (Builder builder = new Builder()) {
            builder.setJar(new Jar(name, new ByteArrayInputStream(bytes())));
            builder.setClasspath(apiPath().stream().map(Path::toFile).toArray(File[]::new));
            builder.setBundleSymbolicName(name);
            builder.setBundleVersion(version);
            builder.setProperty("-noimportjava", "true");
            if (exports.length > 0) {
                builder.setExportPackage(String.join(";-noimport:=true,", exports) + ";-noimport:=true");
            }
            builder.getJar().setManifest(builder.calcManifest());
            if (!builder.getErrors().isEmpty()) {
                throw new IllegalArgumentException(builder.getErrors().toString());
            }
            builder.getJar().write(built);
        }
        try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(built.toByteArray()))) {
            Map<String, byte[]> files = new TreeMap<>();
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
            return new TestJar(in.getManifest(), files);
        }
    }

    public byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Writes over the file in place, as {@code cp} does. */
    public Path writeTo(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes());
    }
}
