package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.loading.AntUsage;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.Executor;
import org.apache.tools.ant.MagicNames;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.SubBuildListener;

/**
 * Puts a sub-project of the engine behind a plain Ant project that is given a build file. Such a project cannot be a
 * {@link SharedProject}, because plug-ins construct their own. It shares the properties and definitions of the
 * engine's project; its references and listeners are carried over whenever it runs targets.
 */
final class SubBuild implements Executor, SubBuildListener {
    private final Project front;
    private final SharedProject shared;
    private final Map<String, Object> carried = new HashMap<>();
    private final List<BuildListener> listeners = new CopyOnWriteArrayList<>();
    private boolean announced;

    private SubBuild(Project front, SharedProject shared) {
        this.front = front;
        this.shared = shared;
    }

    static void load(Project front, File buildFile, SharedProject parent) {
        new SubBuild(front, SharedProject.of(parent.stock(), parent.eciton().createSubProject())).load(buildFile);
    }

    private void load(File buildFile) {
        takeProperties();
        takeDefinitions();
        if (front.getInputHandler().getClass() != org.apache.tools.ant.input.DefaultInputHandler.class) {
            shared.setInputHandler(front.getInputHandler());
        }
        List<BuildListener> wanted = front.getBuildListeners();
        shared.getBuildListeners().stream()
                .filter(listener -> !wanted.contains(listener))
                .forEach(shared::removeBuildListener);
        run(() -> shared.eciton().load(buildFile));

        front.removeBuildListener(this);
        front.setBaseDir(shared.getBaseDir());
        if (shared.getName() != null) {
            front.setName(shared.getName());
        }
        front.setDefault(shared.getDefaultTarget());
        front.setDescription(shared.getDescription());
        front.setExecutor(this);
        front.getReferences().put(MagicNames.REFID_PROPERTY_HELPER, PropertyHelper.getPropertyHelper(shared));
        front.getReferences().put(ComponentHelper.COMPONENT_HELPER_REFERENCE, shared.definitions());
        shared.eciton()
                .getTargets()
                .forEach((name, target) -> front.getTargets().put(name, new SharedTarget(target, shared, this::run)));
        front.addBuildListener(this);
    }

    private void takeProperties() {
        PropertyHelper into = PropertyHelper.getPropertyHelper(shared);
        if (front.getProperty(MagicNames.PROJECT_BASEDIR) != null) {
            shared.setBaseDir(new File(front.getProperty(MagicNames.PROJECT_BASEDIR)));
        }
        Map<String, Object> user = front.getUserProperties();
        Map<String, Object> inherited = front.getInheritedProperties();
        front.getProperties().forEach((name, value) -> {
            Object present = into.getProperty(name);
            if (inherited.containsKey(name)) {
                into.setInheritedProperty(name, value);
            } else if (user.containsKey(name)) {
                into.setUserProperty(name, value);
            } else if (present == null || !(value.equals(present) || value.equals(System.getProperty(name)))) {
                // The JVM's system properties, which Ant copies, yield to the build's.
                into.setProperty(name, value, false);
            }
        });
    }

    private void takeDefinitions() {
        for (AntTypeDefinition antType : List.copyOf(
                ComponentHelper.getComponentHelper(front).getAntTypeTable().values())) {
            if (!antType.getClassName().startsWith(AntUsage.PACKAGES)) {
                shared.definitions().addDataTypeDefinition(antType);
            }
        }
    }

    private void run(Runnable work) {
        takeListeners();
        front.getCopyOfReferences().forEach((id, value) -> {
            if (!SharedReferences.isMachinery(id) && carried.get(id) != value) {
                shared.addReference(id, value);
            }
        });
        try {
            Exceptions.runEciton(work);
        } finally {
            shared.getCopyOfReferences().forEach((id, value) -> {
                if (!SharedReferences.isMachinery(id)) {
                    carried.put(id, value);
                    front.getReferences().put(id, value);
                }
            });
        }
    }

    private void takeListeners() {
        for (BuildListener listener : front.getBuildListeners()) {
            if (listener != this) {
                front.removeBuildListener(listener);
                shared.addBuildListener(listener);
                listeners.add(listener);
            }
        }
    }

    @Override
    public void executeTargets(Project project, String[] names) {
        dev.eciton.api.Project eciton = shared.eciton();
        run(announced ? () -> eciton.executeSubBuild(List.of(names)) : () -> eciton.executeTargets(List.of(names)));
    }

    @Override
    public Executor getSubProjectExecutor() {
        return new org.apache.tools.ant.helper.SingleCheckExecutor();
    }

    /** The engine sends both sub-build events when it runs the targets. */
    @Override
    public void subBuildStarted(BuildEvent event) {
        announced = true;
    }

    @Override
    public void subBuildFinished(BuildEvent event) {
        announced = false;
    }

    @Override
    public void buildStarted(BuildEvent event) {
        listeners.forEach(listener -> listener.buildStarted(event));
    }

    @Override
    public void buildFinished(BuildEvent event) {
        listeners.forEach(listener -> listener.buildFinished(event));
    }

    @Override
    public void taskStarted(BuildEvent event) {
        shared.events().taskStarted(event.getTask());
    }

    @Override
    public void taskFinished(BuildEvent event) {
        shared.events().taskFinished(event.getTask(), event.getException());
    }

    @Override
    public void messageLogged(BuildEvent event) {
        shared.events().log(event.getTask(), event.getMessage(), event.getException(), event.getPriority());
    }

    @Override
    public void targetStarted(BuildEvent event) {}

    @Override
    public void targetFinished(BuildEvent event) {}
}
