package dev.eciton.api.deploy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A jar or a folder of jars in a deploy folder.
 *
 * @param name the symbolic name of its bundle
 * @param bundleId the bundle in service, which is an earlier revision if this one has a problem
 * @param antlibs the resource names of that bundle's {@code antlib.xml} files
 * @param problem why the file as it now is cannot be used; it names the file
 */
public record DeployedLibrary(
        Path file, String name, String version, OptionalLong bundleId, List<String> antlibs, Optional<String> problem) {
    public DeployedLibrary {
        antlibs = List.copyOf(antlibs);
    }
}
