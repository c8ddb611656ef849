package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PropertyResources;
import dev.eciton.tasks.text.internal.io.Replacements;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.FileResource;
import java.io.Reader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("Replaces tokens such as @DATE@ with values.")
public final class ReplaceTokens extends ParameterFilter {
    private final Map<String, String> tokens = new LinkedHashMap<>();
    private String beginToken = "@";
    private String endToken = "@";
    private @Nullable Resource propertiesResource;

    @Doc("What starts a token. Default @.")
    public void setBeginToken(String beginToken) {
        this.beginToken = beginToken;
    }

    @Doc("What ends a token. Default @.")
    public void setEndToken(String endToken) {
        this.endToken = endToken;
    }

    @Doc("A property file with further tokens and their values.")
    public void setPropertiesResource(Resource propertiesResource) {
        this.propertiesResource = propertiesResource;
    }

    @Doc("A token and its value.")
    public void addConfiguredToken(Token token) {
        if (token.key == null || token.value == null) {
            throw new BuildException("<token> needs the attributes \"key\" and \"value\"");
        }
        tokens.put(token.key, token.value);
    }

    @Override
    void accept(String type, String name, String value) {
        if (type.equals("token")) {
            tokens.put(name, value);
        } else if (type.equals("propertiesfile")) {
            tokens.putAll(PropertyResources.read(new FileResource(getProject(), value), getProject()));
        } else if (type.equals("tokenchar") && name.equals("begintoken")) {
            beginToken = value;
        } else if (type.equals("tokenchar") && name.equals("endtoken")) {
            endToken = value;
        }
    }

    @Override
    public Reader chain(Reader in) {
        Map<String, String> all = new HashMap<>(tokens);
        if (propertiesResource != null) {
            all.putAll(PropertyResources.read(propertiesResource, getProject()));
        }
        Map<String, String> delimited = new HashMap<>();
        all.forEach((key, value) -> delimited.put(beginToken + key + endToken, value));
        delimited.remove("");
        return Replacements.reader(in, delimited, () -> {});
    }

    @Doc("A token and its value.")
    public static final class Token {
        private @Nullable String key;
        private @Nullable String value;

        @Doc("The token, without its delimiters.")
        public void setKey(String key) {
            this.key = key;
        }

        @Doc("What replaces it.")
        public void setValue(String value) {
            this.value = value;
        }
    }
}
