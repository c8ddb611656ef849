package dev.eciton.shell.internal.console;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.osgi.framework.BundleContext;

/** The general commands of Gogo's JLine shell: pipes' filters, control flow and jobs. */
final class StockCommands {
    static final String SCOPE = "gogo";

    private static final String POSIX = """
            cat     print files
            cd      change the session's folder
            clear   clear the screen
            date    print the date
            echo    print the arguments
            grep    print the lines that match a pattern
            head    print the first lines
            ls      list files
            pwd     print the session's folder
            sleep   wait for some seconds
            sort    sort lines
            tail    print the last lines
            wc      count lines, words and bytes""";

    private static final String PROCEDURAL = """
            break     leave a loop
            continue  go on with a loop's next turn
            each      run a block for each element of a list
            if        run a block if a condition holds
            not       negate a condition
            throw     fail with an exception
            try       run a block, and another if it fails
            until     repeat a block until a condition holds
            while     repeat a block while a condition holds""";

    private static final String BUILTIN = """
            fg      bring a job to the foreground
            format  print a value as the shell would
            jobs    list the jobs in the background
            set     list the variables
            type    list the scopes, or show what a name stands for""";

    private StockCommands() {}

    static void addTo(CommandProcessorImpl processor, BundleContext context) {
        processor.addConverter(new Converters(context));
        add(processor, new Posix(processor), POSIX);
        add(processor, new Procedural(), PROCEDURAL);
        add(processor, new Builtin(), BUILTIN);
        processor.addCommand(SCOPE, new Help(context, descriptions()), "help");
    }

    private static void add(CommandProcessorImpl processor, Object target, String table) {
        table.lines().forEach(line -> processor.addCommand(SCOPE, target, line.split(" ")[0]));
    }

    /** What each of the console's own commands does, by its name with the scope. */
    static Map<String, String> descriptions() {
        String own = "exit leave the shell, with a code if one is given\nhelp list the commands, or explain one";
        return String.join("\n", POSIX, PROCEDURAL, BUILTIN, own)
                .lines()
                .map(line -> line.split(" +", 2))
                .collect(Collectors.toMap(line -> SCOPE + ":" + line[0], line -> line[1]));
    }
}
