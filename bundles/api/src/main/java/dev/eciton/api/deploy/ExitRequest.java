package dev.eciton.api.deploy;

/**
 * Thrown in place of ending the JVM. In the bundles that the deployer installs, calls of {@code System.exit},
 * {@code Runtime.exit} and {@code Runtime.halt} are rewritten to the methods here.
 */
public final class ExitRequest extends SecurityException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public ExitRequest(int status) {
        super("System.exit(" + status + ") was called");
        this.status = status;
    }

    public int getStatus() {
        return status;
    }

    /** Stands for {@code System.exit}. */
    @SuppressWarnings("DoNotCallSuggester")
    public static void exit(int status) {
        throw new ExitRequest(status);
    }

    /** Stands for {@code Runtime.exit} and {@code Runtime.halt}. */
    public static void exit(Runtime runtime, int status) {
        exit(status);
    }
}
