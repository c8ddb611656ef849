package dev.eciton.launcher.framework;

import dev.eciton.launcher.host.LaunchException;
import java.lang.reflect.Method;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Hands settings to Config Admin, by reflection because its classes live inside the framework. */
final class Configurations {
    private static final String ADMIN = "org.osgi.service.cm.ConfigurationAdmin";
    private static final String ANY_BUNDLE = "?";

    private Configurations() {}

    static void deliver(BundleContext context, Map<String, Map<String, String>> byPid) {
        try {
            ServiceReference<?>[] references = context.getAllServiceReferences(ADMIN, null);
            if (references == null) {
                throw new LaunchException(
                        "There are settings for " + byPid.keySet() + ", but no Config Admin bundle to deliver them");
            }
            Object admin = context.getService(references[0]);
            Class<?> type = references[0].getBundle().loadClass(ADMIN);
            Method single = type.getMethod("getConfiguration", String.class, String.class);
            Method ofFactory = type.getMethod("getFactoryConfiguration", String.class, String.class, String.class);
            Method update = single.getReturnType().getMethod("update", Dictionary.class);
            for (Map.Entry<String, Map<String, String>> entry : byPid.entrySet()) {
                String[] pid = entry.getKey().split("~", 2);
                Object configuration = pid.length == 1
                        ? single.invoke(admin, pid[0], ANY_BUNDLE)
                        : ofFactory.invoke(admin, pid[0], pid[1], ANY_BUNDLE);
                update.invoke(configuration, new Hashtable<>(entry.getValue()));
            }
        } catch (ReflectiveOperationException | InvalidSyntaxException e) {
            throw new LaunchException(
                    "Cannot deliver the settings for " + byPid.keySet(), Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
