package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Crossing;
import dev.eciton.ant.bridge.internal.convert.Failures;
import dev.eciton.api.Project;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.MagicNames;
import org.apache.tools.ant.PropertyHelper;
import org.jspecify.annotations.Nullable;

/** A project's references as Ant sees them. Those that hold Ant's own machinery stay on this side. */
@SuppressWarnings({"UnsynchronizedOverridesSynchronized", "serial"})
final class SharedReferences extends LiveTable {
    private static final Set<String> MACHINERY = Set.of(
            MagicNames.REFID_PROPERTY_HELPER,
            MagicNames.REFID_LOCAL_PROPERTIES,
            MagicNames.REFID_PROJECT_HELPER,
            MagicNames.ANT_EXECUTOR_REFERENCE,
            MagicNames.ANT_VM_LAUNCHER_REF_ID,
            MagicNames.ANT_SHELL_LAUNCHER_REF_ID,
            ComponentHelper.COMPONENT_HELPER_REFERENCE);

    private final Project project;
    private final Twins twins;
    private final Crossing crossing;
    private final Map<String, Object> machinery = new ConcurrentHashMap<>();

    SharedReferences(SharedProject shared) {
        project = shared.eciton();
        crossing = shared.crossing();
        twins = new Twins(shared);
        machinery.put(MagicNames.REFID_PROPERTY_HELPER, new SharedProperties(shared));
        machinery.put(ComponentHelper.COMPONENT_HELPER_REFERENCE, shared.definitions());
    }

    static boolean isMachinery(String id) {
        return MACHINERY.contains(id);
    }

    @Override
    Map<String, Object> snapshot() {
        Map<String, Object> all = new HashMap<>(machinery);
        project.getReferences().forEach((id, value) -> {
            try {
                all.put(id, twins.of(id, crossing.forAnt(value)));
            } catch (BuildException e) {
                all.put(id, value); // it is not usable yet, which matters only to whoever asks for it by its id
            }
        });
        return all;
    }

    @Override
    @Nullable
    Object lookUp(String id) {
        if (isMachinery(id)) {
            return machinery.get(id);
        }
        Object value = Failures.<@Nullable Object>callEciton(() -> project.getReference(id));
        return value == null ? null : twins.of(id, crossing.forAnt(value));
    }

    @Override
    public boolean containsKey(Object key) {
        return key instanceof String id && (machinery.containsKey(id) || project.hasReference(id));
    }

    @Override
    void store(String id, Object value) {
        if (!isMachinery(id)) {
            project.addReference(id, crossing.forEciton(value));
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
    void delete(String id) {
        project.removeReference(id);
    }
}
