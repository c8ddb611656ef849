package dev.eciton.launcher.framework;

import java.text.DecimalFormatSymbols;
import java.time.ZoneId;

/** Initializes, on another processor, the slow parts of the JDK that Felix's start and any build go on to need. */
final class Warming extends Thread {
    private Warming() {
        super("eciton-warming");
        setDaemon(true);
    }

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new Warming().start();
        }
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored") // the calls are made for the classes and data that they load
    public void run() {
        try {
            Class.forName("java.lang.SecurityManager");
            DecimalFormatSymbols.getInstance();
            Class.forName("org.apache.felix.framework.util.Util");
            ZoneId.systemDefault().getRules();
        } catch (ClassNotFoundException | RuntimeException e) {
            // Whoever needs the thing reports it.
        }
    }
}
