package dev.eciton.types.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.Objects;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Chooses files. Any defined type that implements it works inside a file set. */
@ConsumerType
@FunctionalInterface
public interface FileSelector extends ResourceSelector {
    /**
     * Whether to take a file.
     *
     * @param basedir the folder that is being scanned
     * @param filename the file's name relative to that folder
     */
    boolean isSelected(File basedir, String filename, File file) throws BuildException;

    /**
     * Whether it would take a file if no earlier build had left anything. A selector that passes over finished work
     * says so here, and {@code <javac>} then keeps the classes of those files up to date where it would otherwise remove
     * them. This changes nothing that the selector remembers.
     *
     * @return nothing if it does not say
     */
    default Optional<Boolean> isSelectedAfresh(File basedir, String filename, File file) {
        return Optional.empty();
    }

    /** Judges a resource that is a file, and refuses any other. */
    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // as in Ant, every file selector is a resource selector
    default boolean isSelected(Resource resource) {
        FileProvider provider = resource.as(FileProvider.class);
        if (provider == null) {
            return false;
        }
        File file = provider.getFile();
        if (resource.hasProject()
                && !(provider instanceof FileResource found && found.getScannedAttributes() != null)) {
            FileAccess.of(resource.getProject()).probed(file.toPath());
        }
        File base = provider instanceof FileResource named ? named.getBaseDir() : null;
        return isSelected(
                base != null ? base : Objects.requireNonNullElse(file.getParentFile(), file), resource.getName(), file);
    }
}
