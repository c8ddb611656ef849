package dev.eciton.cli.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.cli.Flag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The words of a command line, sorted into options, properties and targets. */
final class Arguments {
    private final Map<Option, List<String>> options = new EnumMap<>(Option.class);
    private final Map<String, String> extensionFlags = new LinkedHashMap<>();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final List<String> targets = new ArrayList<>();
    private int level = Project.MSG_INFO;

    /**
     * Parses a command line.
     *
     * @param extensions asked only if a flag is not built in
     * @throws BuildException if a word makes no sense
     */
    Arguments(List<String> words, Supplier<List<Flag>> extensions) {
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (!word.startsWith("-")) {
                targets.add(word);
            } else if (word.startsWith(Option.DEFINE.flag())) {
                define(word.substring(2), rest);
            } else {
                flag(word, rest, extensions);
            }
        }
        refuseRepeated(Option.LOGGER, "Keep one, and give the others with -listener.");
        refuseRepeated(Option.INPUT_HANDLER, "Keep one.");
    }

    boolean has(Option option) {
        return options.containsKey(option);
    }

    List<String> values(Option option) {
        return options.getOrDefault(option, List.of());
    }

    /** The value that was given last. */
    Optional<String> value(Option option) {
        List<String> values = values(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }

    /** The value of an option that takes a whole number from 1 to {@code most}. */
    int number(Option option, int most, int fallback) {
        Optional<String> text = value(option);
        if (text.isEmpty()) {
            return fallback;
        }
        int number = text.get().matches("[0-9]{1,9}") ? Integer.parseInt(text.get()) : 0;
        if (number < 1 || number > most) {
            throw new BuildException(
                    option.flag() + " takes a whole number from 1 to " + most + ", not \"" + text.get() + "\"");
        }
        return number;
    }

    Map<String, String> extensionFlags() {
        return extensionFlags;
    }

    Map<String, String> properties() {
        return properties;
    }

    List<String> targets() {
        return targets;
    }

    /** The last message level to show. */
    int level() {
        return level;
    }

    boolean verbose() {
        return level >= Project.MSG_VERBOSE;
    }

    private void define(String definition, Deque<String> rest) {
        int equals = definition.indexOf('=');
        if (equals == 0 || definition.isEmpty()) {
            throw new BuildException("-D" + definition + " names no property").withHint("Write -Dname=value.");
        } else if (equals > 0) {
            properties.put(definition.substring(0, equals), definition.substring(equals + 1));
        } else if (rest.isEmpty()) {
            throw new BuildException("-D" + definition + " gives the property no value")
                    .withHint("Write -D" + definition + "=value.");
        } else {
            properties.put(definition, rest.remove());
        }
    }

    private void flag(String word, Deque<String> rest, Supplier<List<Flag>> extensions) {
        int equals = word.startsWith("--") ? word.indexOf('=') : -1;
        String name = equals < 0 ? word : word.substring(0, equals);
        Option option = Option.spelled(name);
        String argument = option == null ? extensionFlag(name, extensions.get()).argument() : option.argument();
        if (equals >= 0) {
            if (argument.isEmpty()) {
                throw new BuildException(name + " takes no value");
            }
            rest.push(word.substring(equals + 1));
        } else if (option == Option.FIND && (rest.isEmpty() || rest.element().startsWith("-"))) {
            rest.push(BuildFiles.DEFAULT_NAME);
        }
        if (!argument.isEmpty() && rest.isEmpty()) {
            throw new BuildException(name + " needs a <" + argument + "> after it");
        }
        String value = argument.isEmpty() ? "" : rest.remove();
        if (option == null) {
            extensionFlags.put(name, value);
            return;
        }
        List<String> values = new ArrayList<>(values(option));
        values.add(value);
        options.put(option, values);
        if (option == Option.QUIET || option == Option.VERBOSE || option == Option.DEBUG) {
            level = option == Option.QUIET
                    ? Project.MSG_WARN
                    : option == Option.VERBOSE ? Project.MSG_VERBOSE : Project.MSG_DEBUG;
        }
    }

    private static Flag extensionFlag(String name, List<Flag> flags) {
        for (Flag flag : flags) {
            if (flag.name().equals(name)) {
                return flag;
            }
        }
        if (name.equals("-main")) {
            throw new BuildException("-main is not supported: Eciton has no entry point of Ant's to replace")
                    .withHint("To run builds from a program of your own, see docs/embedding.md.");
        }
        throw new BuildException("There is no option " + name)
                .withHint("eciton -help lists the options.")
                .suggesting(
                        name, Help.everySpelling(flags).stream().map(Flag::name).toList());
    }

    private void refuseRepeated(Option option, String remedy) {
        if (values(option).size() > 1) {
            throw new BuildException(
                            option.flag() + " takes one class, and was given " + String.join(" and ", values(option)))
                    .withHint(remedy);
        }
    }
}
