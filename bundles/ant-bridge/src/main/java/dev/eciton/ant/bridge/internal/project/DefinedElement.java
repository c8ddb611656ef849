package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Elements;
import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.definition.AntDefinition;
import dev.eciton.ant.bridge.internal.definition.ClassTypeDefinition;
import dev.eciton.ant.bridge.internal.definition.Diagnosis;
import dev.eciton.ant.bridge.internal.runtime.AntStatics;
import dev.eciton.api.BuildException;
import dev.eciton.api.Target;
import dev.eciton.api.library.Element;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.UnknownElement;
import org.jspecify.annotations.Nullable;

/** An element that the engine has resolved to a definition of Ant's, in the form that Ant's configuration takes. */
public final class DefinedElement extends UnknownElement {
    private final AntDefinition definition;
    private final Element element;
    private final SharedProject shared;

    public DefinedElement(AntDefinition definition, Element element, SharedProject project, @Nullable Target target) {
        super(element.name());
        this.definition = definition;
        this.element = element;
        this.shared = project;
        Elements.fill(this, element, project, project.targets().of(target));
        // A preset gives the element another name; what scriptdef defines finds its script by this one.
        setTaskType(ProjectHelper.genComponentName(definition.namespace(), definition.name()));
    }

    public AntDefinition definition() {
        return definition;
    }

    /** Makes the object, and gives it the element's attributes, text and children. */
    public Object configured() {
        maybeConfigure();
        return getRealThing();
    }

    /** Runs work on this element as Ant's code expects to be run, and explains its failure. */
    public <T> T run(Supplier<T> work) {
        try {
            shared.build().forgetLatestLoader();
            AntStatics.useDefaultExcludes(shared.converter().defaultExcludes());
            Class<?> type =
                    shared.call(getClass(), () -> ClassTypeDefinition.typeOf(definition.antType(shared.build())));
            return shared.call(type, work);
        } catch (BuildException | LinkageError e) {
            Optional<BuildException> better = Diagnosis.explain(e, definition, element, shared.check(), shared.build());
            if (better.isPresent()) {
                throw better.get();
            }
            Exceptions.throwIfCrash(e);
            throw e;
        }
    }
}
