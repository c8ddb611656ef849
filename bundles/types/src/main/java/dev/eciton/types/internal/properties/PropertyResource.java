package dev.eciton.types.internal.properties;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.io.TextCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of a property. If the value is a resource, this stands for it. */
@Doc("The value of a property.")
public final class PropertyResource extends Resource {
    private @Nullable String fixedValue;

    public PropertyResource() {}

    /** A property of the project, or with a value one that the project need not have. */
    public PropertyResource(Project project, String name, @Nullable String fixedValue) {
        super(name);
        this.fixedValue = fixedValue;
        setProject(project);
    }

    private @Nullable String value() {
        return fixedValue != null ? fixedValue : getProject().getProperty(getName());
    }

    private @Nullable Resource standsFor() {
        if (isReference()) {
            return getRef();
        }
        return getName().startsWith("ant.refid:")
                        && getProject().parseProperties("${" + getName() + "}") instanceof Resource resource
                ? resource
                : null;
    }

    @Override
    public boolean isExists() {
        Resource other = standsFor();
        return other != null ? other.isExists() : value() != null;
    }

    @Override
    public long getSize() {
        Resource other = standsFor();
        return other != null
                ? other.getSize()
                : Objects.requireNonNullElse(value(), "").length();
    }

    private byte[] bytes() {
        return TextCodec.of(null, null)
                .writing("The property " + getName(), getProject())
                .encode(Objects.requireNonNullElse(value(), ""));
    }

    @Override
    public InputStream getInputStream() throws IOException {
        Resource other = standsFor();
        return other != null ? other.getInputStream() : new ByteArrayInputStream(bytes());
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        Resource other = standsFor();
        if (other != null) {
            return other.getOutputStream();
        }
        if (isExists()) {
            throw new IOException("The property " + getName() + " is set, and so immutable");
        }
        return new ByteArrayOutputStream() {
            @Override
            public void close() {
                getProject().setNewProperty(getName(), toString(Charset.defaultCharset()));
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return isReference()
                ? getRef().equals(other)
                : other instanceof PropertyResource that && getName().equals(that.getName());
    }

    @Override
    public int hashCode() {
        return getName().hashCode();
    }

    @Override
    public String toString() {
        Resource other = standsFor();
        return other != null ? other.toString() : String.valueOf(value());
    }
}
