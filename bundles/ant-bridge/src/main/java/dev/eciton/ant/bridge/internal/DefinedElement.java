package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Elements;
import dev.eciton.ant.bridge.internal.convert.Failures;
import dev.eciton.api.BuildException;
import dev.eciton.api.Target;
import dev.eciton.api.library.Element;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.UnknownElement;
import org.jspecify.annotations.Nullable;

/** An element that the engine has resolved to a definition of Ant's, in the form that Ant's configuration takes. */
final class DefinedElement extends UnknownElement {
    private final AntDefinition definition;
    private final Element element;
    private final SharedProject shared;

    DefinedElement(AntDefinition definition, Element element, SharedProject project, @Nullable Target target) {
        super(element.name());
        this.definition = definition;
        this.element = element;
        this.shared = project;
        Elements.fill(this, element, project, project.targets().of(target));
        // A preset gives the element another name; what scriptdef defines finds its script by this one.
        setTaskType(ProjectHelper.genComponentName(definition.namespace(), definition.name()));
    }

    AntDefinition definition() {
        return definition;
    }

    /** Makes the object, and gives it the element's attributes, text and children. */
    Object configured() {
        maybeConfigure();
        return getRealThing();
    }

    /** Runs work on this element as Ant's code expects to be run, and explains its failure. */
    <T> T run(Supplier<T> work) {
        try {
            shared.build().forgetLatestLoader();
            AntStatics.useDefaultExcludes(shared.crossing().defaultExcludes());
            definition.classes(shared.build()).getClassLoader(); // picks up what was added to a class folder since
            Class<?> type = shared.call(getClass(), () -> Recipe.typeOf(definition.recipe(shared.build())));
            return shared.call(type, work);
        } catch (BuildException | LinkageError | ClassCastException e) {
            Optional<BuildException> better = Diagnosis.explain(e, definition, element, shared);
            if (better.isPresent()) {
                throw better.get();
            }
            Failures.throwIfCrash(e);
            throw e;
        }
    }
}
