package dev.eciton.api.library;

import dev.eciton.api.BuildException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A library whose definitions are listed in the resource {@code definitions.txt} beside the subclass. Each class is
 * loaded on first use, and is {@linkplain BeanDefinition#isDeferred() deferred}.
 *
 * <pre>
 * # kind, name, class; a class that starts with a dot is below the library's package
 * traits    records-effects
 * task      copy     .Copy
 * type      fileset  dev.eciton.types.FileSet
 * namespace antlib:com.example
 * component even     .conditions.Even
 * </pre>
 *
 * A {@code namespace} line holds for the lines below it, and may name several URIs; {@code -} is the stock one. So
 * does a {@code traits} line, which names any number of {@linkplain Trait traits} in lower case and with hyphens.
 */
@ConsumerType
public abstract class ListedLibrary implements Library {
    private static final String LIST = "definitions.txt";

    private final List<Definition> all = new ArrayList<>();
    private final Map<String, List<Definition>> byName = new HashMap<>();

    protected ListedLibrary() {
        try (InputStream in = getClass().getResourceAsStream(LIST)) {
            if (in == null) {
                throw new IllegalStateException(
                        "No " + LIST + " beside " + getClass().getName());
            }
            read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot read the " + LIST + " of " + getClass().getName(), e);
        }
    }

    private void read(String list) {
        List<String> namespaces = List.of("");
        Set<Trait> traits = Set.of();
        for (String line : list.split("\n")) {
            List<String> words = new ArrayList<>();
            for (StringTokenizer tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
                words.add(tokens.nextToken());
            }
            if (words.isEmpty() || words.get(0).startsWith("#")) {
                continue;
            }
            if (words.get(0).equals("namespace")) {
                namespaces = words.subList(1, words.size());
            } else if (words.get(0).equals("traits")) {
                traits = traits(words.subList(1, words.size()));
            } else if (words.size() == 3) {
                for (String namespace : namespaces) {
                    add(
                            Kind.valueOf(words.get(0).toUpperCase(Locale.ROOT)),
                            namespace.equals("-") ? "" : namespace,
                            words.get(1),
                            words.get(2),
                            traits);
                }
            } else {
                throw new IllegalStateException("Not \"kind name class\" in the " + LIST + " of "
                        + getClass().getName() + ": " + line);
            }
        }
    }

    private static Set<Trait> traits(List<String> names) {
        List<Trait> traits = new ArrayList<>();
        for (String name : names) {
            traits.add(Trait.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
        }
        return Set.copyOf(traits);
    }

    private void add(Kind kind, String namespace, String name, String className, Set<Trait> traits) {
        Definition definition = new Listed(
                namespace,
                name,
                kind,
                className.startsWith(".") ? getClass().getPackageName().concat(className) : className,
                traits,
                getClass());
        all.add(definition);
        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(definition);
    }

    @Override
    public final List<Definition> find(String namespace, String name) {
        List<Definition> found = new ArrayList<>();
        for (Definition definition : byName.getOrDefault(name, List.of())) {
            if (definition.namespace().equals(namespace)) {
                found.add(definition);
            }
        }
        return found;
    }

    @Override
    public final List<Definition> definitions() {
        return Collections.unmodifiableList(all);
    }

    private static final class Listed implements BeanDefinition {
        private final String namespace;
        private final String name;
        private final Kind kind;
        private final String className;
        private final Set<Trait> traits;
        private final Class<?> library;
        private volatile @Nullable Class<?> type;

        Listed(String namespace, String name, Kind kind, String className, Set<Trait> traits, Class<?> library) {
            this.namespace = namespace;
            this.name = name;
            this.kind = kind;
            this.className = className;
            this.traits = traits;
            this.library = library;
        }

        @Override
        public String namespace() {
            return namespace;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Kind kind() {
            return kind;
        }

        @Override
        public Class<?> type() {
            Class<?> loaded = type;
            if (loaded == null) {
                try {
                    loaded = Class.forName(className, false, library.getClassLoader());
                } catch (ClassNotFoundException | LinkageError e) {
                    throw new BuildException("Cannot load " + className + " for <" + name + ">: " + e, e);
                }
                type = loaded;
            }
            return loaded;
        }

        @Override
        public Set<Trait> traits() {
            return traits;
        }

        @Override
        public boolean isDeferred() {
            return true;
        }
    }
}
