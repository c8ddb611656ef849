package dev.eciton.launcher.framework;

import java.net.URLConnection;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.DecimalFormatSymbols;
import java.time.ZoneId;

/** Initializes, on another processor, the slow parts of the JDK that Felix's start and any build go on to need. */
final class Warming extends Thread {
    /** The first comparison of records with such components generates code, which later ones share. */
    private record Numbers(long a, long b, long c, long d) {}

    private record Texts(String a, String b, String c, String d, String e) {}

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
            URLConnection.getFileNameMap();
            MessageDigest.getInstance("SHA-256").digest();
            new Numbers(0, 0, 0, 0).equals(new Numbers(0, 0, 0, 1));
            new Texts("", "", "", "", "").equals(new Texts("", "", "", "", " "));
        } catch (ClassNotFoundException | GeneralSecurityException | RuntimeException e) {
            // Whoever needs the thing reports it.
        }
    }
}
