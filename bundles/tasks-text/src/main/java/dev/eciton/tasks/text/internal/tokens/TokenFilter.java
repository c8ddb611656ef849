package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.filters.LineTokenizer;
import dev.eciton.types.filters.StringFilter;
import dev.eciton.types.filters.StringTokenizer;
import dev.eciton.types.filters.Tokenizer;
import java.io.BufferedReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Splits the text into tokens, lines by default, and passes each through string filters.")
public final class TokenFilter extends ProjectComponent implements ChainableReader {
    private final List<StringFilter> filters = new ArrayList<>();
    private @Nullable Tokenizer tokenizer;
    private @Nullable String delimOutput;

    @Doc("What to write after each token instead of its own delimiter, with backslash escapes.")
    public void setDelimOutput(String delimiter) {
        delimOutput = StringTokenizer.resolveBackSlash(delimiter);
    }

    @Doc("How to split the text.")
    public void add(Tokenizer splitter) {
        if (tokenizer != null) {
            throw new BuildException("<tokenfilter> has more than one tokenizer")
                    .withHint("Give each its own <tokenfilter>.");
        }
        tokenizer = splitter;
    }

    @Doc("A filter for each token.")
    public void add(StringFilter filter) {
        filters.add(filter);
    }

    @Override
    public Reader chain(Reader in) {
        Tokenizer splitter = tokenizer == null ? new LineTokenizer() : tokenizer.fresh();
        List<StringFilter> running = new ArrayList<>();
        for (StringFilter filter : filters) {
            running.add(filter.fresh());
        }
        Reader buffered = new BufferedReader(in);
        return new PieceReader(in, () -> {
            String token = splitter.getToken(buffered);
            if (token == null) {
                return null;
            }
            for (StringFilter filter : running) {
                token = filter.filter(token);
                if (token == null) {
                    return "";
                }
            }
            String delimiter = splitter.getPostToken();
            return delimiter.isEmpty() ? token : token.concat(delimOutput == null ? delimiter : delimOutput);
        });
    }
}
