package dev.eciton.resolver.internal;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.maven.ArtifactResolver;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds Maven's files as the {@code mvn} of the build's environment would, whatever this process started with. */
record MavenSettings(Map<String, String> properties) {
    private static final String SETTINGS_XML = "settings.xml";

    ContextOverrides overrides() {
        if (properties.containsKey(ArtifactResolver.SETTINGS) && !Files.isRegularFile(userSettings())) {
            throw new BuildException(
                    "The file " + userSettings() + ", which " + ArtifactResolver.SETTINGS + " names, does not exist");
        }
        ContextOverrides.Builder overrides = ContextOverrides.create()
                .withUserSettings(true)
                .systemProperties(properties)
                .withMavenUserHomeOverride(userHome())
                .withUserSettingsXmlOverride(userSettings());
        path(ArtifactResolver.LOCAL_REPOSITORY).ifPresent(overrides::withLocalRepositoryOverride);
        installation().ifPresent(overrides::withMavenSystemHomeOverride);
        if (Boolean.parseBoolean(properties.get(ArtifactResolver.OFFLINE))) {
            overrides.offline(true);
        }
        return overrides.build();
    }

    /** The user's settings and the installation's, which need not exist. */
    List<Path> files() {
        return Stream.concat(Stream.of(userSettings()), installation().map(MavenSettings::settingsOf).stream())
                .toList();
    }

    Optional<Path> distribution() {
        return path(ArtifactResolver.DISTRIBUTION);
    }

    private Path userHome() {
        return Path.of(properties.getOrDefault("user.home", ""), ".m2").toAbsolutePath();
    }

    private Path userSettings() {
        return path(ArtifactResolver.SETTINGS).orElse(userHome().resolve(SETTINGS_XML));
    }

    private Optional<Path> installation() {
        return path("maven.home")
                .or(() -> path("env.MAVEN_HOME"))
                .or(() -> path("env.M2_HOME"))
                .or(this::installationOnPath);
    }

    private Optional<Path> installationOnPath() {
        for (String folder : properties.getOrDefault("env.PATH", "").split(File.pathSeparator)) {
            try {
                Path home = Path.of(folder, "mvn").toRealPath().resolve("../..").normalize();
                return Optional.of(home).filter(found -> Files.exists(settingsOf(found)));
            } catch (IOException | InvalidPathException notHere) {
                // The next folder may have it.
            }
        }
        return Optional.empty();
    }

    private static Path settingsOf(Path installation) {
        return installation.resolve("conf").resolve(SETTINGS_XML);
    }

    private Optional<Path> path(String property) {
        return Optional.ofNullable(properties.get(property))
                .filter(text -> !text.isBlank())
                .map(Path::of);
    }
}
