package dev.eciton.resolver.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/**
 * Serves this distribution's BOM for any version of it. A library's pom imports the BOM from a folder on its author's
 * machine, and takes from it only the versions of what Eciton provides.
 */
final class BomReader implements WorkspaceReader {
    private static final String BOM = "eciton-bom";

    private final WorkspaceRepository repository = new WorkspaceRepository("eciton");
    private final Path distribution;

    BomReader(Path distribution) {
        this.distribution = distribution;
    }

    @Override
    public WorkspaceRepository getRepository() {
        return repository;
    }

    @Override
    public @Nullable File findArtifact(Artifact artifact) {
        if (!artifact.getGroupId().equals("dev.eciton")
                || !artifact.getArtifactId().equals(BOM)) {
            return null;
        }
        File[] versions =
                distribution.resolve("repository/dev/eciton/" + BOM).toFile().listFiles();
        for (File version : versions == null ? new File[0] : versions) {
            File pom = new File(version, BOM + "-" + version.getName() + ".pom");
            if (pom.isFile()) {
                return pom;
            }
        }
        return null;
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return List.of();
    }
}
