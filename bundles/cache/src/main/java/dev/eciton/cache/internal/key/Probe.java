package dev.eciton.cache.internal.key;

import dev.eciton.api.Project;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Tells the state of an {@link Input} here: a file's as it is now, and a property's as it was before the task ran. */
public final class Probe {
    private final Project project;
    private final Roots roots;
    private final List<Path> outputs;
    private final Path base;
    private final Map<String, String> properties;

    private Set<String> setSince = Set.of();

    public Probe(Project project, Roots roots, List<Path> outputs, Map<String, String> properties) {
        this.project = project;
        this.roots = roots;
        this.outputs = outputs;
        this.base = project.getBaseDir().toPath();
        this.properties = properties;
    }

    /** The project is asked only for what an evaluator may give, since it would answer with the present value. */
    private @Nullable String propertyAtStart(String name) {
        return properties.containsKey(name) || setSince.contains(name)
                ? properties.get(name)
                : project.getProperty(name);
    }

    public boolean wasSet(String name) {
        return properties.containsKey(name);
    }

    /** Notes that the task has run, and gives the properties that have other values since. */
    public Map<String, String> ran(Map<String, String> now) {
        setSince = now.keySet();
        Map<String, String> changed = new HashMap<>(now);
        changed.entrySet().removeAll(properties.entrySet());
        return changed;
    }

    Input input(Input.Kind kind, Path file) throws NotStorableException {
        if (!Objects.equals(file.getRoot(), base.getRoot())) {
            throw new NotStorableException("it uses " + file + ", which is on another drive");
        }
        String name = base.relativize(file).toString();
        return new Input(kind, name.isEmpty() ? "." : name);
    }

    Path fileOf(Input input) {
        return base.resolve(input.name()).normalize();
    }

    Digest state(Input input) throws IOException {
        try {
            return switch (input.kind()) {
                case CONTENT -> content(fileOf(input));
                case LISTING -> listing(fileOf(input));
                case EXISTENCE -> Digest.of(kindOf(fileOf(input)));
                case PROPERTY -> text(propertyAtStart(input.name()));
                case VARIABLE -> text(variable(input.name()));
                case PROPERTY_NAMES -> names(properties.keySet());
                case VARIABLE_NAMES -> names(variableNames());
                case PLACE -> Digest.of(String.join("\n", roots.names()));
            };
        } catch (InvalidPathException e) {
            throw new IOException("An entry names no file: " + e.getMessage(), e);
        }
    }

    Set<String> variableNames() {
        return project.getBuild().getEnvironment().keySet();
    }

    private static Digest names(Set<String> names) {
        Digest.Builder all = Digest.builder();
        new TreeSet<>(names).forEach(all::add);
        return all.build();
    }

    private @Nullable String variable(String name) {
        project.getBuild().getRecorder().variable(name);
        return project.getBuild().getEnvironment().get(name);
    }

    private Digest text(@Nullable String value) {
        return Digest.builder()
                .add(value == null ? null : roots.portable(value))
                .build();
    }

    private Digest content(Path file) throws IOException {
        String kind = kindOf(file);
        return kind.equals("file")
                ? FileDigests.of(project.getBuild())
                        .digest(FileAccess.of(project).read(file))
                : Digest.builder().add(kind).build();
    }

    /** The outputs are left out, since they are there after a run and may not be before one. */
    private Digest listing(Path folder) throws IOException {
        Digest.Builder names = Digest.builder().add(kindOf(folder));
        if (Files.isDirectory(folder)) {
            for (Path entry : new TreeSet<>(FileAccess.of(project).list(folder))) {
                if (outputs.stream().noneMatch(output -> output.startsWith(entry))) {
                    names.add(entry.getFileName().toString()).add(Files.isDirectory(entry) ? 1 : 0);
                }
            }
        }
        return names.build();
    }

    private String kindOf(Path file) {
        BasicFileAttributes attributes = FileAccess.of(project).attributes(file);
        if (attributes == null) {
            return "missing";
        }
        return attributes.isRegularFile() ? "file" : attributes.isDirectory() ? "folder" : "other";
    }
}
