package dev.eciton.api;

import dev.eciton.api.library.Definitions;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One build file at work: its properties, references, targets and listeners. Every sub-build has a project of its
 * own. Thread-safe.
 */
@ProviderType
public interface Project {
    int MSG_ERR = 0;
    int MSG_WARN = 1;
    int MSG_INFO = 2;
    int MSG_VERBOSE = 3;
    int MSG_DEBUG = 4;

    /** True for "true", "yes" and "on", in any letter case. */
    static boolean toBoolean(@Nullable String value) {
        return "true".equalsIgnoreCase(value) || "yes".equalsIgnoreCase(value) || "on".equalsIgnoreCase(value);
    }

    /** The build that this project is part of. */
    Build getBuild();

    /** The project that created this one, or null for a build's first. */
    @Nullable
    Project getParent();

    /** The tasks and types that this project can use. */
    Definitions getDefinitions();

    @Nullable
    String getName();

    /** Sets the name and the property {@code ant.project.name}. */
    void setName(String name);

    @Nullable
    String getDescription();

    @Nullable
    String getDefaultTarget();

    /** Sets the target that runs when none is named, and the property {@code ant.project.default-target}. */
    void setDefaultTarget(@Nullable String name);

    File getBaseDir();

    /** Sets the base folder and the property {@code basedir}. Before {@link #load}, it overrides the file's choice. */
    void setBaseDir(File baseDir);

    /** Resolves a name, with either kind of slash, against the base folder, and folds {@code .} and {@code ..}. */
    File resolveFile(String name);

    /** As {@link #resolveFile(String)}, against another folder. */
    File resolveFile(String name, File base);

    /** The value of a property, local or not, or null if it is not set. */
    @Nullable
    String getProperty(String name);

    /** Sets a property unless it is set. If a local property of that name is in scope, that is the one meant. */
    void setNewProperty(String name, String value);

    /** Sets a property, even one that is set, unless it is a user property. */
    void setProperty(String name, String value);

    /** Sets a property that only another user property can replace, and that sub-builds always receive. */
    void setUserProperty(String name, String value);

    /** Sets a user property that came from a calling build, and that a nested call may therefore override. */
    void setInheritedProperty(String name, String value);

    /** Unsets a property of any kind. */
    void removeProperty(String name);

    @Nullable
    String getUserProperty(String name);

    /** A copy of all properties but the local ones. */
    Map<String, String> getProperties();

    /** A copy of the user properties, inherited ones included. */
    Map<String, String> getUserProperties();

    /** A copy of the inherited properties. */
    Map<String, String> getInheritedProperties();

    /** The names of all properties that are set, with the local ones in scope on this thread. */
    Set<String> getPropertyNames();

    /** Expands {@code ${name}} and {@code $$}. A property that is not set is left as written. */
    String replaceProperties(String text);

    /** As {@link #replaceProperties(String)}, asking {@code first} for each name before this project. */
    String replaceProperties(String text, Function<String, @Nullable String> first);

    /** As {@link #replaceProperties(String)}, but text that is one {@code ${ant.refid:id}} gives that object. */
    Object parseProperties(String text);

    /** Adds a source of property values that is asked before all others, and gives null for a name it lacks. */
    void addPropertyEvaluator(Function<String, @Nullable Object> evaluator);

    /** Has a parser take the place of {@link #parseProperties} for text with a {@code $}, to give it another syntax. */
    void setPropertyParser(Function<String, Object> parser);

    /** Tests an {@code if} attribute that has been expanded: absent, empty, "true", or naming a property that is set. */
    boolean testIfCondition(@Nullable String condition);

    /** Tests an {@code unless} attribute that has been expanded: true if it does not stand in the way. */
    boolean testUnlessCondition(@Nullable String condition);

    /** Declares a local property, not yet set, in the innermost scope of this thread. */
    void addLocalProperty(String name);

    /** Runs work in a new scope for local properties. */
    void withLocalScope(Runnable work);

    /**
     * Opens a scope for local properties, and gives the step that closes it, which the same thread must run.
     *
     * @deprecated only a bridge needs it; use {@link #withLocalScope}
     */
    @Deprecated
    Runnable openLocalScope();

    @SuppressWarnings("TypeParameterUnusedInFormals") // Ant's signature, so that ported tasks compile
    <T> @Nullable T getReference(String id);

    boolean hasReference(String id);

    void addReference(String id, Object value);

    void removeReference(String id);

    /** A copy of the references. */
    Map<String, Object> getReferences();

    /** A copy of the targets by name, in the order of their definition, without the top-level one. */
    Map<String, Target> getTargets();

    /** Adds an empty target, in place of any other of that name. */
    Target addTarget(String name, @Nullable String description);

    /** The targets that running the named ones takes, each once, in the order in which they would run. */
    List<Target> topoSort(List<String> names);

    /** Runs a target after its dependencies. */
    void executeTarget(String name);

    /** Runs targets in turn, each after its own dependencies, and sets {@code ant.project.invoked-targets}. */
    void executeTargets(List<String> names);

    /**
     * Creates an empty project with this one's listeners, input handler and definitions, and the built-in and system
     * properties. The caller passes on other properties and references, then calls {@link #load}.
     */
    Project createSubProject();

    /** Reads a build file into this project and runs its top-level elements. Sets {@code ant.file}. Call it once. */
    void load(File buildFile);

    /** Sends sub-build started, runs targets so that each dependency runs once, and sends sub-build finished. */
    void executeSubBuild(List<String> names);

    /** Makes a bare task by name, for a caller that configures it in code. Gives null if there is no such task. */
    @Nullable
    Task createTask(String name);

    /** Makes a bare type by name, for a caller that configures it in code. Gives null if there is no such type. */
    @Nullable
    Object createDataType(String name);

    /** The work behind {@link Task#perform()}. */
    void perform(Task task);

    /**
     * Sends the started event of a task that the caller executes itself, and makes it the current one. The same thread
     * must then give the result its failure, or null, which sends the finished event.
     *
     * @deprecated only a bridge needs it; use {@link Task#perform()}
     */
    @Deprecated
    Consumer<@Nullable Throwable> beginTask(Task task);

    /** The task that the calling thread works for, or null. */
    @Nullable
    Task getCurrentTask();

    /** The one object of a class that lives as long as this project, made on first use. */
    <T> T getState(Class<T> key, Supplier<? extends T> factory);

    InputHandler getInputHandler();

    void setInputHandler(InputHandler handler);

    void addBuildListener(BuildListener listener);

    void removeBuildListener(BuildListener listener);

    List<BuildListener> getBuildListeners();

    default void log(String message) {
        log(message, MSG_INFO);
    }

    /** Logs a message that belongs to no task. */
    default void log(String message, int level) {
        log(message, null, level);
    }

    void log(String message, @Nullable Throwable problem, int level);

    default void log(Task task, String message, int level) {
        log(task, message, null, level);
    }

    void log(Task task, String message, @Nullable Throwable problem, int level);

    void log(Target target, String message, int level);
}
