package dev.eciton.tasks.java.jvm;

import dev.eciton.api.Build;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * Lends the JVM's system properties to unforked programs. Each gets those that its task sets, and when the last one
 * has ended all are as they were. Thread-safe.
 */
public final class SystemProperties {
    private final List<Map<String, String>> loans = new ArrayList<>();
    private Properties owner = System.getProperties();
    private Map<Object, Object> before = Map.of();

    public static SystemProperties of(Build build) {
        return build.getSharedState(SystemProperties.class, SystemProperties::new);
    }

    /**
     * Sets some properties, and gives the step that takes them back. Gives nothing if a program that still runs has
     * another value for one of them.
     */
    public synchronized Optional<Runnable> lend(Map<String, String> wanted) {
        for (Map<String, String> other : loans) {
            if (wanted.entrySet().stream()
                    .anyMatch(each -> !each.getValue().equals(other.getOrDefault(each.getKey(), each.getValue())))) {
                return Optional.empty();
            }
        }
        if (loans.isEmpty()) {
            owner = System.getProperties();
            before = new HashMap<>(owner);
        }
        loans.add(wanted);
        System.getProperties().putAll(wanted);
        return Optional.of(() -> takeBack(wanted));
    }

    private synchronized void takeBack(Map<String, String> lent) {
        loans.remove(lent);
        if (loans.isEmpty()) {
            owner.keySet().retainAll(before.keySet());
            owner.putAll(before);
            System.setProperties(owner);
            before = Map.of();
            return;
        }
        for (String name : lent.keySet()) {
            if (loans.stream().noneMatch(other -> other.containsKey(name))) {
                System.getProperties().compute(name, (key, value) -> before.get(key));
            }
        }
    }
}
