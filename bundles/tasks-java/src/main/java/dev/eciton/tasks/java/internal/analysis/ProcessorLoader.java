package dev.eciton.tasks.java.internal.analysis;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Loads annotation processors as the compiler would, and notes which entries of the path they are made of. */
final class ProcessorLoader extends URLClassLoader {
    private final List<String> path;
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    ProcessorLoader(List<String> path) throws IOException {
        super(urls(path), ClassLoader.getSystemClassLoader());
        this.path = path;
    }

    private static URL[] urls(List<String> path) throws IOException {
        URL[] urls = new URL[path.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = new File(path.get(i)).toURI().toURL();
        }
        return urls;
    }

    Set<String> used() {
        return used;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        findResource(name.replace('.', '/') + ".class");
        return super.findClass(name);
    }

    @Override
    public @Nullable URL findResource(String name) {
        URL found = super.findResource(name);
        if (found != null) {
            note(found);
        }
        return found;
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        List<URL> found = Collections.list(super.findResources(name));
        found.forEach(this::note);
        return Collections.enumeration(found);
    }

    private void note(URL resource) {
        String address = resource.toString();
        URL[] urls = getURLs();
        for (int i = 0; i < urls.length; i++) {
            String entry = urls[i].toString();
            if (address.startsWith(entry.endsWith("/") ? entry : "jar:" + entry + "!")) {
                used.add(path.get(i));
            }
        }
    }
}
