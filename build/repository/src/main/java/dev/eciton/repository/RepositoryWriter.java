package dev.eciton.repository;

import aQute.bnd.osgi.repository.SimpleIndexer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Brings {@code repository/} up to date with the rest of a distribution. It copies only what has changed. */
public final class RepositoryWriter {
    private static final String GROUP = "dev.eciton";
    private static final String API = GROUP + ".api";
    private static final String FRAMEWORK = "org.apache.felix.framework";

    /**
     * The manifests mark so what a bundle needs to work, but not to resolve. In the index it goes unmarked, because bnd
     * would pass it over unless told otherwise.
     */
    private static final Pattern ONLY_WHEN_ACTIVE =
            Pattern.compile(" *<directive name=\"effective\" value=\"active\"/>\\R");

    private static final Pattern BUNDLE_URL = Pattern.compile("file:eciton/bundles/(.+?)\\.jar");

    /** What an artifact's users must have on their class path, beside the API. */
    private static final Map<String, String> NEEDS =
            Map.of(GROUP + ".testkit", GROUP + ".embed", GROUP + ".tasks.process", GROUP + ".types");

    private final Path distribution;
    private final Path repository;
    private final String version;
    private final Map<String, Artifact> artifacts = new TreeMap<>();
    private final Set<Path> wanted = new HashSet<>();

    private RepositoryWriter(Path distribution, String version, List<String> listing) {
        this.distribution = distribution;
        this.repository = distribution.resolve("repository");
        this.version = version;
        listing.forEach(line -> Artifact.parse(line).ifPresent(artifact -> artifacts.put(artifact.name(), artifact)));
    }

    /** Takes the distribution, its version, a file that lists its jars' coordinates, and Maven's local repository. */
    public static void main(String[] arguments) throws Exception {
        RepositoryWriter writer =
                new RepositoryWriter(Path.of(arguments[0]), arguments[1], Files.readAllLines(Path.of(arguments[2])));
        writer.write();
        writer.tellOfOtherApi(Path.of(arguments[3]));
    }

    private void write() throws Exception {
        List<File> bundles = new ArrayList<>();
        for (Artifact artifact : artifacts.values()) {
            Path bundle = distribution.resolve("bundles").resolve(artifact.name() + ".jar");
            Path jar =
                    Files.exists(bundle) ? bundle : distribution.resolve("lib").resolve(artifact.name() + ".jar");
            put(artifact.file(".jar"), Files.readAllBytes(jar));
            // Another group's pom is left to its own repository, lest a poorer one reach Maven's cache.
            if (artifact.group().equals(GROUP)) {
                put(artifact.file(".pom"), Poms.of(artifact, "jar", dependenciesOf(artifact)));
            }
            if (jar.equals(bundle) || artifact.name().equals(FRAMEWORK)) {
                bundles.add(repository.resolve(artifact.file(".jar")).toFile());
            }
        }
        Artifact bom = new Artifact(GROUP, "eciton-bom", version);
        put(
                bom.file(".pom"),
                Poms.bom(
                        bom,
                        artifacts.values().stream()
                                .filter(each -> each.group().equals(GROUP))
                                .toList()));
        Artifact features = new Artifact(GROUP, "eciton-features", version);
        put(features.file(".pom"), Poms.of(features, "pom", List.of()));
        put(features.file("-features.xml"), features());
        Path index = repository.resolve("index.xml");
        wanted.add(index);
        removeSurplus();
        Files.writeString(index, indexOf(bundles));
    }

    private String indexOf(List<File> bundles) throws Exception {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        new SimpleIndexer()
                .name("Eciton " + version)
                .increment(0)
                .base(repository.toUri())
                .files(bundles)
                .index(text);
        return ONLY_WHEN_ACTIVE.matcher(text.toString(StandardCharsets.UTF_8)).replaceAll("");
    }

    private List<Artifact> dependenciesOf(Artifact artifact) {
        return Stream.of(API, NEEDS.getOrDefault(artifact.name(), artifact.name()))
                .filter(name -> !name.equals(artifact.name()))
                .map(this::named)
                .toList();
    }

    private Artifact named(String name) {
        return Objects.requireNonNull(artifacts.get(name), () -> name + " is no dependency of the launcher");
    }

    private String features() throws IOException {
        String linked = Files.readString(distribution.resolve("karaf/features.xml"));
        return BUNDLE_URL
                .matcher(linked.replaceFirst("<!--.*-->\\R", ""))
                .replaceAll(url -> named(url.group(1)).url());
    }

    private void put(String name, String text) throws IOException, NoSuchAlgorithmException {
        put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private void put(String name, byte[] content) throws IOException, NoSuchAlgorithmException {
        Path file = repository.resolve(name);
        Path checksum = repository.resolve(name + ".sha1");
        wanted.addAll(List.of(file, checksum));
        if (!Files.exists(checksum) || !Files.exists(file) || !Arrays.equals(content, Files.readAllBytes(file))) {
            // If the build ends here, the next one finds this missing.

            Files.deleteIfExists(checksum);
            Files.createDirectories(file.getParent());
            Files.write(file, content);
            Files.writeString(
                    checksum,
                    HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content)));
        }
    }

    private void removeSurplus() throws IOException {
        for (Path file : filesIn(repository)) {
            if (!wanted.contains(file)) {
                Files.delete(file);
            }
        }
    }

    /** Maven never fetches a released version twice, but each build from source is that version again. */
    private void tellOfOtherApi(Path localRepository) throws IOException {
        String jar = named(API).file(".jar");
        Path copy = localRepository.resolve(jar);
        if (Files.isReadable(copy) && Files.mismatch(repository.resolve(jar), copy) >= 0) {
            System.out.println("Libraries compile against another build's API until you delete "
                    + localRepository.resolve(GROUP.replace('.', '/')));
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
