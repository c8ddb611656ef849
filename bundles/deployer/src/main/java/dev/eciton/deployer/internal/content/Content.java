package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Constants;

/**
 * What a library's jar or folder held at one moment.
 *
 * @param file the jar or folder
 * @param jars its jars in the order of search, the main one first
 * @param key equal for equal content. It is stored with the last good revisions, so its rule must stay.
 * @param artifact whether it is a Maven artifact with its dependencies
 * @param antlibs the resource names of the {@code antlib.xml} files that it serves
 */
public record Content(Path file, List<Jar> jars, String key, Form form, boolean artifact, List<String> antlibs) {
    /** The subfolder that holds the artifact's own jar, in a library that was deployed by its coordinates. */
    public static final String ARTIFACT = "artifact";

    /** The subfolder that holds its dependencies. */
    public static final String DEPENDENCIES = "dependencies";

    private static final Comparator<Jar> TASKS_FIRST =
            Comparator.comparing((Jar jar) -> jar.index().antlibs().isEmpty()).thenComparing(Jar::origin);

    /** What kind of bundle a content becomes. */
    public enum Form {
        /** A generated bundle, which works like a class path. */
        WRAPPED,
        /** The bundle that the jar is. */
        BUNDLE,
        /** The bundle that the main jar is, with the other jars inside it. */
        COMPOSITE,
        /** A composite that did not work, wrapped as the class path that any other folder is. */
        DEMOTED
    }

    static Content of(Path file, List<Jar> found) {
        List<Jar> jars = new ArrayList<>(found);
        jars.sort(TASKS_FIRST);
        String key = keyOf(jars);
        if (jars.get(0).origin().equals(file)) {
            return make(file, jars, key, JarRoles.isBundle(jars.get(0)) ? Form.BUNDLE : Form.WRAPPED, false);
        }
        if (hasArtifactLayout(file, jars)) {
            jars.sort(Comparator.comparing(Jar::origin));
            return make(file, jars, key, formOfArtifact(jars.get(0)), true);
        }
        Optional<Jar> main = mainBundle(jars);
        main.ifPresent(jar -> Collections.rotate(jars.subList(0, jars.indexOf(jar) + 1), 1));
        return make(file, jars, key, main.isPresent() ? Form.COMPOSITE : Form.WRAPPED, false);
    }

    /** An artifact's jar, followed by those of its dependencies. */
    public static Content ofArtifact(List<Jar> jars) {
        return make(jars.get(0).origin(), jars, keyOf(jars), formOfArtifact(jars.get(0)), true);
    }

    private static String keyOf(List<Jar> jars) {
        StringBuilder key = new StringBuilder();
        for (Jar jar : jars) {
            key.append(jar.origin()).append('=').append(jar.fingerprint()).append('\n');
        }
        return Disk.fingerprint(key.toString());
    }

    private static Content make(Path file, List<Jar> jars, String key, Form form, boolean artifact) {
        Set<String> antlibs = new LinkedHashSet<>();
        for (Jar jar : jars) {
            antlibs.addAll(
                    isBundle(form) ? BundleClassPath.antlibs(jar) : jar.index().antlibs());
            if (artifact && (!antlibs.isEmpty() || JarRoles.hasComponents(jars.get(0))) && jar == jars.get(0)) {
                break;
            }
        }
        return new Content(file, List.copyOf(jars), key, form, artifact, List.copyOf(antlibs));
    }

    private static boolean hasArtifactLayout(Path folder, List<Jar> jars) {
        List<Jar> own = jars.stream()
                .filter(jar -> !jar.origin().startsWith(folder.resolve(DEPENDENCIES)))
                .toList();
        return own.size() == 1 && own.get(0).origin().startsWith(folder.resolve(ARTIFACT));
    }

    /** Ant's tasks are made for a class path, whatever headers their jar has. */
    private static Form formOfArtifact(Jar main) {
        boolean bundle = needsBundle(main)
                || JarRoles.hasComponents(main)
                || (JarRoles.isHost(main) && main.index().antlibs().isEmpty() && !JarRoles.holdsTasks(main));
        return bundle ? Form.COMPOSITE : Form.WRAPPED;
    }

    /** Whether a jar extends Eciton in a way that a class path would lose. */
    private static boolean needsBundle(Jar jar) {
        return (JarRoles.isForEciton(jar) && (JarRoles.hasComponents(jar) || JarRoles.hasActivator(jar)))
                || (JarRoles.isHost(jar)
                        && BundleClassPath.isNested(jar)
                        && !BundleClassPath.antlibs(jar).isEmpty());
    }

    /** A dependency may have components too, so those count only where no jar has tasks, or in the jar that has. */
    private static Optional<Jar> mainBundle(List<Jar> jars) {
        List<Jar> nearestFirst = new ArrayList<>(jars);
        nearestFirst.sort(Comparator.comparing((Jar jar) -> !JarRoles.hasActivator(jar) || !JarRoles.isForEciton(jar))
                .thenComparing(jar -> jar.origin().getNameCount()));
        return nearestFirst.stream()
                .filter(Content::needsBundle)
                .findFirst()
                .or(() -> nearestFirst.stream()
                        .filter(JarRoles::hasComponents)
                        .findFirst()
                        .filter(main -> jars.stream()
                                .noneMatch(jar -> jar != main
                                        && (!jar.index().antlibs().isEmpty() || JarRoles.holdsTasks(jar)))));
    }

    /** A folder as a plain class path, for when its main jar cannot be the bundle that it claims to be. */
    public Optional<Content> asClassPath() {
        if (form != Form.COMPOSITE || artifact) {
            return Optional.empty();
        }
        List<Jar> ordered = new ArrayList<>(jars);
        ordered.sort(TASKS_FIRST);
        return Optional.of(make(file, ordered, key, Form.DEMOTED, false));
    }

    /** The same content in other copies. */
    public Content in(List<Jar> copies) {
        return new Content(file, copies, key, form, artifact, antlibs);
    }

    /** The jar that names the library. */
    public Jar main() {
        return jars.get(0);
    }

    /** Whether it has a life cycle and wires of its own. */
    public boolean isBundle() {
        return isBundle(form);
    }

    private static boolean isBundle(Form form) {
        return form == Form.BUNDLE || form == Form.COMPOSITE;
    }

    public boolean isDemoted() {
        return form == Form.DEMOTED;
    }

    public boolean isFragment() {
        return isBundle() && !JarRoles.isHost(main());
    }

    /** Whether it is to attach to the framework itself, which nothing short of a restart would undo. */
    public boolean extendsFramework(String frameworkName) {
        return isBundle()
                && Clause.of(main(), Constants.FRAGMENT_HOST).stream()
                        .map(Clause::name)
                        .anyMatch(host ->
                                host.equals(Constants.SYSTEM_BUNDLE_SYMBOLICNAME) || host.equals(frameworkName));
    }

    /**
     * Whether its activator is to wait for the first use of a class. That of a bundle which can only reach Eciton
     * through its activator would wait for ever.
     */
    public boolean isLazy() {
        return isBundle()
                && Clause.of(main(), Constants.BUNDLE_ACTIVATIONPOLICY).stream()
                        .anyMatch(policy -> policy.name().equals(Constants.ACTIVATION_LAZY))
                && (!JarRoles.isForEciton(main()) || JarRoles.hasComponents(main()) || !antlibs.isEmpty());
    }
}
