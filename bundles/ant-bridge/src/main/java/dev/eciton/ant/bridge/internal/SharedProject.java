package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Crossing;
import dev.eciton.ant.bridge.internal.convert.Failures;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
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
final class SharedProject extends Project implements Crossing.Gate {
    private final BridgedBuild build;
    private final dev.eciton.api.Project eciton;
    private final Crossing crossing;
    private final SharedReferences sharedReferences;
    private final SharedDefinitions sharedDefinitions;
    private final SharedTargets sharedTargets;
    private final SharedLocals sharedLocals;
    private final SharedEvents events;

    private SharedProject(BridgedBuild build, dev.eciton.api.Project eciton) {
        this.build = build;
        this.eciton = eciton;
        crossing = new Crossing(eciton, this, this);
        sharedDefinitions = new SharedDefinitions(this);
        sharedReferences = new SharedReferences(this);
        sharedTargets = new SharedTargets(this);
        sharedLocals = new SharedLocals(this);
        events = new SharedEvents(this);
    }

    static SharedProject of(AntBridge bridge, dev.eciton.api.Project eciton) {
        BridgedBuild build = BridgedBuild.of(bridge, eciton.getBuild());
        return eciton.getState(SharedProject.class, () -> new SharedProject(build, eciton));
    }

    dev.eciton.api.Project eciton() {
        return eciton;
    }

    BridgedBuild build() {
        return build;
    }

    Crossing crossing() {
        return crossing;
    }

    SharedDefinitions definitions() {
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
        Runnable leave = Caller.enter(this, build.contextFor(code));
        try {
            return work.get();
        } catch (org.apache.tools.ant.BuildException e) {
            throw Failures.forEciton(e);
        } finally {
            leave.run();
        }
    }

    @Override
    public @Nullable String getName() {
        return eciton.getName();
    }

    @Override
    public @Nullable String getDescription() {
        return eciton.getDescription();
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
        Failures.runEciton(() -> eciton.setBaseDir(folder));
    }

    @Override
    public File resolveFile(String name) {
        File file = eciton.resolveFile(name);
        FileUse.named(file, eciton);
        return file;
    }

    @Override
    public boolean isKeepGoingMode() {
        return eciton.getBuild().isKeepGoing();
    }

    @Override
    public FilterSet getGlobalFilterSet() {
        return crossing.globalFilters();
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
        return createClassLoader(build.loader(), path);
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

    /** Eciton's targets, and those that Ant code has added, which only Ant code can run. */
    @Override
    public Hashtable<String, Target> getTargets() {
        Hashtable<String, Target> all = sharedTargets.all();
        all.putAll(super.getTargets());
        return all;
    }

    @Override
    public Map<String, Target> getCopyOfTargets() {
        return getTargets();
    }

    @Override
    public void executeTarget(String name) {
        if (super.getTargets().containsKey(name)) {
            executeSortedTargets(topoSort(name, getTargets(), false));
        } else {
            Failures.runEciton(() -> eciton.executeTarget(name));
        }
    }

    @Override
    public void executeTargets(Vector<String> names) {
        if (Collections.disjoint(names, super.getTargets().keySet())) {
            Failures.runEciton(() -> eciton.executeTargets(names));
        } else {
            names.forEach(this::executeTarget);
        }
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
