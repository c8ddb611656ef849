package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Variables for a process, or system properties for a JVM. */
@ConsumerType
public class Environment {
    private final List<Variable> variables = new ArrayList<>();

    public void addVariable(Variable variable) {
        variables.add(variable);
    }

    public List<Variable> getVariablesVector() {
        return Collections.unmodifiableList(variables);
    }

    /** Each variable as {@code key=value}, or null if there is none. */
    public String @Nullable [] getVariables() {
        return variables.isEmpty()
                ? null
                : variables.stream().map(Variable::getContent).toArray(String[]::new);
    }

    /** The variables in order. Of several with one key, the last counts. */
    public Map<String, String> toMap() {
        Map<String, String> map = new LinkedHashMap<>();
        for (Variable variable : variables) {
            variable.validate();
            map.put(String.valueOf(variable.getKey()).trim(), String.valueOf(variable.getValue()));
        }
        return map;
    }

    /** A key and its value. */
    @Doc("A key and its value.")
    public static class Variable {
        private @Nullable String key;
        private @Nullable Object value;

        @Doc("The name.")
        public void setKey(String key) {
            this.key = key;
        }

        public @Nullable String getKey() {
            return key;
        }

        @Doc("The value, as it stands.")
        public void setValue(String value) {
            this.value = value;
        }

        @Doc("The value, as a path in the platform's form.")
        public void setPath(Path path) {
            this.value = path;
        }

        @Doc("The value, as the absolute name of a file.")
        public void setFile(File file) {
            this.value = file.getAbsolutePath();
        }

        public @Nullable String getValue() {
            return value == null ? null : value.toString();
        }

        /** The variable as {@code key=value}. */
        public String getContent() {
            validate();
            return String.valueOf(key).trim() + "=" + String.valueOf(value).trim();
        }

        /** Fails unless both key and value are set. */
        public void validate() {
            if (key == null || value == null) {
                throw new BuildException(
                        key == null
                                ? "A variable needs a key"
                                : "The variable " + key + " needs a value, a path or a file");
            }
        }
    }
}
