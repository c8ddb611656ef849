package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.convert.HashtableView;
import dev.eciton.api.Project;
import java.util.Hashtable;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.property.LocalProperties;
import org.apache.tools.ant.property.NullReturn;
import org.apache.tools.ant.property.PropertyExpander;
import org.jspecify.annotations.Nullable;

/** Ant's way to a project's properties, which Eciton keeps and expands. */
@SuppressWarnings("deprecation") // the old hooks are still in use
final class SharedProperties extends PropertyHelper {
    private static final String BY_ID = "ant.refid:";

    private final SharedProject shared;
    private final Project eciton;

    /** Values that are not text, with the text that Eciton holds in their place. */
    private final Map<String, Map.Entry<String, Object>> objects = new ConcurrentHashMap<>();

    // Plug-ins such as ant-contrib's <var> look these two up by name, and change them directly.
    private final Table properties;
    private final Table userProperties;

    SharedProperties(SharedProject shared) {
        this.shared = shared;
        this.eciton = shared.eciton();
        properties = new Table(false);
        userProperties = new Table(true);
        setProject(shared);
    }

    @Override
    public @Nullable Object getProperty(@Nullable String name) {
        if (name == null) {
            return null;
        }
        if (name.startsWith(BY_ID)) {
            return shared.getReference(name.substring(BY_ID.length()));
        }
        String text = Exceptions.<@Nullable String>callEciton(() -> eciton.getProperty(name));
        return text == null ? null : valueOf(name, text);
    }

    @Override
    public @Nullable Object getUserProperty(@Nullable String name) {
        String text = name == null ? null : eciton.getUserProperty(name);
        return name == null || text == null ? null : valueOf(name, text);
    }

    @Override
    public boolean setProperty(String name, @Nullable Object value, boolean verbose) {
        boolean open = eciton.getUserProperty(name) == null;
        if (value != null) {
            eciton.setProperty(name, textOf(name, value));
        }
        return open;
    }

    @Override
    public void setNewProperty(String name, @Nullable Object value) {
        if (value != null) {
            eciton.setNewProperty(name, eciton.getProperty(name) == null ? textOf(name, value) : value.toString());
        }
    }

    @Override
    public void setUserProperty(String name, Object value) {
        eciton.setUserProperty(name, textOf(name, value));
    }

    @Override
    public void setInheritedProperty(String name, Object value) {
        eciton.setInheritedProperty(name, textOf(name, value));
    }

    @Override
    public Set<String> getPropertyNames() {
        return eciton.getPropertyNames();
    }

    @Override
    public Hashtable<String, Object> getProperties() {
        return valuesOf(eciton.getProperties());
    }

    @Override
    public Hashtable<String, Object> getUserProperties() {
        return valuesOf(eciton.getUserProperties());
    }

    @Override
    public Hashtable<String, Object> getInheritedProperties() {
        return valuesOf(eciton.getInheritedProperties());
    }

    @Override
    protected Hashtable<String, Object> getInternalProperties() {
        return properties;
    }

    @Override
    protected Hashtable<String, Object> getInternalUserProperties() {
        return userProperties;
    }

    @Override
    protected Hashtable<String, Object> getInternalInheritedProperties() {
        return getInheritedProperties();
    }

    @Override
    public void copyInheritedProperties(org.apache.tools.ant.Project other) {
        eciton.getInheritedProperties().forEach((name, value) -> {
            if (other.getUserProperty(name) == null) {
                other.setInheritedProperty(name, value);
            }
        });
    }

    @Override
    public void copyUserProperties(org.apache.tools.ant.Project other) {
        Map<String, String> inherited = eciton.getInheritedProperties();
        eciton.getUserProperties().forEach((name, value) -> {
            if (!inherited.containsKey(name)) {
                other.setUserProperty(name, value);
            }
        });
    }

    /** An evaluator or expander serves both sides. Ant's constructor adds the built-in ones, which Eciton has too. */
    @Override
    public void add(Delegate delegate) {
        super.add(delegate);
        if (getProject() != null
                && delegate instanceof PropertyEvaluator evaluator
                && !(delegate instanceof LocalProperties)) {
            share(delegate, name -> evaluator.evaluate(name, this));
        }
        if (getProject() != null && delegate instanceof PropertyExpander) {
            eciton.setPropertyParser(text ->
                    shared.converter().forEciton(shared.call(delegate.getClass(), () -> parseProperties(text))));
        }
    }

    @Override
    public void setNext(PropertyHelper hook) {
        super.setNext(hook);
        share(hook, name -> hook.getPropertyHook(null, name, false));
    }

    private void share(Object owner, Function<String, @Nullable Object> evaluator) {
        eciton.addPropertyEvaluator(name -> {
            Object value = shared.<@Nullable Object>call(owner.getClass(), () -> evaluator.apply(name));
            return value == null || value instanceof NullReturn
                    ? null
                    : shared.converter().forEciton(value);
        });
    }

    private String textOf(String name, Object value) {
        String text = value.toString();
        if (!(value instanceof String)) {
            objects.put(name, Map.entry(text, value));
        }
        return text;
    }

    private Object valueOf(String name, String text) {
        Map.Entry<String, Object> object = objects.get(name);
        return object != null && object.getKey().equals(text) ? object.getValue() : text;
    }

    private Hashtable<String, Object> valuesOf(Map<String, String> texts) {
        Hashtable<String, Object> values = new Hashtable<>();
        texts.forEach((name, text) -> values.put(name, valueOf(name, text)));
        return values;
    }

    @SuppressWarnings("serial")
    private final class Table extends HashtableView {
        private final boolean user;

        Table(boolean user) {
            this.user = user;
        }

        @Override
        protected Map<String, Object> snapshot() {
            return user ? getUserProperties() : getProperties();
        }

        @Override
        protected @Nullable Object lookUp(String name) {
            return user ? getUserProperty(name) : getProperty(name);
        }

        @Override
        protected void store(String name, Object value) {
            if (user || eciton.getUserProperty(name) != null) {
                setUserProperty(name, value);
            } else {
                setProperty(name, value, false);
            }
        }

        @Override
        protected void delete(String name) {
            eciton.removeProperty(name);
        }
    }
}
