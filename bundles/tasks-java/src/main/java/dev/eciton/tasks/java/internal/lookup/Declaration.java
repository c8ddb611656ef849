package dev.eciton.tasks.java.internal.lookup;

/** The files by which a library declares code that runs inside the compiler. */
public enum Declaration {
    PROCESSORS("META-INF/services/javax.annotation.processing.Processor"),
    PLUGINS("META-INF/services/com.sun.source.util.Plugin"),
    INCREMENTAL_PROCESSORS("META-INF/gradle/incremental.annotation.processors");

    private final String file;

    Declaration(String file) {
        this.file = file;
    }

    String file() {
        return file;
    }

    static boolean isOne(String name) {
        return name.equals(PROCESSORS.file) || name.equals(PLUGINS.file) || name.equals(INCREMENTAL_PROCESSORS.file);
    }
}
