package dev.eciton.engine.internal.common;

import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import org.jspecify.annotations.Nullable;

/** An element's name in its namespace. */
public record Name(String namespace, String local) {
    public static final String ANTLIB = "antlib:";

    public static Name of(Element element) {
        return new Name(element.namespace(), element.name());
    }

    public static Name of(Definition definition) {
        return new Name(definition.namespace(), definition.name());
    }

    /** Reads {@code name} or {@code uri:name}. */
    public static Name parse(String text) {
        int colon = text.lastIndexOf(':');
        return new Name(namespaceOf(text.substring(0, Math.max(colon, 0))), text.substring(colon + 1));
    }

    /** A URI as a namespace, where Ant's own is the empty one. */
    public static String namespaceOf(String uri) {
        return uri.equals("antlib:org.apache.tools.ant") ? "" : uri;
    }

    /** The resource that serves an {@code antlib:} namespace. */
    public static String antlibResource(String uri) {
        String rest = uri.substring(ANTLIB.length());
        if (rest.startsWith("//")) {
            return rest.endsWith(".xml") ? rest.substring(2) : rest.substring(2) + "/antlib.xml";
        }
        return rest.replace('.', '/') + "/antlib.xml";
    }

    // A record's generated methods cost a cold JVM tens of milliseconds to link, and every build hashes names.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Name that && local.equals(that.local) && namespace.equals(that.namespace);
    }

    @Override
    public int hashCode() {
        return 31 * namespace.hashCode() + local.hashCode();
    }

    @Override
    public String toString() {
        return namespace.isEmpty() ? local : namespace + ":" + local;
    }
}
