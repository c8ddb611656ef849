package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.tasks.core.internal.conditions.values.Contains;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a resource's text contains a string.")
public final class ResourceContains extends ProjectComponent implements Condition {
    private static final String INCOMPLETE = "<resourcecontains> needs substring, and resource or refid";

    private @Nullable File resource;
    private @Nullable Reference refid;
    private @Nullable String substring;
    private boolean caseSensitive = true;

    @Doc("The file to search in.")
    public void setResource(File resource) {
        this.resource = resource;
    }

    @Doc("The id of a resource to search in, or of a collection of one.")
    public void setRefid(Reference refid) {
        this.refid = refid;
    }

    @Doc("The string to search for.")
    public void setSubstring(String substring) {
        this.substring = substring;
    }

    @Doc("Whether letter case counts; true by default.")
    public void setCaseSensitive(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    @Override
    public boolean eval() {
        String wanted = Attributes.required(substring, INCOMPLETE);
        if (resource != null && refid != null) {
            throw new BuildException("<resourcecontains> has both resource and refid: remove one");
        }
        Resource source = resource != null
                ? new FileResource(getProject(), resource)
                : ResourceUtils.single(
                        Attributes.required(refid, INCOMPLETE).resolve(ResourceCollection.class, "resource"),
                        "refid=\"" + refid + "\" must name exactly one resource");
        if (wanted.isEmpty()) {
            log("Substring is empty; returning true", Project.MSG_VERBOSE);
            return true;
        }
        try {
            return source.isExists()
                    && !source.isDirectory()
                    && Contains.test(
                            new String(Contents.bytes(source), FileUtils.charset(null)), wanted, caseSensitive);
        } catch (IOException e) {
            throw IoErrors.of("read", source, e);
        }
    }
}
