package dev.eciton.engine.internal.project;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.InputHandler;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.BuildState;
import dev.eciton.engine.internal.Settings;
import dev.eciton.engine.internal.States;
import dev.eciton.engine.internal.bind.BeanModel;
import dev.eciton.engine.internal.context.Events;
import dev.eciton.engine.internal.context.Frame;
import dev.eciton.engine.internal.property.Expander;
import dev.eciton.engine.internal.property.PropertyTable;
import dev.eciton.engine.internal.property.Scope;
import dev.eciton.engine.internal.registry.ProjectDefinitions;
import dev.eciton.engine.internal.run.Goals;
import dev.eciton.engine.internal.run.TaskNode;
import dev.eciton.engine.internal.run.Unbound;
import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A project. It joins the parts that do the work: properties, definitions, the loader and events. */
public final class EngineProject implements Project {
    private final BuildState build;
    private final @Nullable EngineProject parent;
    private final int depth;
    private final Events events;
    private final PropertyTable properties;
    private final ProjectDefinitions definitions;
    private final PropertyValues values = new PropertyValues(this);
    private final Loader loader = new Loader(this);
    private final Map<String, Object> references = new ConcurrentHashMap<>();
    private final Goals goals = new Goals(this);
    private final States states = new States();
    private volatile InputHandler inputHandler;
    private volatile @Nullable File baseDir;
    private volatile @Nullable String name;
    private volatile @Nullable String description;
    private volatile @Nullable String defaultTarget;

    public EngineProject(BuildState build, @Nullable EngineProject parent) {
        this.build = build;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.events = new Events(this, build.strands(), build.listenerFaults());
        this.properties = new PropertyTable(
                build.builtInProperties(), () -> build.strands().frame().locals(), this::log);
        this.definitions = new ProjectDefinitions(this, parent == null ? null : parent.definitions);
        this.inputHandler = parent == null ? new ConsoleInput(this) : parent.inputHandler;
    }

    public BuildState build() {
        return build;
    }

    public Events events() {
        return events;
    }

    public PropertyTable properties() {
        return properties;
    }

    public Loader loader() {
        return loader;
    }

    public BeanModel modelOf(Class<?> type) {
        return build.facilities().models().get(type);
    }

    /** Takes the name, default target and base folder from the main file's root. */
    void adopt(Element root, File file) {
        name = root.attribute("name");
        if (name != null) {
            setUserProperty("ant.project.name", name);
        }
        String declared = root.attribute("default");
        if (declared != null && !declared.isEmpty()) {
            defaultTarget = declared;
            setUserProperty("ant.project.default-target", declared);
        }
        for (String id : new String[] {name, root.attribute("id")}) {
            if (id != null) {
                references.putIfAbsent(id, this);
            }
        }
        String given = properties.get("basedir");
        setBaseDir(
                given != null
                        ? FileNames.resolve(given, build.getWorkingDir())
                        : FileNames.resolve(
                                Objects.toString(root.attribute("basedir"), "."),
                                Objects.requireNonNull(file.getParentFile())));
    }

    void describe(String text) {
        description = text.isEmpty() ? null : text;
    }

    @Override
    public Build getBuild() {
        return build;
    }

    @Override
    public @Nullable Project getParent() {
        return parent;
    }

    @Override
    public ProjectDefinitions getDefinitions() {
        return definitions;
    }

    @Override
    public @Nullable String getName() {
        return name;
    }

    @Override
    public @Nullable String getDescription() {
        return description;
    }

    @Override
    public @Nullable String getDefaultTarget() {
        return defaultTarget;
    }

    @Override
    public File getBaseDir() {
        File known = baseDir;
        return known != null ? known : build.getWorkingDir();
    }

    @Override
    public void setBaseDir(File folder) {
        File resolved = FileNames.resolve(folder.getPath(), build.getWorkingDir());
        if (!resolved.isDirectory()) {
            throw new BuildException(
                    "Basedir " + resolved + (resolved.exists() ? " is not a directory" : " does not exist"));
        }
        baseDir = resolved;
        properties.setDerived("basedir", resolved.getPath());
    }

    @Override
    public File resolveFile(String fileName) {
        return FileNames.resolve(fileName, getBaseDir());
    }

    @Override
    public File resolveFile(String fileName, File base) {
        return FileNames.resolve(fileName, base);
    }

    @Override
    public @Nullable String getProperty(String property) {
        Object value = values.apply(property);
        return value == null ? null : value.toString();
    }

    @Override
    public void setNewProperty(String property, String value) {
        properties.setNew(property, value);
    }

    @Override
    public void setProperty(String property, String value) {
        properties.set(property, value);
    }

    @Override
    public void setUserProperty(String property, String value) {
        properties.setUser(property, value);
    }

    @Override
    public void setInheritedProperty(String property, String value) {
        properties.setInherited(property, value);
    }

    @Override
    public void removeProperty(String property) {
        properties.remove(property);
    }

    @Override
    public @Nullable String getUserProperty(String property) {
        return properties.getUser(property);
    }

    @Override
    public Map<String, String> getProperties() {
        return properties.copyAll();
    }

    @Override
    public Map<String, String> getUserProperties() {
        return properties.copyUser();
    }

    @Override
    public Map<String, String> getInheritedProperties() {
        return properties.copyInherited();
    }

    @Override
    public Set<String> getPropertyNames() {
        return properties.names();
    }

    @Override
    public String replaceProperties(String text) {
        return parseProperties(text).toString();
    }

    @Override
    public String replaceProperties(String text, Function<String, @Nullable String> first) {
        return Expander.expand(
                        text,
                        property -> {
                            String value = first.apply(property);
                            return value != null ? value : values.apply(property);
                        },
                        build.settings().valueSize())
                .toString();
    }

    @Override
    public Object parseProperties(String text) {
        return Expander.expand(text, values, build.settings().valueSize());
    }

    @Override
    public void addPropertyEvaluator(Function<String, @Nullable Object> evaluator) {
        values.add(evaluator);
    }

    @Override
    public boolean testIfCondition(@Nullable String condition) {
        return condition == null || condition.isEmpty() || holds(condition);
    }

    @Override
    public boolean testUnlessCondition(@Nullable String condition) {
        return condition == null || condition.isEmpty() || !holds(condition);
    }

    private boolean holds(String condition) {
        boolean negative = condition.equalsIgnoreCase("false")
                || condition.equalsIgnoreCase("no")
                || condition.equalsIgnoreCase("off");
        return Project.toBoolean(condition) || (!negative && values.apply(condition) != null);
    }

    @Override
    public void addLocalProperty(String property) {
        properties.declareLocal(property);
    }

    @Override
    public Runnable openLocalScope() {
        Frame frame = build.strands().frame();
        return build.strands().enter(frame.with(new Scope(properties, frame.locals())));
    }

    @Override
    public void withLocalScope(Runnable work) {
        Frame frame = build.strands().frame();
        build.strands().run(frame.with(new Scope(properties, frame.locals())), work);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the caller chooses the type, as in Ant
    public <T> @Nullable T getReference(String id) {
        return (T) references.get(id);
    }

    @Override
    public boolean hasReference(String id) {
        return references.containsKey(id);
    }

    @Override
    public void addReference(String id, Object value) {
        Object old = references.put(id, value);
        if (old != null && old != value) {
            log("Overriding previous definition of reference to " + id, MSG_VERBOSE);
        }
    }

    @Override
    public void removeReference(String id) {
        references.remove(id);
    }

    @Override
    public Map<String, Object> getReferences() {
        return new HashMap<>(references);
    }

    @Override
    public Map<String, Target> getTargets() {
        return new LinkedHashMap<>(loader.targets());
    }

    @Override
    public List<Target> topoSort(List<String> names) {
        return goals.sort(names);
    }

    @Override
    public void executeTarget(String target) {
        goals.run(target);
    }

    @Override
    public void executeTargets(List<String> names) {
        goals.runInTurn(names);
    }

    @Override
    public Project createSubProject() {
        if (depth >= build.settings().subBuildDepth()) {
            throw Settings.exceeded(
                    "Sub-builds are nested too deeply", build.settings().subBuildDepth(), "limit.subbuild.depth");
        }
        EngineProject sub = new EngineProject(build, this);
        events.listeners().forEach(sub::addBuildListener);
        return sub;
    }

    @Override
    public void load(File buildFile) {
        loader.load(buildFile);
    }

    @Override
    public void executeSubBuild(List<String> names) {
        goals.runAsSubBuild(names);
    }

    @Override
    public @Nullable Task createTask(String taskName) {
        return Unbound.task(this, taskName);
    }

    @Override
    public @Nullable Object createDataType(String typeName) {
        return Unbound.type(this, typeName);
    }

    @Override
    public Consumer<@Nullable Throwable> beginTask(Task task) {
        build.checkGoingOn();
        return events.begin(task);
    }

    @Override
    public void perform(Task task) {
        if (task instanceof TaskNode node) {
            node.run(true);
        } else {
            Unbound.perform(this, task);
        }
    }

    @Override
    public @Nullable Task getCurrentTask() {
        return build.strands().frame().task();
    }

    @Override
    public <T> T getState(Class<T> key, Supplier<? extends T> factory) {
        return states.get(key, factory);
    }

    @Override
    public InputHandler getInputHandler() {
        return inputHandler;
    }

    @Override
    public void setInputHandler(InputHandler handler) {
        inputHandler = handler;
    }

    @Override
    public void addBuildListener(BuildListener listener) {
        events.add(listener);
    }

    @Override
    public void removeBuildListener(BuildListener listener) {
        events.remove(listener);
    }

    @Override
    public List<BuildListener> getBuildListeners() {
        return events.listeners();
    }

    @Override
    public void log(String message, @Nullable Throwable problem, int level) {
        events.message(null, null, message, problem, level);
    }

    @Override
    public void log(Task task, String message, @Nullable Throwable problem, int level) {
        events.message(task.getOwningTarget(), task, message, problem, level);
    }

    @Override
    public void log(Target target, String message, int level) {
        events.message(target, null, message, null, level);
    }
}
