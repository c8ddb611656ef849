package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.registry.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The errors for names that nothing defines, with what the user may have meant. */
public final class UnknownNames {
    private final DefinitionTable definitions;

    UnknownNames(DefinitionTable definitions) {
        this.definitions = definitions;
    }

    BuildException child(BeanModel model, Element parent, Element child) {
        Optional<String> inactive = model.typed().isEmpty()
                ? Optional.empty()
                : definitions.snapshot().whyInactive(Name.of(child));
        if (inactive.isPresent()) {
            return inactive(child, inactive.get());
        }
        Set<String> known = new HashSet<>(model.named().keySet());
        if (!model.typed().isEmpty()) {
            for (Name name : definitions.names()) {
                // Only a near name's class is worth loading.
                if (name.namespace().equals(child.namespace())
                        && isNear(child.name(), name.local())
                        && definitions.find(name).stream().anyMatch(candidate -> fits(candidate, model))) {
                    known.add(name.local());
                }
            }
        }
        return Faults.noChild(parent, child, known);
    }

    private static boolean isNear(String mistyped, String name) {
        return new BuildException()
                .suggesting(mistyped, List.of(name))
                .getHint()
                .isPresent();
    }

    private static boolean fits(Candidate candidate, BeanModel parent) {
        return parent.typed().stream().anyMatch(slot -> DefinitionTable.fits(candidate.definition(), slot.type()));
    }

    /** The names of a namespace's tasks and types. */
    public List<String> in(String namespace) {
        return definitions.names().stream()
                .filter(other -> other.namespace().equals(namespace)
                        && definitions.find(other).stream()
                                .anyMatch(candidate -> candidate.definition().kind() != Kind.COMPONENT))
                .map(Name::local)
                .toList();
    }

    /** The error for a name that resolves to no task or type. */
    public BuildException task(Element element) {
        Snapshot snapshot = definitions.snapshot();
        Name name = Name.of(element);
        Optional<String> inactive = snapshot.whyInactive(name);
        if (inactive.isPresent()) {
            return inactive(element, inactive.get());
        }
        BuildException fault =
                new BuildException("There is no task or type <" + element.qualifiedName() + ">", element.location());
        if (!definitions.find(name).isEmpty()) {
            return fault.withHint("<" + element.qualifiedName() + "> can only be nested in another element.");
        }
        List<String> hints = new ArrayList<>();
        List<String> near = in(name.namespace());
        fault.suggesting(name.local(), near).getHint().ifPresent(hints::add);
        if (near.isEmpty() && !name.namespace().isEmpty()) {
            hints.add("No library serves the namespace " + name.namespace()
                    + ". Put its jar in a deploy folder, or name it with -lib or <taskdef>.");
        } else if (hints.isEmpty()) {
            definitions.names().stream()
                    .filter(other -> other.local().equals(name.local()))
                    .forEach(other -> hints.add("There is one in the namespace \"" + other.namespace() + "\"."));
        }
        if (hints.isEmpty() && snapshot.bridges().isEmpty() && name.namespace().isEmpty()) {
            hints.add(
                    "If it is one of Apache Ant's, it needs the Ant bridge, which this build runs without (--no-ant).");
        }
        snapshot.lease().libraries().forEach(library -> library.problem().ifPresent(hints::add));
        hints.addAll(snapshot.stoppedLibraries());
        return hints.isEmpty() ? fault : fault.withHint(String.join("\n", hints));
    }

    private static BuildException inactive(Element element, String reason) {
        return new BuildException(
                "<" + element.qualifiedName() + "> is installed but not active: " + reason, element.location());
    }
}
