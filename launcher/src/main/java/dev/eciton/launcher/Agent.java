package dev.eciton.launcher;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** The agent of a daemon's JVM. It changes no class: it only hands over what lists the loaded classes. */
public final class Agent {
    private static final String KEY = Agent.class.getName();

    private Agent() {}

    /** Called by the JVM before {@code main}. The system properties carry it the short way there. */
    public static void premain(String options, Instrumentation instrumentation) {
        System.getProperties().put(KEY, instrumentation);
    }

    static @Nullable Instrumentation take() {
        return (Instrumentation) System.getProperties().remove(KEY);
    }
}
