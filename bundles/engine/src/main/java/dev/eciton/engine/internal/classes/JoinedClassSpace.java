package dev.eciton.engine.internal.classes;

import dev.eciton.api.ClassSpace;
import java.net.URL;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Several class spaces, asked in turn. They are opened on first use. */
public final class JoinedClassSpace implements ClassSpace {
    private final Supplier<List<ClassSpace>> opener;
    private final List<ClassSpace> added = new CopyOnWriteArrayList<>();
    private volatile @Nullable List<ClassSpace> parts;

    public JoinedClassSpace(Supplier<List<ClassSpace>> opener) {
        this.opener = opener;
    }

    /** Has a space searched before the others from now on. The class loader stays. */
    public void addFirst(ClassSpace space) {
        added.add(0, space);
    }

    private List<ClassSpace> parts() {
        return added.isEmpty()
                ? opened()
                : Stream.concat(added.stream(), opened().stream()).toList();
    }

    private List<ClassSpace> opened() {
        List<ClassSpace> known = parts;
        if (known == null) {
            known = opener.get();
            parts = known;
        }
        return known;
    }

    @Override
    public ClassLoader getClassLoader() {
        return opened().get(0).getClassLoader();
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        for (ClassSpace part : parts()) {
            try {
                return part.loadClass(name);
            } catch (ClassNotFoundException notHere) {
                // The next part may have it.
            }
        }
        throw new ClassNotFoundException(name);
    }

    @Override
    public List<URL> getResources(String name) {
        Map<String, URL> found = new LinkedHashMap<>();
        parts().forEach(part -> part.getResources(name).forEach(url -> found.putIfAbsent(url.toString(), url)));
        return List.copyOf(found.values());
    }

    @Override
    public List<Path> getSources() {
        return parts().stream()
                .flatMap(part -> part.getSources().stream())
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        // The parts belong to the build.
    }
}
