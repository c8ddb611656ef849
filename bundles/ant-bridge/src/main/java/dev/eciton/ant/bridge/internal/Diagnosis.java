package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Failures;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.library.Element;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tools.ant.AntClassLoader;
import org.apache.tools.ant.UnsupportedAttributeException;
import org.apache.tools.ant.UnsupportedElementException;

/** Turns the failures that a user of Ant's classes commonly meets into ones that name the remedy. */
final class Diagnosis {
    private Diagnosis() {}

    /** A better failure, if there is one. */
    static Optional<BuildException> explain(
            Throwable failure, AntDefinition definition, Element element, SharedProject project) {
        if (failure instanceof BuildException known && !Failures.isFromAnt(known)) {
            return Optional.empty();
        }
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (cause instanceof UnsupportedAttributeException || cause instanceof UnsupportedElementException) {
                return new ElementCheck(project).fault(definition, element).map(fault -> withHintOf(fault, failure));
            }
            if (cause instanceof NoClassDefFoundError missing && missing.getCause() instanceof ClassNotFoundException) {
                return Optional.of(new BuildException(missingClass(element, missing), failure, element.location())
                        .withHint(searched(
                                        definition.classes(project.build()),
                                        project.build().nestedClassPath())
                                + "\nAdd its jar to the class path, or to -lib."));
            }
            if (cause instanceof ClassCastException
                    && String.valueOf(cause.getMessage()).contains("cast to class " + AntClassLoader.class.getName())) {
                return Optional.of(
                        new BuildException(
                                        "<" + element.qualifiedName()
                                                + "> assumes that its class loader is an AntClassLoader, but in Eciton it is a bundle's",
                                        failure,
                                        element.location())
                                .withHint(
                                        "A bundle's class path cannot grow. Project.createClassLoader makes an AntClassLoader."));
            }
        }
        return Optional.empty();
    }

    /** Ant's words stay, since builds match on them; the place and the suggestion are the more exact ones. */
    private static BuildException withHintOf(BuildException fault, Throwable failure) {
        BuildException merged = new BuildException(failure.getMessage(), failure.getCause(), fault.getLocation());
        fault.getHint().ifPresent(merged::withHint);
        return merged;
    }

    static String missingClass(Element element, NoClassDefFoundError error) {
        return "<" + element.qualifiedName() + "> needs the class " + className(error) + ", which cannot be found";
    }

    static String className(NoClassDefFoundError error) {
        return String.valueOf(error.getMessage()).replace('/', '.');
    }

    static String searched(ClassSpace classes) {
        return searched(classes, List.of());
    }

    private static String searched(ClassSpace classes, List<String> more) {
        List<String> sources = Stream.concat(classes.getSources().stream().map(Path::toString), more.stream())
                .distinct()
                .toList();
        return sources.isEmpty()
                ? "Searched only the JDK and Ant's own jars."
                : "Searched:\n  " + String.join("\n  ", sources);
    }
}
