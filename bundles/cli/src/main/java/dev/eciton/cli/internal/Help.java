package dev.eciton.cli.internal;

import dev.eciton.cli.Flag;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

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

    /** Each way to spell a flag, as a flag of its own. */
    static List<Flag> everySpelling(List<Flag> extensionFlags) {
        List<Flag> flags = new ArrayList<>();
        for (Option option : Option.values()) {
            option.spellings().forEach(name -> flags.add(new Flag(name, option.argument(), option.help())));
        }
        flags.addAll(extensionFlags);
        return flags;
    }

    private static String line(String flags, String argument, String help) {
        String usage = argument.isEmpty() ? flags : flags + "<" + argument + ">";
        return "  " + usage + " ".repeat(Math.max(1, COLUMN + 1 - usage.length())) + help;
    }
}
