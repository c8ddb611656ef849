package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.Doc;
import dev.eciton.tasks.core.internal.Attributes;
import org.jspecify.annotations.Nullable;

@Doc("A reference that the new project receives.")
public final class ReferenceElement {
    private @Nullable String refid;
    private @Nullable String toRefid;

    @Doc("The id in the calling project.")
    public void setRefid(String refid) {
        this.refid = refid;
    }

    @Doc("The id in the new project; by default the same.")
    public void setToRefid(String toRefid) {
        this.toRefid = toRefid;
    }

    String from() {
        return Attributes.required(refid, "<reference> needs the attribute refid");
    }

    String to() {
        return toRefid == null ? from() : toRefid;
    }
}
