package dev.eciton.types.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.TextCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A text as a resource. One without a value can be written once. */
@ConsumerType
@Doc("A text as a resource.")
public class StringResource extends Resource {
    private String encoding = "UTF-8";
    private volatile @Nullable String value;

    public StringResource() {}

    public StringResource(String value) {
        this.value = value;
    }

    /** A text whose properties are expanded. */
    public StringResource(Project project, String value) {
        this(project.replaceProperties(value));
        setProject(project);
    }

    @Doc("The encoding of the text's bytes; by default UTF-8.")
    public void setEncoding(String encoding) {
        checkAttributesAllowed();
        this.encoding = encoding;
    }

    @Doc("The text.")
    public void setValue(String text) {
        checkAttributesAllowed();
        if (value != null) {
            throw new BuildException("The string resource already has a value", getLocation());
        }
        value = text;
    }

    @Override
    @Doc("The text; the same as value.")
    public void setName(String name) {
        setValue(name);
    }

    @Doc("The text, with properties expanded.")
    public void addText(String text) {
        if (text.isEmpty() || (text.isBlank() && (value != null || isReference()))) {
            return;
        }
        checkChildrenAllowed();
        setValue(getProject().replaceProperties(text));
    }

    public @Nullable String getValue() {
        return isReference() ? getRef().getValue() : value;
    }

    public String getEncoding() {
        return isReference() ? getRef().getEncoding() : encoding;
    }

    @Override
    public String getName() {
        return Objects.requireNonNullElse(getValue(), "");
    }

    @Override
    public boolean isExists() {
        return getValue() != null;
    }

    /** As in Ant, the number of characters, which may be less than that of bytes. */
    @Override
    public long getSize() {
        return getName().length();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        String text = getValue();
        if (text == null) {
            throw new IOException("This <string> has no value yet");
        }
        return new ByteArrayInputStream(bytesOf(text));
    }

    private byte[] bytesOf(String text) {
        return hasProject() && !getEncoding().equals("UTF-8")
                ? TextCodec.of(getEncoding(), null)
                        .writing("<string>", getProject())
                        .encode(text)
                : text.getBytes(FileUtils.charset(getEncoding()));
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        if (isReference()) {
            return getRef().getOutputStream();
        }
        if (value != null) {
            throw new IOException(toLongString() + " is immutable");
        }
        return new ByteArrayOutputStream() {
            @Override
            public void close() {
                String text = toString(FileUtils.charset(encoding));
                value = hasProject() ? getProject().replaceProperties(text) : text;
            }
        };
    }

    @Override
    protected StringResource getRef() {
        return getCheckedRef(StringResource.class);
    }

    @Override
    protected String getDataTypeName() {
        return "string";
    }

    @Override
    public String toString() {
        return String.valueOf(getValue());
    }
}
