package dev.eciton.itests.launcher;

import java.io.File;
import java.net.URL;
import java.net.URLConnection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Logger;
import javax.net.ssl.SSLContext;

/** A program that sets system properties in one way or another, and uses the parts of the JDK that read them once. */
public final class Settings {
    private Settings() {}

    /** Takes the way, the key and the value. */
    public static void main(String[] arguments) throws Exception {
        Properties original = System.getProperties();
        switch (arguments[0]) {
            case "plain" -> System.setProperty(arguments[1], arguments[2]);
            case "each" -> new HashMap<>(Map.of(arguments[1], arguments[2])).forEach(System::setProperty);
            case "reflection" ->
                System.class
                        .getMethod("setProperty", String.class, String.class)
                        .invoke(null, arguments[1], arguments[2]);
            case "copy" -> {
                Properties copy = new Properties();
                copy.putAll(original);
                copy.put(arguments[1], arguments[2]);
                System.setProperties(copy);
            }
            case "late" -> {
                use();
                System.setProperty(arguments[1], arguments[2]);
            }
            default -> {}
        }
        use();
        System.setProperties(original);
    }

    private static void use() throws Exception {
        // This connects to nothing.
        URLConnection request = new URL("http://localhost/").openConnection();
        request.setRequestProperty("Via", "set");
        System.out.println("header " + request.getRequestProperty("Via"));
        System.out.println("level " + Logger.getLogger("").getLevel());
        System.out.println("protocols "
                + List.of(SSLContext.getDefault().getDefaultSSLParameters().getProtocols()));
        File temporary = File.createTempFile("settings", null);
        System.out.println("folder " + temporary.getParentFile().getName() + " " + temporary.delete());
    }
}
