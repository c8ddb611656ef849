package dev.eciton.daemon.internal.jvm;

import java.io.InputStream;
import java.io.PrintStream;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.ProxySelector;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The JVM's settings that a task can change, as they were before a build. */
public final class JvmState {
    private final Properties properties = System.getProperties();
    private final Map<Object, Object> values = new HashMap<>(properties);
    private final InputStream in = System.in;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final Locale locale = Locale.getDefault();
    private final Locale displayLocale = Locale.getDefault(Locale.Category.DISPLAY);
    private final Locale formatLocale = Locale.getDefault(Locale.Category.FORMAT);
    private final @Nullable Authenticator authenticator = Authenticator.getDefault();
    private final @Nullable CookieHandler cookies = CookieHandler.getDefault();
    private final @Nullable ProxySelector proxies = ProxySelector.getDefault();
    private final Thread.@Nullable UncaughtExceptionHandler uncaught = Thread.getDefaultUncaughtExceptionHandler();

    public void restore() {
        properties.keySet().retainAll(values.keySet());
        properties.putAll(values);
        System.setProperties(properties);
        System.setIn(in);
        System.setOut(out);
        System.setErr(err);
        Locale.setDefault(locale);
        Locale.setDefault(Locale.Category.DISPLAY, displayLocale);
        Locale.setDefault(Locale.Category.FORMAT, formatLocale);
        // The JDK works the zone out again when it is next needed, as at its start.
        TimeZone.setDefault(null);
        Authenticator.setDefault(authenticator);
        CookieHandler.setDefault(cookies);
        ProxySelector.setDefault(proxies);
        Thread.setDefaultUncaughtExceptionHandler(uncaught);
        // This reaches every group.
        Threads.rootGroup().setMaxPriority(Thread.MAX_PRIORITY);
    }
}
