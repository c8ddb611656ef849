package dev.eciton.deployer;

import dev.eciton.api.Task;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.osgi.framework.Bundle;

/** Makes the jars and class folders that tests load. */
final class Jars {
    private static final Pattern TYPE = Pattern.compile("(?:class|interface) (\\w+)");

    private final Map<String, byte[]> entries = new LinkedHashMap<>();
    private final Manifest manifest = new Manifest();

    private Jars() {
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    }

    static Jars jar() {
        return new Jars();
    }

    static Jars bundle(String name, String version) {
        return jar().header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", name)
                .header("Bundle-Version", version);
    }

    /** Compiles sources against the tests' class path, and gives the class files by resource name. */
    static Map<String, byte[]> compile(Path scratch, String... sources) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "javac");
        Path out = Files.createDirectory(folder.resolve("out"));
        String classPath = codeOf(Task.class) + File.pathSeparator + codeOf(Bundle.class);
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", out.toString(), "-cp", classPath));
        for (int i = 0; i < sources.length; i++) {
            Matcher type = TYPE.matcher(sources[i]);
            if (!type.find()) {
                throw new IllegalArgumentException(sources[i]);
            }
            Path file = Files.createDirectory(folder.resolve("s" + i)).resolve(type.group(1) + ".java");
            arguments.add(Files.writeString(file, sources[i]).toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalArgumentException(errors.toString(StandardCharsets.UTF_8));
        }
        return read(out);
    }

    /** A class whose {@code call()} gives the value of an expression. */
    static String supplier(String name, String expression) {
        int dot = name.lastIndexOf('.');
        return (dot < 0 ? "" : "package " + name.substring(0, dot) + ";") + "public class " + name.substring(dot + 1)
                + " implements java.util.concurrent.Callable<Object> { static int count; public Object call() throws Exception { return "
                + expression + "; } }";
    }

    static Path codeOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** The files of a folder or jar, but for a jar's manifest. */
    static Map<String, byte[]> read(Path source) throws IOException {
        if (Files.isRegularFile(source)) {
            try (FileSystem zip = FileSystems.newFileSystem(source)) {
                return read(zip.getPath("/"));
            }
        }
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(source)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                files.put(
                        source.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        files.remove(JarFile.MANIFEST_NAME);
        return files;
    }

    Jars header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    Jars text(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Jars file(String name, byte[] content) {
        entries.put(name, content);
        return this;
    }

    /** Adds the files whose names start with one of the prefixes, or all. */
    Jars with(Map<String, byte[]> files, String... prefixes) {
        files.forEach((name, content) -> {
            if (prefixes.length == 0 || Arrays.stream(prefixes).anyMatch(name::startsWith)) {
                entries.put(name, content);
            }
        });
        return this;
    }

    /** Entries are stored, so contents of one length give jars of one length. */
    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes)) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            manifest.write(text);
            store(out, JarFile.MANIFEST_NAME, text.toByteArray());
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                store(out, entry.getKey(), entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static void store(JarOutputStream out, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        CRC32 sum = new CRC32();
        sum.update(content);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(sum.getValue());
        entry.setTime(1_700_000_000_000L);
        out.putNextEntry(entry);
        out.write(content);
    }

    /** Writes over the file in place, as {@code cp} does. */
    Path writeTo(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes());
    }

    Path unpackTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
        return folder;
    }
}
