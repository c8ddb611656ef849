package dev.eciton.api.library;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A project's view of the registry: the libraries as they stood when the build began, and what it has defined. */
@ProviderType
public interface Definitions {
    /** The definitions of a name, the winner first. Reads an {@code antlib:} namespace's library if need be. */
    List<Candidate> find(String namespace, String name);

    /** Every definition, with those of all installed antlibs, by namespace and name, each name's winner first. */
    List<Candidate> all();

    /** The components whose definitions are missing from this view, each with the reason. */
    List<InactiveComponent> inactive();

    /** Adds a definition of the project's own, which later sub-projects inherit. */
    void define(Definition definition);

    /** What a definition's element takes. */
    Shape describe(Definition definition);

    /** What the element of a class takes, by the rules of binding. */
    Shape describe(Class<?> type);

    /** Whether a definition's element can be nested where a parent asks for a role. */
    boolean fits(Definition definition, Class<?> role);

    /** Makes a task of an element, as a container receives it: it is resolved and bound when it is performed. */
    Task createTask(Element element, @Nullable Target target);

    /** Makes and configures the object for an element, or gives nothing if no definition of its name fits the role. */
    <T> Optional<T> create(Element element, Class<T> role);

    /** Gives an object an element's attributes, text and children. */
    void configure(Object bean, Element element);

    /** An element as the definition behind its name's presets would get it. Without a preset, that is the element. */
    Element applyPresets(Element element);

    /**
     * An element with all that decides its meaning filled in, for comparing and not for running: presets are applied,
     * each macro call is a {@code sequential} with the macro's body, and properties are expanded. It runs nothing.
     */
    Element expand(Element element);

    /** The element of a task that is running, or that a container was given. A task that was made in code has none. */
    Optional<Element> elementOf(Task task);

    /**
     * The element that last declared an id, in this project or in one that called it.
     *
     * @deprecated only a bridge needs it; use {@link dev.eciton.api.Project#getReference}
     */
    @Deprecated
    Optional<Element> declaration(String id);

    /** Gives an object that was made in code its project, in the form of the API that it is written for. */
    void introduce(Object bean);

    /** Makes an instance by the public constructor that takes nothing or the project, and gives it the project. */
    <T> T instantiate(Class<T> type);

    /**
     * Makes an instance of a class for a role such as listener or selector, through a {@link Bridge} if the class is
     * written for another API.
     *
     * @throws BuildException if the class cannot be loaded or cannot play the role
     */
    <T> T instantiate(String className, ClassSpace classes, Class<T> role);
}
