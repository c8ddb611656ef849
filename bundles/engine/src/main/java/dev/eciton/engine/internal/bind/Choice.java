package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Trait;
import org.jspecify.annotations.Nullable;

/**
 * The definition that gets an element.
 *
 * @param element with any presets applied
 * @param passedOver why a better ranked definition did not get it, if one did not
 * @param refusal why it seems unable to take the element either, if no definition can
 */
public record Choice(
        Element element,
        Candidate candidate,
        @Nullable BuildException passedOver,
        @Nullable BuildException refusal) {
    public Definition definition() {
        return candidate.definition();
    }

    /** Whether the definition says that it records its effects. What a bridge runs never does. */
    public boolean recordsEffects() {
        return !candidate.bridged() && definition().traits().contains(Trait.RECORDS_EFFECTS);
    }

    /** Logs a fall-through, and throws if an element definition has refused. Binding a bean finds its own faults. */
    public void commit(Project project) {
        if (refusal != null && definition() instanceof ElementDefinition) {
            throw refusal;
        }
        if (passedOver != null) {
            project.log(
                    element.location() + "<" + element.qualifiedName() + "> goes to "
                            + (candidate.bridged() ? "Ant's definition in " : "the definition in ") + candidate.source()
                            + ", because " + passedOver.getMessage(),
                    Project.MSG_VERBOSE);
        }
    }
}
