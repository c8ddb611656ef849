package dev.eciton.embed;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads a distribution's launcher and Felix. Of the program's classes it sees Eciton's API alone, so the program may
 * have any OSGi classes of its own, or none.
 */
final class LauncherLoader extends URLClassLoader {
    private static final String API = Task.class.getPackageName() + ".";
    private static final List<String> JARS =
            List.of("lib/dev.eciton.launcher.jar", "lib/org.apache.felix.framework.jar");

    static {
        registerAsParallelCapable();
    }

    private LauncherLoader(List<URL> jars) {
        super("eciton", jars.toArray(new URL[0]), getPlatformClassLoader());
    }

    static LauncherLoader of(Path distribution) {
        List<URL> urls = new ArrayList<>();
        for (String name : JARS) {
            Path jar = distribution.resolve(name);
            if (!Files.isRegularFile(jar)) {
                throw new BuildException(distribution + " is not a distribution of Eciton: it has no " + name);
            }
            try {
                urls.add(jar.toUri().toURL());
            } catch (MalformedURLException e) {
                throw new BuildException("Cannot load classes from " + jar, e);
            }
        }
        return new LauncherLoader(urls);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return name.startsWith(API) ? Class.forName(name, false, Task.class.getClassLoader()) : super.findClass(name);
    }
}
