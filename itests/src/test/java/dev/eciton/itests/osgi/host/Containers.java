package dev.eciton.itests.osgi.host;

import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.Map;
import org.ops4j.pax.exam.ExamSystem;
import org.ops4j.pax.exam.TestContainer;
import org.ops4j.pax.exam.TestContainerFactory;
import org.ops4j.pax.exam.nat.internal.NativeTestContainer;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.FrameworkFactory;

/** The frameworks that {@code @ExamFactory} can name. Neither gets the boot delegation that Pax Exam would set. */
public abstract class Containers implements TestContainerFactory {
    public abstract FrameworkFactory frameworks() throws IOException, ReflectiveOperationException;

    @Override
    public TestContainer[] create(ExamSystem system) {
        try {
            FrameworkFactory frameworks = frameworks();
            FrameworkFactory strict = given -> {
                Map<String, String> properties = new HashMap<>(given);
                properties.remove(Constants.FRAMEWORK_BOOTDELEGATION);
                return frameworks.newFramework(properties);
            };
            return new TestContainer[] {new NativeTestContainer(system, strict)};
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Apache Felix. */
    public static final class Felix extends Containers {
        @Override
        public FrameworkFactory frameworks() {
            return new org.apache.felix.framework.FrameworkFactory();
        }
    }

    /** Eclipse Equinox. It is kept off the class path, where other tests would find it in place of Felix. */
    public static final class Equinox extends Containers {
        @Override
        public FrameworkFactory frameworks() throws IOException, ReflectiveOperationException {
            URL jar = Locations.artifact("org.eclipse.osgi.jar").toUri().toURL();
            ClassLoader loader = new URLClassLoader(new URL[] {jar}, Containers.class.getClassLoader()) {
                /** The tests' class path has an older log API than the one that Equinox implements. */
                @Override
                protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                    if (!name.startsWith("org.osgi.service.log.")) {
                        return super.loadClass(name, resolve);
                    }
                    synchronized (getClassLoadingLock(name)) {
                        Class<?> loaded = findLoadedClass(name);
                        return loaded != null ? loaded : findClass(name);
                    }
                }
            };
            return (FrameworkFactory) loader.loadClass("org.eclipse.osgi.launch.EquinoxFactory")
                    .getConstructor()
                    .newInstance();
        }
    }
}
