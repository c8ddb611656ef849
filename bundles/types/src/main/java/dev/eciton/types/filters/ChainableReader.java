package dev.eciton.types.filters;

import java.io.Reader;
import org.osgi.annotation.versioning.ConsumerType;

/** A filter of text. Any defined type that implements it works inside {@code <filterchain>}. */
@ConsumerType
@FunctionalInterface
public interface ChainableReader {
    /** Gives a new reader of the filtered text, which closes the given one. It is called once for each text. */
    Reader chain(Reader in);
}
