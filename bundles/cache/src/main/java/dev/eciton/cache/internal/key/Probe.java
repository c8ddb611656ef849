package dev.eciton.cache.internal.key;

import dev.eciton.api.Project;
import dev.eciton.cache.internal.store.OutputLocations;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells the state of an {@link Input} here: a file's as it is now, and a property's as it was before the task ran. */
public final class Probe {
    private final Project project;
    private final Roots roots;
    private final OutputLocations outputs;
    private final Neighbours neighbours;
    private final Path base;
    private final Map<String, String> properties;

    private Set<String> setSince = Set.of();

    /** Gives the files among a task's outputs that are not its own. */
    @FunctionalInterface
    public interface Neighbours {
        Collection<Path> find() throws IOException;
    }

    public Probe(
            Project project,
            Roots roots,
            OutputLocations outputs,
            Neighbours neighbours,
            Map<String, String> properties) {
        this.neighbours = neighbours;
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

    public Input input(Input.Kind kind, Path file) throws NotStorableException {
        if (!Objects.equals(file.getRoot(), base.getRoot())) {
            throw new NotStorableException("it uses " + file + ", which is on another drive");
        }
        String inner = base.relativize(file).toString();
        String relative = inner.isEmpty() ? "." : inner;
        if (file.startsWith(base) || roots.isInCheckout(file)) {
            return new Input(kind, relative);
        }
        // Nobody climbs to a file with which the checkout has only the top of the file system in common.
        boolean far = roots.isInstalled(file) || Path.of(relative).startsWith("../".repeat(base.getNameCount()));
        String absolute = roots.portable(file.toString());
        return far ? new Input(kind, absolute, relative) : new Input(kind, relative, absolute);
    }

    Path fileOf(Input input) {
        return fileOf(input.name());
    }

    private Path fileOf(String name) {
        return base.resolve(roots.local(name)).normalize();
    }

    Digest state(Input input) throws IOException {
        try {
            return switch (input.kind()) {
                case CONTENT, LISTING, EXISTENCE -> file(input);
                case NEIGHBOURS ->
                    names(neighbours.find().stream()
                            .map(file -> outputs.pathOf(file).orElseThrow())
                            .collect(Collectors.toSet()));
                case DEFINITION -> TaskIdentity.ofDefinition(project, roots, input.name());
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

    /** Another file at the alias gives a state that no run has, since there both names lead to the same file. */
    private Digest file(Input input) throws IOException {
        Path file = fileOf(input);
        Digest state = state(input.kind(), file);
        Path alias = input.alias().isEmpty() ? file : fileOf(input.alias());
        boolean agrees = alias.equals(file)
                || !FileAccess.of(project).exists(alias)
                || state(input.kind(), alias).equals(state);
        return agrees ? state : Digest.builder().add(state).add("ambiguous").build();
    }

    private Digest state(Input.Kind kind, Path file) throws IOException {
        return switch (kind) {
            case CONTENT -> content(file);
            case LISTING -> listing(file);
            default -> Digest.of(kindOf(file));
        };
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
                if (!outputs.lieIn(entry) && !Trees.isUnfinished(entry)) {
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
