package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.tasks.java.internal.analysis.Processors;
import dev.eciton.tasks.java.internal.incremental.Compiler;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.types.state.Digest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiler that is plugged into Ant. The task's element runs as Ant's own {@code <javac>}, on the bridge. */
final class AdapterCompiler implements Compiler {
    private static final String FAILED = "eciton.javac.failed.";
    private static final Set<String> LEFT_OUT = Set.of("id", "errorproperty");

    private final Task task;
    private final String adapter;
    private final List<String> adapterPath;
    private final Element element;

    /**
     * For a task and its element, with presets applied.
     *
     * @param adapter its name or class, or the text of the nested element that stands for it
     */
    AdapterCompiler(Task task, Element element, String adapter, List<String> adapterPath) {
        this.task = task;
        this.element = element;
        this.adapter = adapter;
        this.adapterPath = adapterPath;
    }

    /** The definition of Ant's own task. */
    static ElementDefinition antsJavac(Task task, String adapter) {
        Definitions definitions = task.getProject().getDefinitions();
        for (Candidate candidate : definitions.find("", "javac")) {
            if (candidate.bridged() && candidate.definition() instanceof ElementDefinition definition) {
                return definition;
            }
        }
        throw new BuildException("The compiler \"" + adapter + "\" needs the Ant bridge.", task.getLocation())
                .withHint("Run without --no-ant, or use the JDK's compiler, \"modern\".");
    }

    @Override
    public Digest identity(FileHashes hashes) {
        return Digest.builder()
                .add(adapter)
                .add(System.getProperty("java.home"))
                .add(System.getProperty("java.runtime.version"))
                .build();
    }

    @Override
    public List<String> code() {
        List<String> code = new ArrayList<>(adapterPath);
        task.getProject().getBuild().getRuntimeClassPath().forEach(entry -> code.add(entry.toString()));
        return code;
    }

    /** Whether it is a class that takes other sources than Java's, which only Ant's task finds. */
    boolean hasOtherSources() {
        Build build = task.getProject().getBuild();
        ClassSpace classes = adapterPath.isEmpty()
                ? build.getClassSpace()
                : build.getClassSpace(adapterPath.stream().map(Path::of).toList());
        try {
            return NestedAdapterStep.hasOtherSources(classes.loadClass(adapter));
        } catch (ClassNotFoundException | LinkageError leftToAnt) {
            return false;
        }
    }

    @Override
    public boolean isOwn() {
        return false;
    }

    @Override
    public String obstacle(Processors processors) {
        return "the compiler is an adapter";
    }

    @Override
    public void announce(List<String> files) {
        // Ant's task does.
    }

    /** Ant's task finds the sources by itself: they are those that have no class file. It keeps {@code failonerror}, without which the Eclipse compiler writes classes despite errors. */
    @Override
    public boolean compile(List<String> files, @Nullable List<String> classPath) {
        Project project = task.getProject();
        String failed = FAILED + System.identityHashCode(this);
        List<Element.Attribute> attributes = new ArrayList<>(element.attributes());
        attributes.removeIf(attribute -> !attribute.namespace().isEmpty()
                || LEFT_OUT.contains(attribute.name().toLowerCase(Locale.ROOT)));
        attributes.add(new Element.Attribute("errorProperty", failed));
        Task ants =
                antsJavac(task, adapter).newTask(element.with(attributes, element.text(), element.children()), project);
        ants.bindToOwner(task);
        project.getBuild().getRecorder().incomplete("runs the compiler " + adapter);
        try {
            ants.execute();
        } catch (BuildException e) {
            if (project.getProperty(failed) == null) {
                throw e;
            }
        }
        boolean compiled = project.getProperty(failed) == null;
        project.removeProperty(failed);
        return compiled;
    }
}
