package dev.eciton.types.filters;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Cuts a text into tokens. It may hold what it has read ahead, so use a {@link #fresh()} one for each text. */
@ConsumerType
public interface Tokenizer {
    /** The next token, or null at the end of the text. */
    @Nullable
    String getToken(Reader in) throws IOException;

    /** The text between the last token and the next. */
    String getPostToken();

    /** A tokenizer with the same settings that has read nothing. */
    default Tokenizer fresh() {
        return this;
    }
}
