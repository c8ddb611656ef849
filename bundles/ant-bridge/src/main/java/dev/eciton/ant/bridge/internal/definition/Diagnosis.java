package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.runtime.BridgedBuild;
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
import org.apache.tools.ant.UnsupportedAttributeException;
import org.apache.tools.ant.UnsupportedElementException;

/** Turns the failures that a user of Ant's classes commonly meets into ones that name the remedy. */
public final class Diagnosis {
    private Diagnosis() {}

    /** A better failure, if there is one. */
    public static Optional<BuildException> explain(
            Throwable failure, AntDefinition definition, Element element, ElementCheck check, BridgedBuild build) {
        if (failure instanceof BuildException known && !Exceptions.isFromAnt(known)) {
            return Optional.empty();
        }
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (cause instanceof UnsupportedAttributeException || cause instanceof UnsupportedElementException) {
                return check.fault(definition, element).map(fault -> withHintOf(fault, failure));
            }
            if (cause instanceof NoClassDefFoundError missing && missing.getCause() instanceof ClassNotFoundException) {
                return Optional.of(new BuildException(missingClass(element, missing), failure, element.location())
                        .withHint(searched(definition.classes(build), build.nestedClassPath())
                                + "\nAdd its jar to the class path, or to -lib."));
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

    public static String missingClass(Element element, NoClassDefFoundError error) {
        return "<" + element.qualifiedName() + "> needs the class " + className(error) + ", which cannot be found";
    }

    public static String className(NoClassDefFoundError error) {
        return String.valueOf(error.getMessage()).replace('/', '.');
    }

    public static String searched(ClassSpace classes) {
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
