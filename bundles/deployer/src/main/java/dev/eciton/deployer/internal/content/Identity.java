package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.internal.store.JarIndex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A library's symbolic name and version: from its manifest, else from its Maven metadata, else from its file name. */
public record Identity(String name, Version version) {
    private static final Pattern VERSIONED_NAME = Pattern.compile("(.+?)[-_]v?(\\d+(?:[._-].*|[a-zA-Z].*)?)");
    private static final Pattern VERSION =
            Pattern.compile("v?(\\d{1,9})(?!\\d)(?:\\.(\\d{1,9})(?!\\d))?(?:\\.(\\d{1,9})(?!\\d))?[._\\s-]*(.*)");

    public static Identity of(Content content) {
        Jar main = content.main();
        Identity byFile = ofFile(content.artifact() ? main.origin() : content.file());
        // Among jars with no antlib.xml, none can be told from a dependency.
        if (content.jars().size() > 1
                && !content.isBundle()
                && !content.artifact()
                && main.index().antlibs().isEmpty()) {
            return byFile;
        }
        JarIndex index = main.index();
        Properties pom = pom(main);
        String name = index.header(Constants.BUNDLE_SYMBOLICNAME)
                .map(header -> header.split(";", -1)[0].strip())
                .or(() -> index.header("Automatic-Module-Name"))
                .or(() -> Optional.ofNullable(pom.getProperty("artifactId")))
                .map(Identity::symbolic)
                .orElse(byFile.name());
        Version version = index.header(Constants.BUNDLE_VERSION)
                .flatMap(Identity::version)
                .or(() -> index.header("Implementation-Version").flatMap(Identity::version))
                .or(() -> Optional.ofNullable(pom.getProperty("version")).flatMap(Identity::version))
                .orElse(
                        byFile.version().equals(Version.emptyVersion)
                                ? ofFile(main.origin()).version()
                                : byFile.version());
        return new Identity(name, version);
    }

    /** Reads a name such as {@code greet-1.2.jar}. */
    public static Identity ofFile(Path file) {
        String name = Disk.name(file).replaceFirst("(?i)\\.jar$", "");
        Matcher matcher = VERSIONED_NAME.matcher(name);
        Optional<Version> version = matcher.matches() ? version(matcher.group(2)) : Optional.empty();
        return version.isPresent()
                ? new Identity(symbolic(matcher.group(1)), version.get())
                : new Identity(symbolic(name), Version.emptyVersion);
    }

    private static String symbolic(String text) {
        String name = text.replaceAll("[^\\w.-]", "_").replaceAll("\\.+", ".").replaceAll("^\\.|\\.$", "");
        return name.isEmpty() ? "library" : name;
    }

    private static Optional<Version> version(String text) {
        Matcher matcher = VERSION.matcher(text.strip());
        if (!matcher.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Version(
                number(matcher.group(1)),
                number(matcher.group(2)),
                number(matcher.group(3)),
                matcher.group(4).replaceAll("[^\\w-]", "_")));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** A jar with its dependencies merged in has their metadata too; its own is the one that its name fits. */
    private static Properties pom(Jar jar) {
        List<String> poms = jar.index().poms();
        String own = "/" + ofFile(jar.origin()).name() + "/pom.properties";
        Properties properties = new Properties();
        for (String pom : poms) {
            if (poms.size() == 1 || pom.endsWith(own)) {
                try (ZipFile zip = new ZipFile(jar.copy().toFile());
                        InputStream in = zip.getInputStream(zip.getEntry(pom))) {
                    properties.load(in);
                } catch (IOException | IllegalArgumentException e) {
                    return new Properties();
                }
            }
        }
        return properties;
    }
}
