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

    /** Stands for {@code System.exit}. A security manager is asked first, since tests install one to catch exits. */
    @SuppressWarnings({"DoNotCallSuggester", "removal"})
    public static void exit(int status) {
        SecurityManager manager = System.getSecurityManager();
        if (manager != null) {
            manager.checkExit(status);
        }
        throw new ExitRequest(status);
    }

    /** Stands for {@code Runtime.exit} and {@code Runtime.halt}. */
    public static void exit(Runtime runtime, int status) {
        exit(status);
    }
}
