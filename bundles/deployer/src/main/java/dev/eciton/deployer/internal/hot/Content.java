package dev.eciton.deployer.internal.hot;

import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.Constants;

/**
 * What a library's jar or folder held at one moment.
 *
 * @param file the jar or folder in the deploy folder
 * @param jars its jars, those with an {@code antlib.xml} first
 * @param key equal for equal content
 */
record Content(Path file, List<Jar> jars, String key) {
    static Content of(Path file, List<Jar> found) {
        List<Jar> jars = new ArrayList<>(found);
        jars.sort(Comparator.comparing((Jar jar) -> jar.index().antlibs().isEmpty())
                .thenComparing(Jar::origin));
        StringBuilder key = new StringBuilder();
        jars.forEach(jar ->
                key.append(jar.origin()).append('=').append(jar.fingerprint()).append('\n'));
        return new Content(file, List.copyOf(jars), Disk.fingerprint(key.toString()));
    }

    /** The jar that names the library. */
    Jar main() {
        return jars.get(0);
    }

    boolean isFolder() {
        return !main().origin().equals(file);
    }

    /** Whether it is installed as it is. A jar in a folder is a private dependency, whatever its manifest says. */
    boolean isBundle() {
        return !isFolder()
                && main().index().header(Constants.BUNDLE_SYMBOLICNAME).isPresent();
    }

    List<String> antlibs() {
        return jars.stream()
                .flatMap(jar -> jar.index().antlibs().stream())
                .distinct()
                .toList();
    }
}
