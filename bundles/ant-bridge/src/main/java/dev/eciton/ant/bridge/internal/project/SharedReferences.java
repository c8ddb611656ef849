package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Converter;
import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.convert.HashtableView;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.MagicNames;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.helper.DefaultExecutor;
import org.apache.tools.ant.helper.ProjectHelper2;
import org.jspecify.annotations.Nullable;

/** A project's references as Ant sees them. Those that hold Ant's own machinery stay on this side. */
@SuppressWarnings({"UnsynchronizedOverridesSynchronized", "serial"})
final class SharedReferences extends HashtableView {
    private static final String PARSING_CONTEXT = "ant.parsing.context";
    private static final String TARGETS = ProjectHelper2.REFID_TARGETS;
    private static final Set<String> MACHINERY = Set.of(
            MagicNames.REFID_PROPERTY_HELPER,
            MagicNames.REFID_LOCAL_PROPERTIES,
            MagicNames.REFID_PROJECT_HELPER,
            PARSING_CONTEXT,
            TARGETS,
            MagicNames.ANT_EXECUTOR_REFERENCE,
            MagicNames.ANT_VM_LAUNCHER_REF_ID,
            MagicNames.ANT_SHELL_LAUNCHER_REF_ID,
            ComponentHelper.COMPONENT_HELPER_REFERENCE);
    private static final Set<String> MADE_ON_DEMAND =
            Set.of(PARSING_CONTEXT, TARGETS, MagicNames.REFID_PROJECT_HELPER, MagicNames.ANT_EXECUTOR_REFERENCE);

    private final SharedProject shared;
    private final Project project;
    private final ReferenceCopies copies;
    private volatile @Nullable String declaredName;
    private volatile boolean renamed;
    private final RedeclaredTypes redeclared;
    private final Converter converter;
    private final Map<String, Object> machinery = new ConcurrentHashMap<>();

    SharedReferences(SharedProject shared) {
        this.shared = shared;
        project = shared.eciton();
        converter = shared.converter();
        copies = new ReferenceCopies(project, converter);
        redeclared = new RedeclaredTypes(shared);
        machinery.put(MagicNames.REFID_PROPERTY_HELPER, new SharedProperties(shared));
        machinery.put(ComponentHelper.COMPONENT_HELPER_REFERENCE, shared.definitions());
    }

    static boolean isMachinery(String id) {
        return MACHINERY.contains(id);
    }

    @Override
    protected Map<String, Object> snapshot() {
        Map<String, Object> all = new HashMap<>(machinery);
        MADE_ON_DEMAND.forEach(id -> all.put(id, machine(id)));
        String name = projectId();
        if (name != null) {
            all.put(name, shared);
        }
        project.getReferences().forEach((id, value) -> {
            try {
                all.put(id, forAnt(id, value));
            } catch (BuildException e) {
                all.put(id, value); // it is not usable yet, which matters only to whoever asks for it by its id
            }
        });
        return all;
    }

    @Override
    protected @Nullable Object lookUp(String id) {
        if (isMachinery(id)) {
            return MADE_ON_DEMAND.contains(id) ? machine(id) : machinery.get(id);
        }
        Object value = Exceptions.<@Nullable Object>callEciton(() -> project.getReference(id));
        if (value == null) {
            return id.equals(projectId()) ? shared : null;
        }
        return forAnt(id, value);
    }

    private Object forAnt(String id, Object value) {
        if (value instanceof Project other) {
            return SharedProject.of(shared.stock(), other);
        }
        return value instanceof Target target
                ? shared.targets().of(target)
                : redeclared.of(id, Exceptions.callEciton(() -> copies.forAnt(id, value)));
    }

    /** What Ant's parser and its main class would have left under an id. */
    private Object machine(String id) {
        if (id.equals(TARGETS)) {
            return shared.targets().inOrder();
        }
        return machinery.computeIfAbsent(id, key -> switch (key) {
            case PARSING_CONTEXT -> EngineParser.contextOf(shared);
            case MagicNames.REFID_PROJECT_HELPER -> EngineParser.of(shared);
            default -> new DefaultExecutor();
        });
    }

    /** The name that its file gives a project is also its id. */
    private @Nullable String projectId() {
        return renamed ? declaredName : project.getName();
    }

    void keepProjectId() {
        declaredName = projectId();
        renamed = true;
    }

    void passOnChanges() {
        copies.passOnChanges();
    }

    @Override
    public boolean containsKey(Object key) {
        return key instanceof String id
                && (machinery.containsKey(id)
                        || MADE_ON_DEMAND.contains(id)
                        || project.hasReference(id)
                        || id.equals(projectId()));
    }

    @Override
    protected void store(String id, Object value) {
        if (!isMachinery(id)) {
            project.addReference(id, converter.forEciton(value));
            return;
        }
        Object old = machinery.get(id);
        if (old != value && (old instanceof PropertyHelper || old instanceof ComponentHelper)) {
            throw new BuildException(
                    "Cannot replace " + id + ": properties and definitions are kept by Eciton's engine");
        }
        machinery.put(id, value);
    }

    @Override
    protected void delete(String id) {
        project.removeReference(id);
    }
}
