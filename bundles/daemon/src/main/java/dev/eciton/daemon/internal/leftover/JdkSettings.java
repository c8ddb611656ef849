package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;

/**
 * Settings in the JDK's static fields. A foreign object there is also found by the proof that its classes are gone. This
 * list is for what can be put back, and for what needs no foreign object.
 */
final class JdkSettings implements Snapshot {
    private enum Remedy {
        PUT_BACK,
        /** The JDK also sets the field by itself, and will again. */
        FORGET,
        /** It can be set once, or the JDK has drawn conclusions from it. */
        REPLACE
    }

    private record Setting(
            String owner, String field, @Nullable Object initial, Remedy remedy, String what) {}

    private static final List<Setting> SETTINGS = List.of(
            once("java.net.URL", "factory", "a URL stream handler factory"),
            once("java.net.URLConnection", "factory", "a content handler factory"),
            once("java.net.Socket", "factory", "a socket factory"),
            once("java.net.ServerSocket", "factory", "a server socket factory"),
            once("java.net.DatagramSocket", "factory", "a datagram socket factory"),
            once("java.rmi.server.RMISocketFactory", "factory", "an RMI socket factory"),
            once("javax.naming.spi.NamingManager", "initctx_factory_builder", "a JNDI context factory builder"),
            once("java.io.ObjectInputFilter$Config", "serialFilter", "a serialization filter"),
            undoable("java.net.ResponseCache", "theResponseCache", null, "a response cache"),
            undoable("java.net.HttpURLConnection", "followRedirects", true, "a default for HTTP redirects"),
            undoable("java.net.URLConnection", "defaultUseCaches", true, "a default for URL caches"),
            undoable("java.net.URLConnection", "defaultAllowUserInteraction", false, "a default for URL connections"),
            undoable("javax.net.ssl.HttpsURLConnection", "defaultHostnameVerifier", null, "a host name verifier"),
            undoable("java.sql.DriverManager", "loginTimeout", 0, "a JDBC login time-out"),
            undoable("java.sql.DriverManager", "logWriter", null, "a JDBC log"),
            undoable("java.sql.DriverManager", "logStream", null, "a JDBC log"),
            lazy("java.sql.DriverManager", "driversInitialized", false),
            lazy("java.net.URLConnection", "fileNameMap", null),
            lazy("javax.net.ssl.SSLContext", "defaultContext", null),
            lazy("javax.net.ssl.HttpsURLConnection", "defaultSSLSocketFactory", null),
            lazy("javax.security.auth.login.Configuration", "configuration", null),
            lazy("java.awt.GraphicsEnvironment", "headless", null),
            lazy("java.awt.GraphicsEnvironment", "defaultHeadless", null));

    /** Parts of the JDK that look for plug-ins once, hold what they are told, or save their work only at exit. */
    private static final Map<String, String> STARTED_ONCE = Map.of(
            "javax.imageio.spi.IIORegistry", "the registry of image formats",
            "sun.awt.SunToolkit", "the window toolkit",
            "javax.swing.UIManager", "Swing's defaults",
            "java.util.prefs.AbstractPreferences", "preferences, which the JDK saves at exit",
            "sun.rmi.transport.ObjectTable", "the table of RMI objects",
            "sun.net.www.protocol.http.AuthCacheImpl", "the cache of HTTP credentials",
            "jdk.internal.foreign.abi.AbstractLinker", "whatever it did through native calls",
            "jdk.jfr.FlightRecorder", "the flight recorder");

    private final JdkInternals jdk;
    private final Map<Setting, Optional<Object>> values = new HashMap<>();
    private final Set<String> started = new HashSet<>();
    private final Map<?, ?> securityProperties;
    private final Map<?, ?> urlCaching;
    private final Map<?, ?> signalHandlers;
    private final @Nullable Object policy;
    private final @Nullable Object securityManager = securityManager();

    JdkSettings(JdkInternals jdk) {
        this.jdk = jdk;
        // Only the class knows its first value.
        HttpsURLConnection.getDefaultHostnameVerifier();
        for (Setting setting : SETTINGS) {
            boolean used = jdk.used(setting.owner).isPresent();
            values.put(setting, Optional.ofNullable(used ? jdk.peek(setting.owner, setting.field) : setting.initial));
        }
        STARTED_ONCE.keySet().stream()
                .filter(name -> jdk.used(name).isPresent())
                .forEach(started::add);
        securityProperties = copy("java.security.Security", "props");
        urlCaching = copy("java.net.URLConnection", "defaultCaching");
        signalHandlers = copy("jdk.internal.misc.Signal", "handlers");
        policy = policy();
    }

    @Override
    public void compare(Findings findings) {
        values.forEach((setting, before) -> compare(setting, before.orElse(null), findings));
        STARTED_ONCE.forEach((name, what) -> {
            if (!started.contains(name) && jdk.used(name).isPresent()) {
                findings.left(what, null);
            }
        });
        compare(securityProperties, copy("java.security.Security", "props"), "the security property ", findings);
        compare(
                urlCaching,
                copy("java.net.URLConnection", "defaultCaching"),
                "a default for caching URLs of ",
                findings);
        compare(signalHandlers, copy("jdk.internal.misc.Signal", "handlers"), "a handler for ", findings);
        if (securityManager() != securityManager) {
            findings.left("a security manager", securityManager());
        }
        if (policy() != policy) {
            findings.left("a security policy", policy());
        }
    }

    private void compare(Setting setting, @Nullable Object before, Findings findings) {
        try {
            if (jdk.used(setting.owner).isEmpty()) {
                return;
            }
            Field field = jdk.field(setting.owner, setting.field);
            Object now = field.get(null);
            if (field.getType().isPrimitive() ? now.equals(before) : now == before) {
                return;
            }
            switch (setting.remedy) {
                case REPLACE -> findings.left(setting.what, now);
                case PUT_BACK -> findings.putBack(setting.what, now, () -> field.set(null, before));
                case FORGET -> field.set(null, before);
            }
        } catch (ReflectiveOperationException unknown) {
            // This JDK keeps it elsewhere, so only the proof can find it.
        }
    }

    private static void compare(Map<?, ?> before, Map<?, ?> now, String what, Findings findings) {
        Set<Object> keys = new HashSet<>(before.keySet());
        keys.addAll(now.keySet());
        for (Object key : keys) {
            if (!Objects.equals(before.get(key), now.get(key))) {
                findings.left(what + key, now.get(key));
            }
        }
    }

    private Map<?, ?> copy(String owner, String field) {
        return jdk.peek(owner, field) instanceof Map<?, ?> map ? new HashMap<>(map) : Map.of();
    }

    /** The policy, unless it is the one that the JDK makes when it is first asked. */
    private @Nullable Object policy() {
        Object info = jdk.peek("java.security.Policy", "policyInfo");
        try {
            Object policy =
                    info == null ? null : jdk.field(info.getClass(), "policy").get(info);
            return policy == null || policy.getClass().getModule().isNamed() ? null : policy;
        } catch (ReflectiveOperationException unknown) {
            return null;
        }
    }

    @SuppressWarnings("removal") // builds can still set one on JDK 17
    private static @Nullable Object securityManager() {
        return System.getSecurityManager();
    }

    private static Setting once(String owner, String field, String what) {
        return new Setting(owner, field, null, Remedy.REPLACE, what);
    }

    private static Setting undoable(String owner, String field, @Nullable Object initial, String what) {
        return new Setting(owner, field, initial, Remedy.PUT_BACK, what);
    }

    private static Setting lazy(String owner, String field, @Nullable Object initial) {
        return new Setting(owner, field, initial, Remedy.FORGET, "");
    }
}
