package dev.eciton.types.internal.resources;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("The value of a public static field, named with its class.")
public final class JavaConstant extends ClasspathResource {
    @Override
    @Nullable
    InputStream open() throws IOException {
        List<Classes> places = places();
        int dot = getName().lastIndexOf('.');
        if (dot < 0) {
            throw new IOException("No field name in the resource name " + getName());
        }
        for (Classes place : places) {
            try {
                getProject().getBuild().getRecorder().incomplete("reads the field " + getName());
                Object value = place.classes()
                        .load(getName().substring(0, dot))
                        .getField(getName().substring(dot + 1))
                        .get(null);
                return new ByteArrayInputStream(String.valueOf(value).getBytes(StandardCharsets.UTF_8));
            } catch (ClassNotFoundException e) {
                log(e.toString(), Project.MSG_DEBUG);
            } catch (ReflectiveOperationException | NullPointerException | LinkageError e) {
                throw new IOException("Cannot read the public static field " + getName() + ": " + e, e);
            }
        }
        return null;
    }
}
