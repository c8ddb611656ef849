package dev.eciton.tasks.java.internal.lookup;

import dev.eciton.api.Build;
import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.SoftCache;
import dev.eciton.tasks.java.internal.state.StateFormat;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import dev.eciton.types.state.StateFile;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** What all builds of an engine have learnt of jars. Thread-safe. */
final class Archives {
    private static final int MOST_JARS = 1000;

    private final SoftCache<String, Version> indexes = new SoftCache<>(MOST_JARS);
    private final SoftCache<Digest, Digest> apis = new SoftCache<>(MOST_JARS);

    private record Version(FileStamp stamp, Archive archive) {}

    static Archives of(Build build) {
        return build.getSharedState(Archives.class, Archives::new);
    }

    Archive index(String jar, FileStamp stamp, int release) {
        String key = release + jar;
        Version known = indexes.get(key);
        if (known != null && known.stamp().equals(stamp)) {
            return known.archive();
        }
        boolean settled = stamp.isSettled(System.currentTimeMillis());
        Archive archive = new Archive(new File(jar), release);
        if (settled) {
            indexes.put(key, new Version(stamp, archive));
        }
        return archive;
    }

    /** The hash of all that a jar offers to a compiler. It is saved in the user folder, by the jar's content. */
    Digest api(Build build, String jar, Digest content) {
        Digest api = apis.get(content);
        if (api != null) {
            return api;
        }
        Optional<StateFile> file = StateFile.of(build, "javac-api", content.toString(), StateFormat.VERSION);
        api = file.flatMap(saved -> saved.load(Digest::readFrom)).orElse(null);
        try {
            if (api == null) {
                FileStamp before = FileStamp.of(new File(jar).toPath());
                api = read(jar, content);
                if (!before.equals(FileStamp.of(new File(jar).toPath()))) {
                    return content;
                }
                if (file.isPresent()) {
                    file.get().save(api::writeTo);
                }
            }
        } catch (IOException unreadableOrUnwritable) {
            return api == null ? content : apis.put(content, api);
        }
        return apis.put(content, api);
    }

    private static Digest read(String file, Digest content) throws IOException {
        Map<String, Digest> parts = new TreeMap<>();
        Digest.Builder all = Digest.builder();
        try (JarFile jar = new JarFile(new File(file), false)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.endsWith(".java") || name.endsWith("module-info.class") || Declaration.isOne(name)) {
                    parts.put(name, Digest.of(Archive.read(jar, name)));
                } else if (name.endsWith(".class")) {
                    ClassApi api = ClassApi.of(Archive.read(jar, name));
                    if (!api.local()) {
                        parts.put(name, api.digest());
                    }
                }
            }
            Manifest manifest = jar.getManifest();
            for (String header : new String[] {"Multi-Release", "Automatic-Module-Name"}) {
                all.add(manifest == null ? null : manifest.getMainAttributes().getValue(header));
            }
        } catch (IllegalArgumentException malformed) {
            return content;
        }
        parts.forEach((name, digest) -> all.add(name).add(digest));
        return all.build();
    }
}
