package dev.eciton.types.filters;

import dev.eciton.api.Doc;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Takes the whole text as one token. */
@Doc("Takes the whole text as one token.")
public final class FileTokenizer implements Tokenizer {
    @Override
    public @Nullable String getToken(Reader in) throws IOException {
        java.io.StringWriter text = new java.io.StringWriter();
        return in.transferTo(text) == 0 ? null : text.toString();
    }

    @Override
    public String getPostToken() {
        return "";
    }
}
