package dev.eciton.cli.internal;

import dev.eciton.cli.Flag;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** The text of {@code -help}. */
final class Help {
    private static final int COLUMN = 28;

    private Help() {}

    static void print(PrintStream out, List<Flag> extensionFlags) {
        out.println("eciton [options] [target [target2 [target3] ...]]");
        out.println("Options:");
        for (Option option : Option.values()) {
            out.println(line(
                    String.join(", ", option.spellings()) + (option == Option.DEFINE ? "" : " "),
                    option.argument(),
                    option.help()));
        }
        for (Flag flag : extensionFlags) {
            out.println(line(flag.name() + " ", flag.argument(), flag.help()));
        }
    }

    static List<String> flagNames(List<Flag> extensionFlags) {
        return Stream.concat(
                        Stream.of(Option.values()).flatMap(option -> option.spellings().stream()),
                        extensionFlags.stream().map(Flag::name))
                .toList();
    }

    private static String line(String flags, String argument, String help) {
        String usage = argument.isEmpty() ? flags : flags + "<" + argument + ">";
        return "  " + usage + " ".repeat(Math.max(1, COLUMN + 1 - usage.length())) + help;
    }
}
