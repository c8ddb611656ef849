package dev.eciton.engine.internal.project;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.InputHandler;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Finding;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.BindingContext;
import dev.eciton.engine.internal.bind.Conversions;
import dev.eciton.engine.internal.bind.Resolver;
import dev.eciton.engine.internal.build.EngineBuild;
import dev.eciton.engine.internal.check.Checker;
import dev.eciton.engine.internal.common.FileNames;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.common.StateMap;
import dev.eciton.engine.internal.context.AntlibScope;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.context.Frame;
import dev.eciton.engine.internal.context.ThreadState;
import dev.eciton.engine.internal.effects.EffectRecorder;
import dev.eciton.engine.internal.events.Events;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.language.LanguageContext;
import dev.eciton.engine.internal.load.AntlibReader;
import dev.eciton.engine.internal.load.Loader;
import dev.eciton.engine.internal.load.ProjectHeader;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.engine.internal.property.Expander;
import dev.eciton.engine.internal.property.PropertyLookup;
import dev.eciton.engine.internal.property.PropertyTable;
import dev.eciton.engine.internal.property.References;
import dev.eciton.engine.internal.property.Scope;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.targets.TargetRunner;
import dev.eciton.engine.internal.task.EarlyTasks;
import dev.eciton.engine.internal.task.TaskFactory;
import dev.eciton.engine.internal.task.TaskNode;
import dev.eciton.engine.internal.task.TaskRunner;
import dev.eciton.engine.internal.task.UnboundTasks;
import java.io.File;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A project. It makes the parts that do the work, hands each the others that it needs, and passes the API's calls on to
 * them. The parts know it only as a {@link Project}.
 */
public final class EngineProject implements Project, DefinitionTable.Host {
    private final EngineBuild build;
    private final @Nullable EngineProject parent;
    private final int depth;
    private final BuildThreads threads;
    private final StateMap states = new StateMap();
    private final Events events;
    private final PropertyTable properties;
    private final References references;
    private final PropertyLookup values;
    private final ProjectHeader header;
    private final DefinitionTable table;
    private final TaskFactory factory;
    private final TaskRunner tasks;
    private final TargetRunner targets;
    private final ProjectDefinitions definitions;
    private final LanguageContext language;
    private volatile InputHandler inputHandler;
    private volatile @Nullable Function<String, Object> propertyParser;

    public EngineProject(EngineBuild build, @Nullable EngineProject parent) {
        this.build = build;
        this.parent = parent;
        depth = parent == null ? 0 : parent.depth + 1;
        threads = build.threads();
        Settings settings = build.settings();
        EffectRecorder recorder = build.recorder();
        BeanModels models = build.models();

        events = new Events(this, threads, build.listenerFaults());
        properties = new PropertyTable(
                this, build.builtInProperties(), () -> threads.frame().locals(), recorder);
        references = new References(this, parent == null ? null : parent.references, recorder);
        values = new PropertyLookup(properties, references, build.builtInProperties(), build);
        header = new ProjectHeader(properties, build.getWorkingDir(), build::getRecorder);
        inputHandler = parent == null ? new ConsoleInput(this, threads) : parent.inputHandler;

        table = new DefinitionTable(build::snapshot, threads, this, parent == null ? null : parent.table);
        Resolver resolver = new Resolver(this, table, models, new Conversions(this, table, models, recorder));
        BindingContext binding = new BindingContext(this, table, resolver, models, references, recorder);
        factory = new TaskFactory(binding, events, settings.leftThreadFails());
        tasks = new TaskRunner(binding, properties, factory, threads, events, build.cancellation());
        targets = new TargetRunner(this, tasks, events, threads, build.cancellation());
        definitions = new ProjectDefinitions(binding, tasks, threads);

        language = new LanguageContext(
                new Loader(this, build.files(), header, targets, references, settings.importDepth()),
                build.files(),
                new AntlibReader(this, build.files(), tasks, threads, settings.importDepth()),
                table,
                resolver,
                models,
                threads,
                settings);
        states.put(LanguageContext.class, language);
    }

    public Events events() {
        return events;
    }

    /** Sets a property that the engine derives, whatever it was. */
    public void setDerivedProperty(String name, String value) {
        properties.setDerived(name, value);
    }

    /** Reads a build file into this project without running a task, and gives what is wrong with it. */
    public List<Finding> check(BuildRequest request) {
        return new Checker(this, language, tasks, targets).check(request);
    }

    @Override
    public void readAntlib(URL file, String namespace, AntlibScope scope) {
        language.antlibs().read(Source.of(file), namespace, scope);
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
    public Definitions getDefinitions() {
        return definitions;
    }

    @Override
    public @Nullable String getName() {
        return header.name();
    }

    @Override
    public void setName(String name) {
        header.setName(name);
    }

    @Override
    public @Nullable String getDescription() {
        String text = language.loader().description();
        try {
            return text.isEmpty() ? null : replaceProperties(text);
        } catch (BuildException notForProperties) {
            return text;
        }
    }

    @Override
    public @Nullable String getDefaultTarget() {
        return header.defaultTarget();
    }

    @Override
    public void setDefaultTarget(@Nullable String name) {
        header.setDefaultTarget(name);
    }

    @Override
    public File getBaseDir() {
        return header.baseDir();
    }

    @Override
    public void setBaseDir(File folder) {
        header.setBaseDir(folder);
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
        Function<String, @Nullable Object> both = property -> {
            String value = first.apply(property);
            return value != null ? value : values.apply(property);
        };
        return Expander.expand(text, both, build.settings().valueSize()).toString();
    }

    @Override
    public Object parseProperties(String text) {
        Function<String, Object> parser = propertyParser;
        return parser != null && text.indexOf('$') >= 0
                ? parser.apply(text)
                : Expander.expand(text, values, build.settings().valueSize());
    }

    @Override
    public void setPropertyParser(Function<String, Object> parser) {
        propertyParser = parser;
    }

    @Override
    public void addPropertyEvaluator(Function<String, @Nullable Object> evaluator) {
        values.add(evaluator);
    }

    @Override
    public boolean testIfCondition(@Nullable String condition) {
        return condition == null || condition.isEmpty() || values.holds(condition);
    }

    @Override
    public boolean testUnlessCondition(@Nullable String condition) {
        return condition == null || condition.isEmpty() || !values.holds(condition);
    }

    @Override
    public void addLocalProperty(String property) {
        properties.declareLocal(property);
    }

    @Override
    @Deprecated
    public Runnable openLocalScope() {
        ThreadState state = threads.state();
        Frame before = threads.enter(withNewScope());
        return () -> state.restore(before);
    }

    @Override
    public void withLocalScope(Runnable work) {
        threads.run(withNewScope(), work);
    }

    private Frame withNewScope() {
        Frame frame = threads.frame();
        return frame.with(new Scope(properties, frame.locals()));
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the caller chooses the type, as in Ant
    public <T> @Nullable T getReference(String id) {
        return (T) references.get(id);
    }

    @Override
    public boolean hasReference(String id) {
        return references.has(id);
    }

    @Override
    public void addReference(String id, Object value) {
        references.put(id, value);
    }

    @Override
    public void removeReference(String id) {
        references.remove(id);
    }

    @Override
    public Map<String, Object> getReferences() {
        return references.copy();
    }

    @Override
    public Map<String, Target> getTargets() {
        return new LinkedHashMap<>(targets.all());
    }

    @Override
    public Target addTarget(String name, @Nullable String description) {
        List<Element.Attribute> attributes =
                description == null ? List.of() : List.of(new Element.Attribute("description", description));
        return targets.add(
                name,
                new Element("", "target", "target", attributes, "", List.of(), Location.UNKNOWN_LOCATION),
                List.of());
    }

    @Override
    public List<Target> topoSort(List<String> names) {
        return targets.sort(names);
    }

    @Override
    public void executeTarget(String target) {
        targets.run(target);
    }

    @Override
    public void executeTargets(List<String> names) {
        targets.runInTurn(names);
    }

    @Override
    public Project createSubProject() {
        int limit = build.settings().subBuildDepth();
        if (depth >= limit) {
            throw Settings.exceeded("Sub-builds are nested too deeply", limit, "limit.subbuild.depth");
        }
        EngineProject sub = new EngineProject(build, this);
        events.listeners().forEach(sub::addBuildListener);
        return sub;
    }

    @Override
    public void load(File buildFile) {
        language.loader().load(buildFile);
        language.loader().prepare(new EarlyTasks(factory, table, language.resolver(), threads));
    }

    @Override
    public void executeSubBuild(List<String> names) {
        targets.runAsSubBuild(names);
    }

    @Override
    public @Nullable Task createTask(String taskName) {
        return unbound().task(taskName);
    }

    @Override
    public @Nullable Object createDataType(String typeName) {
        return unbound().type(typeName);
    }

    private UnboundTasks unbound() {
        return new UnboundTasks(table, factory, build.recorder(), events);
    }

    @Override
    @Deprecated
    public Consumer<@Nullable Throwable> beginTask(Task task) {
        build.cancellation().check(Location.UNKNOWN_LOCATION);
        return events.begin(task);
    }

    @Override
    public void perform(Task task) {
        if (task instanceof TaskNode node) {
            node.run();
        } else {
            build.cancellation().check(Location.UNKNOWN_LOCATION);
            unbound().perform(task);
        }
    }

    @Override
    public @Nullable Task getCurrentTask() {
        return threads.frame().task();
    }

    @Override
    public <T> T getState(Class<T> key, Supplier<? extends T> factoryOfState) {
        return states.get(key, factoryOfState);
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
    public void log(String message, int level) {
        log(message, null, level);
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
