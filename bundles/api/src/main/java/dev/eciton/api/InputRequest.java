package dev.eciton.api;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A question to the user, and its answer. */
@ConsumerType
public class InputRequest {
    private final String prompt;
    private final List<String> choices;
    private @Nullable String defaultValue;
    private @Nullable String input;

    public InputRequest(String prompt) {
        this(prompt, List.of());
    }

    /** A question whose answer must be one of some choices. */
    public InputRequest(String prompt, Collection<String> choices) {
        this.prompt = prompt;
        this.choices = List.copyOf(choices);
    }

    public String getPrompt() {
        return prompt;
    }

    /** The prompt followed by the choices, with the default in brackets, as a console shows it. */
    public String getFullPrompt() {
        if (choices.isEmpty()) {
            return defaultValue == null ? getPrompt() : getPrompt() + " [" + defaultValue + "]";
        }
        StringJoiner text = new StringJoiner(", ", getPrompt() + " (", ")");
        choices.forEach(choice -> text.add(choice.equals(defaultValue) ? "[" + choice + "]" : choice));
        return text.toString();
    }

    /** The valid answers, or none if any will do. */
    public List<String> getChoices() {
        return choices;
    }

    /** What an empty answer stands for. */
    public @Nullable String getDefaultValue() {
        return defaultValue;
    }

    public void setDefaultValue(@Nullable String defaultValue) {
        this.defaultValue = defaultValue;
    }

    public @Nullable String getInput() {
        return input;
    }

    public void setInput(@Nullable String input) {
        this.input = input;
    }

    public boolean isInputValid() {
        return choices.isEmpty()
                || (input != null && (choices.contains(input) || (input.isEmpty() && defaultValue != null)));
    }
}
