package dev.eciton.shell.internal.console;

import dev.eciton.cli.Table;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The console's {@code help}. Gogo's own knows only the commands that are services. */
final class Help implements Function {
    private final BundleContext context;
    private final Map<String, String> stock;

    Help(BundleContext context, Map<String, String> stock) {
        this.context = context;
        this.stock = stock;
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        Map<String, String> all = new TreeMap<>(ofServices());
        all.putAll(stock);
        if (arguments.isEmpty()) {
            return String.join("\n", table(all));
        }
        String name = String.valueOf(arguments.get(0));
        String command = find(name, all.keySet());
        if (!stock.containsKey(command)) {
            return session.execute("felix:help " + command);
        }
        // Gogo's commands explain their options themselves.
        Process.Utils.current().out().println(command + " - " + stock.get(command));
        return command.matches(".*:(exit|help|format|break|continue)") ? null : session.execute(command + " --help");
    }

    static List<String> table(Map<String, String> commands) {
        Table table = new Table();
        new TreeMap<>(commands).forEach((name, description) -> table.row(name, description));
        return table.lines();
    }

    /** The command that a name runs, with its scope. */
    static String find(String name, Set<String> commands) {
        return Stream.concat(Stream.of(name, "eciton:" + name, StockCommands.SCOPE + ":" + name), commands.stream())
                .filter(command -> commands.contains(command) && (command.equals(name) || command.endsWith(":" + name)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no command \"" + name + "\""));
    }

    private Map<String, String> ofServices() throws InvalidSyntaxException {
        Map<String, String> commands = new HashMap<>();
        ServiceReference<?>[] services =
                context.getAllServiceReferences(null, "(&(osgi.command.scope=*)(osgi.command.function=*))");
        for (ServiceReference<?> reference : services == null ? new ServiceReference<?>[0] : services) {
            Object service = context.getService(reference);
            try {
                for (Object name : names(reference.getProperty(CommandProcessor.COMMAND_FUNCTION))) {
                    commands.put(
                            reference.getProperty(CommandProcessor.COMMAND_SCOPE) + ":" + name,
                            service == null ? "" : description(service.getClass(), String.valueOf(name)));
                }
            } finally {
                context.ungetService(reference);
            }
        }
        commands.remove("felix:help");
        return commands;
    }

    private static Collection<?> names(Object property) {
        if (property instanceof Collection<?> names) {
            return names;
        }
        return property instanceof Object[] names ? Arrays.asList(names) : List.of(property);
    }

    /** That of the form with the fewest arguments. */
    static String description(Class<?> type, String name) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && method.isAnnotationPresent(Descriptor.class))
                .min(Comparator.comparingInt(Method::getParameterCount))
                .map(method -> method.getAnnotation(Descriptor.class)
                        .value()
                        .lines()
                        .findFirst()
                        .orElse(""))
                .orElse("");
    }
}
