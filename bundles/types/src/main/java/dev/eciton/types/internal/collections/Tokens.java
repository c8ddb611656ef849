package dev.eciton.types.internal.collections;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.filters.LineTokenizer;
import dev.eciton.types.filters.Tokenizer;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.StringResource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("The tokens, by default the lines, of a collection's joined content, as strings.")
public final class Tokens extends Wrapper {
    private @Nullable String encoding;
    private @Nullable Tokenizer tokenizer;

    @Doc("The encoding of the content; by default the platform's.")
    public void setEncoding(String encoding) {
        checkAttributesAllowed();
        this.encoding = encoding;
    }

    @Doc("What cuts the content into tokens.")
    public void add(Tokenizer cutter) {
        if (tokenizer != null) {
            throw new BuildException("<tokens> takes one tokenizer, and is given a second", getLocation());
        }
        tokenizer = nest(cutter);
    }

    @Override
    protected List<Resource> collect() {
        Tokenizer cutter = tokenizer == null ? new LineTokenizer() : tokenizer.fresh();
        List<Resource> tokens = new ArrayList<>();
        try (Reader text = new StringReader(content())) {
            for (String token = cutter.getToken(text); token != null; token = cutter.getToken(text)) {
                StringResource resource = new StringResource(token);
                resource.setProject(getProject());
                tokens.add(resource);
            }
        } catch (IOException e) {
            throw new BuildException("<tokens> cannot read its collection: " + e.getMessage(), e, getLocation());
        }
        return tokens;
    }

    private String content() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (Resource resource : source()) {
            if (resource.isExists()) {
                try (InputStream in = resource.getInputStream()) {
                    in.transferTo(joined);
                }
            }
        }
        return joined.toString(FileUtils.charset(encoding));
    }

    @Override
    boolean isSubset() {
        return false;
    }
}
