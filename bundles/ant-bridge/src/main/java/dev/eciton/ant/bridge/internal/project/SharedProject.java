package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Converter;
import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.convert.Input;
import dev.eciton.ant.bridge.internal.definition.ElementCheck;
import dev.eciton.ant.bridge.internal.definition.StockDefinitions;
import dev.eciton.ant.bridge.internal.runtime.BridgedBuild;
import dev.eciton.ant.bridge.internal.runtime.ThreadContext;
import dev.eciton.api.Recorder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import java.util.Vector;
import java.util.function.Supplier;
import org.apache.tools.ant.AntClassLoader;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.input.InputHandler;
import org.apache.tools.ant.types.FilterSet;
import org.apache.tools.ant.types.Path;
import org.jspecify.annotations.Nullable;

/** The project that Ant's classes see. It holds nothing of its own: each call goes to a project of Eciton's. */
public final class SharedProject extends Project implements Converter.Invoker, ThreadContext.Scope {
    private final StockDefinitions stock;
    private final BridgedBuild build;
    private final dev.eciton.api.Project eciton;
    private final Converter converter;
    private final SharedReferences sharedReferences;
    private final SharedDefinitions sharedDefinitions;
    private final SharedTargets sharedTargets;
    private final SharedLocals sharedLocals;
    private final SharedEvents events;
    private volatile @Nullable String ownDescription;

    private SharedProject(StockDefinitions stock, BridgedBuild build, dev.eciton.api.Project eciton) {
        this.stock = stock;
        this.build = build;
        this.eciton = eciton;
        converter = new Converter(eciton, this, this);
        sharedDefinitions = new SharedDefinitions(this);
        sharedReferences = new SharedReferences(this);
        sharedTargets = new SharedTargets(this);
        sharedLocals = new SharedLocals(this);
        events = new SharedEvents(this);
    }

    public static SharedProject of(StockDefinitions stock, dev.eciton.api.Project eciton) {
        BridgedBuild build = BridgedBuild.of(eciton.getBuild());
        EngineParser.register();
        return eciton.getState(SharedProject.class, () -> new SharedProject(stock, build, eciton));
    }

    @Override
    public dev.eciton.api.Project eciton() {
        return eciton;
    }

    public StockDefinitions stock() {
        return stock;
    }

    public ElementCheck check() {
        return new ElementCheck(this, build, sharedDefinitions::allOf);
    }

    /** Tells the engine what Ant's code has changed in objects that do not tell it themselves. */
    void passOnChanges() {
        sharedReferences.passOnChanges();
        sharedTargets.passOnDependencies();
        if (getCoreLoader() instanceof AntClassLoader core) {
            // What <classloader> adds there serves all later definitions, as -lib does.
            BridgedBuild.classPathOf(core).forEach(entry -> build.loader().append(new File(entry).toPath()));
        }
    }

    /** Has the engine do work for Ant's code. */
    void runEngine(Runnable work) {
        Exceptions.runEciton(() -> {
            passOnChanges();
            work.run();
        });
    }

    @Override
    public BridgedBuild build() {
        return build;
    }

    public Converter converter() {
        return converter;
    }

    public SharedDefinitions definitions() {
        return sharedDefinitions;
    }

    SharedTargets targets() {
        return sharedTargets;
    }

    SharedLocals locals() {
        return sharedLocals;
    }

    SharedEvents events() {
        return events;
    }

    @Override
    public <T extends @Nullable Object> T call(Class<?> code, Supplier<T> work) {
        Runnable leave = ThreadContext.enter(this, build.contextFor(code));
        try {
            return work.get();
        } catch (org.apache.tools.ant.BuildException e) {
            throw Exceptions.forEciton(e);
        } finally {
            leave.run();
        }
    }

    /** Runs work of Ant's in the place of a task, with the engine's local properties. */
    public void run(Class<?> code, Runnable work) {
        call(code, () -> {
            try {
                sharedLocals.share(work);
            } finally {
                passOnChanges();
            }
            return this;
        });
    }

    @Override
    public @Nullable String getName() {
        return eciton.getName();
    }

    @Override
    public void setName(String name) {
        sharedReferences.keepProjectId();
        eciton.setName(name);
    }

    @Override
    public @Nullable String getDescription() {
        String description = ownDescription;
        return description != null ? description : Objects.requireNonNullElse(eciton.getDescription(), "");
    }

    @Override
    public void setDescription(@Nullable String description) {
        ownDescription = description;
    }

    @Override
    public void setDefault(@Nullable String name) {
        eciton.setDefaultTarget(name);
    }

    @Override
    public @Nullable String getDefaultTarget() {
        return eciton.getDefaultTarget();
    }

    @Override
    public File getBaseDir() {
        return eciton.getBaseDir();
    }

    @Override
    public void setBaseDir(File folder) {
        Exceptions.runEciton(() -> eciton.setBaseDir(folder));
    }

    @Override
    public File resolveFile(String name) {
        File file = eciton.resolveFile(name);
        try {
            // That Ant's code has named a file is all that is known of its use.
            eciton.getBuild().getRecorder().file(Recorder.Access.PROBED, file.toPath());
        } catch (InvalidPathException e) {
            // No file can have this name.
        }
        return file;
    }

    @Override
    public boolean isKeepGoingMode() {
        return eciton.getBuild().isKeepGoing();
    }

    @Override
    public FilterSet getGlobalFilterSet() {
        return converter.globalFilters();
    }

    @Override
    @SuppressWarnings("deprecation") // old tasks call it
    public void addFilter(String token, String value) {
        getGlobalFilterSet().addFilter(token, value);
    }

    @Override
    @SuppressWarnings("deprecation") // old tasks call it
    public Hashtable<String, String> getFilters() {
        return getGlobalFilterSet().getFilterHash();
    }

    @Override
    public AntClassLoader createClassLoader(@Nullable Path path) {
        return createClassLoader(getCoreLoader(), path);
    }

    /** Ant's own loader is this bundle's, which lacks what the build puts beside Ant. */
    @Override
    public AntClassLoader createClassLoader(@Nullable ClassLoader parent, @Nullable Path path) {
        return super.createClassLoader(build.beside(parent), path);
    }

    /** The new project is Ant's own until it is given a build file, when it becomes a {@link SubBuild}. */
    @Override
    public Project createSubProject() {
        Project sub = new Project();
        initSubProject(sub);
        return sub;
    }

    @Override
    public void initSubProject(Project sub) {
        ComponentHelper.getComponentHelper(sub).initDefaultDefinitions();
        sub.setDefaultInputStream(getDefaultInputStream());
        sub.setKeepGoingMode(isKeepGoingMode());
    }

    @Override
    public InputHandler getInputHandler() {
        return Input.forAnt(eciton.getInputHandler());
    }

    @Override
    public void setInputHandler(InputHandler handler) {
        eciton.setInputHandler(Input.forEciton(handler, this));
    }

    @Override
    public @Nullable InputStream getDefaultInputStream() {
        return eciton.getBuild().getInput().orElse(null);
    }

    @Override
    public int defaultInput(byte[] buffer, int offset, int length) throws IOException {
        InputStream input = getDefaultInputStream();
        return input == null ? super.defaultInput(buffer, offset, length) : input.read(buffer, offset, length);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Ant's signature
    public <T> @Nullable T getReference(String id) {
        return (T) sharedReferences.get(id);
    }

    @Override
    public boolean hasReference(String id) {
        return sharedReferences.containsKey(id);
    }

    @Override
    public void addReference(String id, Object value) {
        sharedReferences.put(id, value);
    }

    @Override
    public Hashtable<String, Object> getReferences() {
        return sharedReferences;
    }

    @Override
    public Map<String, Object> getCopyOfReferences() {
        return new HashMap<>(sharedReferences);
    }

    @Override
    public Hashtable<String, Target> getTargets() {
        return sharedTargets.all();
    }

    @Override
    public Map<String, Target> getCopyOfTargets() {
        return getTargets();
    }

    @Override
    public void addTarget(String name, Target target) {
        if (getTargets().containsKey(name)) {
            throw new org.apache.tools.ant.BuildException(
                    "The project has a target \"" + name + "\" already. Use addOrReplaceTarget to replace it.");
        }
        addOrReplaceTarget(name, target);
    }

    @Override
    public void addOrReplaceTarget(String name, Target target) {
        target.setProject(this);
        Exceptions.runEciton(() -> sharedTargets.add(name, target));
    }

    @Override
    public void executeTarget(String name) {
        runEngine(() -> eciton.executeTarget(name));
    }

    @Override
    public void executeTargets(Vector<String> names) {
        runEngine(() -> eciton.executeTargets(names));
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
    public Vector<BuildListener> getBuildListeners() {
        return new Vector<>(events.listeners());
    }

    @Override
    public @Nullable Task getThreadTask(Thread thread) {
        dev.eciton.api.Task current = eciton.getCurrentTask();
        return thread == Thread.currentThread() && current != null
                ? events.viewOf(current)
                : super.getThreadTask(thread);
    }

    @Override
    protected void fireTaskStarted(Task task) {
        events.taskStarted(task);
    }

    @Override
    protected void fireTaskFinished(Task task, @Nullable Throwable failure) {
        events.taskFinished(task, failure);
    }

    @Override
    protected void fireMessageLogged(Project source, @Nullable String message, @Nullable Throwable problem, int level) {
        events.log(null, message, problem, level);
    }

    @Override
    protected void fireMessageLogged(Target source, @Nullable String message, @Nullable Throwable problem, int level) {
        events.log(null, message, problem, level);
    }

    @Override
    protected void fireMessageLogged(Task source, @Nullable String message, @Nullable Throwable problem, int level) {
        events.log(source, message, problem, level);
    }
}
