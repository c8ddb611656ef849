package dev.eciton.tasks.text.internal.xslt;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.TransformerFactoryConfigurationError;
import org.jspecify.annotations.Nullable;

@Doc("The transformer factory and its settings.")
public final class Factory {
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Feature> features = new ArrayList<>();
    private @Nullable String name;

    @Doc("The factory's class. Default: the one on the class path, or the JDK's.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("An attribute of the factory.")
    public void addAttribute(Attribute attribute) {
        attributes.add(attribute);
    }

    @Doc("A feature of the factory.")
    public void addFeature(Feature feature) {
        features.add(feature);
    }

    /** Whether this is the JDK's processor, with no attribute that could make it load, write or read on its own. */
    boolean isPlain(ClassSpace classes) {
        boolean jdk = name == null
                ? !isAnotherInstalled(classes)
                : name.equals(TransformerFactory.newDefaultInstance().getClass().getName());
        return jdk && attributes.stream().allMatch(each -> each.name.equals("indent-number") && each.valueRef == null);
    }

    private static boolean isAnotherInstalled(ClassSpace classes) {
        String service = TransformerFactory.class.getName();
        return System.getProperty(service) != null
                || !classes.getResources("META-INF/services/" + service).isEmpty();
    }

    /** Makes the factory. The thread's context class loader must be that of the classes. */
    TransformerFactory make(ClassSpace classes, Project project) throws TransformerException {
        if (!isPlain(classes)) {
            project.getBuild().getRecorder().incomplete("uses an XSLT processor or attribute of the build's choice");
        }
        TransformerFactory factory;
        try {
            if (name != null) {
                factory = (TransformerFactory)
                        classes.loadClass(name).getConstructor().newInstance();
            } else {
                factory = isAnotherInstalled(classes)
                        ? TransformerFactory.newInstance()
                        : TransformerFactory.newDefaultInstance();
            }
        } catch (ReflectiveOperationException | ClassCastException | TransformerFactoryConfigurationError e) {
            factory = TransformerFactory.newDefaultInstance();
            if (!factory.getClass().getName().equals(name)) {
                throw new BuildException("Cannot make the transformer factory: " + e, e);
            }
        }
        for (Feature feature : features) {
            factory.setFeature(feature.name, feature.value);
        }
        for (Attribute attribute : attributes) {
            try {
                factory.setAttribute(attribute.name, attribute.resolve(project));
            } catch (IllegalArgumentException e) {
                throw new BuildException(
                        "The transformer factory refuses the attribute " + attribute.name + ": " + e.getMessage(), e);
            }
        }
        return factory;
    }

    @Doc("An attribute of the factory.")
    public static final class Attribute {
        private String name = "";
        private String value = "";
        private @Nullable Reference valueRef;
        private @Nullable Reference classLoaderForPath;

        @Doc("The attribute's name.")
        public void setName(String name) {
            this.name = name;
        }

        @Doc("Its value. A truth value or a whole number is passed as such.")
        public void setValue(String value) {
            this.value = value;
        }

        @Doc("The id of its value.")
        public void setValueRef(Reference valueRef) {
            this.valueRef = valueRef;
        }

        @Doc("The id of a path, whose class loader is its value.")
        public void setClassLoaderForPath(Reference classLoaderForPath) {
            this.classLoaderForPath = classLoaderForPath;
        }

        private Object resolve(Project project) {
            if (valueRef != null) {
                return valueRef.getReferencedObject();
            }
            if (classLoaderForPath != null) {
                return project.getBuild()
                        .getClassSpace(classLoaderForPath
                                .resolve(dev.eciton.types.Path.class, "path")
                                .toPaths())
                        .getClassLoader();
            }
            if (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false")) {
                return Boolean.valueOf(value);
            }
            return value.matches("-?\\d{1,9}") ? Integer.valueOf(value) : value;
        }
    }

    @Doc("A feature of the factory.")
    public static final class Feature {
        private String name = "";
        private boolean value;

        @Doc("The feature's name.")
        public void setName(String name) {
            this.name = name;
        }

        @Doc("Whether it is on.")
        public void setValue(boolean value) {
            this.value = value;
        }
    }
}
