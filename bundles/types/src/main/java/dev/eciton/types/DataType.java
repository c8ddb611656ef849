package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A type that can have an id, or stand for another of its kind through {@code refid}. */
@ConsumerType
public abstract class DataType extends ProjectComponent {
    private @Nullable Reference refid;
    private boolean configured;

    @Doc("The id of the element that this one stands for.")
    public void setRefid(Reference refid) {
        if (configured) {
            throw tooManyAttributes();
        }
        this.refid = refid;
    }

    public @Nullable Reference getRefid() {
        return refid;
    }

    public boolean isReference() {
        return refid != null;
    }

    /** What the type is called in messages. */
    protected String getDataTypeName() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** The elements that this one holds, for the search for circular references. */
    protected Collection<?> nestedElements() {
        return List.of();
    }

    /**
     * The element that this one stands for.
     *
     * @throws BuildException if there is none, it has another type, or it leads back to itself
     */
    protected <T> T getCheckedRef(Class<T> type) {
        return getCheckedRef(type, getDataTypeName());
    }

    /** As {@link #getCheckedRef(Class)}, with the name of the type for the message. */
    protected <T> T getCheckedRef(Class<T> type, String typeName) {
        Reference reference = required(refid, "<" + getDataTypeName() + "> has no refid");
        dieOnCircularReference();
        return reference.resolve(type, typeName);
    }

    /** Fails if following references and nested elements from here ever leads in a circle. */
    protected final void dieOnCircularReference() {
        if (refid != null || !nestedElements().isEmpty()) {
            visit(new IdentityHashMap<>());
        }
    }

    private void visit(IdentityHashMap<DataType, Boolean> finished) {
        Boolean state = finished.get(this);
        if (state != null) {
            if (!state) {
                throw circularReference();
            }
            return;
        }
        finished.put(this, false);
        Collection<?> next = refid == null ? nestedElements() : List.of(referenced(refid));
        for (Object element : next) {
            if (element instanceof DataType type) {
                type.visit(finished);
            }
        }
        finished.put(this, true);
    }

    private Object referenced(Reference reference) {
        try {
            return reference.getReferencedObject();
        } catch (BuildException e) {
            if (e.getLocation().getFileName() == null) {
                e.setLocation(getLocation());
            }
            throw e;
        }
    }

    /** Call it in each setter: it refuses the attribute beside {@code refid}, whichever comes first. */
    protected void checkAttributesAllowed() {
        if (isReference()) {
            throw tooManyAttributes();
        }
        configured = true;
    }

    /** Call it for each nested element: it refuses the element beside {@code refid}. */
    protected void checkChildrenAllowed() {
        if (isReference()) {
            throw noChildrenAllowed();
        }
        configured = true;
    }

    /** Gives a value that must be there, or fails at this element with a message. */
    protected final <T> T required(@Nullable T value, String message) {
        if (value == null) {
            throw new BuildException(message, getLocation());
        }
        return value;
    }

    protected BuildException tooManyAttributes() {
        return new BuildException(
                "<" + getDataTypeName() + "> with a refid stands for another element, and takes no further attribute",
                getLocation());
    }

    protected BuildException noChildrenAllowed() {
        return new BuildException(
                "<" + getDataTypeName() + "> with a refid stands for another element, and takes no nested elements",
                getLocation());
    }

    protected BuildException circularReference() {
        return new BuildException(
                "<" + getDataTypeName() + "> leads back to itself" + (refid == null ? "" : " through \"" + refid + "\"")
                        + "; remove the circular reference",
                getLocation());
    }

    /** A copy that shares the nested elements. */
    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        String description = getDescription();
        return description == null ? getDataTypeName() : getDataTypeName() + " " + description;
    }
}
