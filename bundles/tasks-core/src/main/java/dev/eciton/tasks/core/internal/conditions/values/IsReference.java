package dev.eciton.tasks.core.internal.conditions.values;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Kind;
import dev.eciton.tasks.core.internal.Attributes;
import org.jspecify.annotations.Nullable;

@Doc("Holds if an id is defined, and optionally of a given type.")
public final class IsReference extends ProjectComponent implements Condition {
    private @Nullable Reference refid;
    private @Nullable String type;

    @Doc("The id.")
    public void setRefid(Reference refid) {
        this.refid = refid;
    }

    @Doc("The name of a type or task, as uri:name if it has a namespace.")
    public void setType(String type) {
        this.type = type;
    }

    @Override
    public boolean eval() {
        String id = Attributes.required(refid, "<isreference> needs the attribute refid")
                .getRefId();
        if (!getProject().hasReference(id)) {
            return false;
        }
        if (type == null) {
            return true;
        }
        Object found = getProject().getReference(id);
        int colon = type.lastIndexOf(':');
        for (Candidate candidate :
                getProject().getDefinitions().find(type.substring(0, Math.max(colon, 0)), type.substring(colon + 1))) {
            if (candidate.definition().kind() != Kind.COMPONENT
                    && candidate.definition().type().isInstance(found)) {
                return true;
            }
        }
        return false;
    }
}
