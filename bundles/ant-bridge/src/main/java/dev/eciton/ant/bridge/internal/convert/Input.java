package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.api.InputHandler;
import dev.eciton.api.InputRequest;
import java.util.List;
import java.util.Objects;
import org.apache.tools.ant.input.MultipleChoiceInputRequest;
import org.jspecify.annotations.Nullable;

/** Lets the input handler of either side answer the questions of the other. */
public final class Input {
    private Input() {}

    public static InputHandler forEciton(org.apache.tools.ant.input.InputHandler handler, Converter.Invoker invoker) {
        return handler instanceof FromEciton view ? view.original() : new FromAnt(handler, invoker);
    }

    public static org.apache.tools.ant.input.InputHandler forAnt(InputHandler handler) {
        return handler instanceof FromAnt view ? view.original() : new FromEciton(handler);
    }

    private record FromAnt(org.apache.tools.ant.input.InputHandler original, Converter.Invoker invoker)
            implements InputHandler {
        @Override
        public void handleInput(InputRequest request) {
            org.apache.tools.ant.input.InputRequest question =
                    request.getChoices().isEmpty()
                            ? new org.apache.tools.ant.input.InputRequest(request.getPrompt())
                            : new MultipleChoiceInputRequest(request.getPrompt(), request.getChoices());
            question.setDefaultValue(request.getDefaultValue());
            request.setInput(invoker.<@Nullable String>call(original.getClass(), () -> {
                original.handleInput(question);
                return question.getInput();
            }));
        }
    }

    private record FromEciton(InputHandler original) implements org.apache.tools.ant.input.InputHandler {
        @Override
        public void handleInput(org.apache.tools.ant.input.InputRequest request) {
            List<String> choices =
                    request instanceof MultipleChoiceInputRequest multiple ? multiple.getChoices() : List.of();
            InputRequest question = new InputRequest(Objects.requireNonNullElse(request.getPrompt(), ""), choices) {
                @Override
                public boolean isInputValid() {
                    request.setInput(getInput());
                    return request.isInputValid();
                }
            };
            question.setDefaultValue(request.getDefaultValue());
            Exceptions.runEciton(() -> original.handleInput(question));
            request.setInput(question.getInput());
        }
    }
}
