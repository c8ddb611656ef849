package dev.eciton.engine.internal.parse;

import dev.eciton.api.library.Element;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A parsed file. Immutable, and shared between builds for as long as its files keep their content. */
public final class Document {
    private final Element root;
    private final Map<Source, byte[]> contents;
    private final List<String> warnings;
    private volatile @Nullable Object reading;

    Document(Element root, Map<Source, byte[]> contents, List<String> warnings) {
        this.root = root;
        this.contents = contents;
        this.warnings = List.copyOf(warnings);
    }

    public Element root() {
        return root;
    }

    /** The file and the entities that it includes. */
    public Set<Source> sources() {
        return Collections.unmodifiableSet(contents.keySet());
    }

    public List<String> warnings() {
        return warnings;
    }

    /** An immutable reading of the tree, made once and kept with it. */
    public <T> T as(Class<T> type, Function<Element, T> reader) {
        Object known = reading;
        if (!type.isInstance(known)) {
            known = reader.apply(root);
            reading = known;
        }
        return type.cast(known);
    }

    long size() {
        long size = 0;
        for (byte[] content : contents.values()) {
            size += content.length;
        }
        return size;
    }

    /** Compares content, because a file can change within the resolution of its time stamp. */
    boolean isCurrent() {
        try {
            for (Map.Entry<Source, byte[]> entry : contents.entrySet()) {
                if (!entry.getKey().holds(entry.getValue())) {
                    return false;
                }
            }
            return true;
        } catch (IOException gone) {
            return false;
        }
    }
}
