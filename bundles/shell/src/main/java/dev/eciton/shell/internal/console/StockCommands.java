package dev.eciton.shell.internal.console;

import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.osgi.framework.BundleContext;

/** The general commands of Gogo's JLine shell: pipes' filters, control flow and jobs. */
final class StockCommands {
    private StockCommands() {}

    static void addTo(CommandProcessorImpl processor, BundleContext context) {
        processor.addConverter(new Converters(context));
        add(processor, new Posix(processor), "cat cd clear date echo grep head ls pwd sleep sort tail wc");
        add(processor, new Procedural(), "break continue each if not throw try until while");
        add(processor, new Builtin(), "fg format jobs set type");
    }

    private static void add(CommandProcessorImpl processor, Object target, String names) {
        for (String name : names.split(" ")) {
            processor.addCommand("gogo", target, name);
        }
    }
}
