package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.types.DataType;
import dev.eciton.types.Path;
import dev.eciton.types.PropertySet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.FileResource;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Paths, property sets and other resource collections cross as views, which ask the original at each use. */
final class Resources {
    private Resources() {}

    static List<Conversion<?, ?>> conversions() {
        return List.of(
                new Conversion<>(org.apache.tools.ant.types.Path.class, Path.class, EcitonPath::new, AntPath::new),
                new Conversion<>(
                        org.apache.tools.ant.types.PropertySet.class,
                        PropertySet.class,
                        EcitonProperties::new,
                        AntProperties::new),
                new Conversion<>(
                        org.apache.tools.ant.types.resources.FileResource.class,
                        FileResource.class,
                        Resources::fileForAnt,
                        Resources::fileForEciton),
                new Conversion<>(
                        org.apache.tools.ant.types.Resource.class,
                        Resource.class,
                        EcitonResource::new,
                        AntResource::new),
                new Conversion<>(
                        org.apache.tools.ant.types.ResourceCollection.class,
                        ResourceCollection.class,
                        EcitonCollection::new,
                        AntCollection::new));
    }

    private static org.apache.tools.ant.types.resources.FileResource fileForAnt(
            Converter converter, FileResource file) {
        org.apache.tools.ant.types.resources.FileResource copy =
                new org.apache.tools.ant.types.resources.FileResource(converter.ant(), file.getFile());
        copy.setBaseDir(file.getBaseDir());
        return copy;
    }

    private static FileResource fileForEciton(
            Converter converter, org.apache.tools.ant.types.resources.FileResource file) {
        FileResource copy = new FileResource(converter.eciton(), file.getFile());
        if (file.getBaseDir() != null) {
            copy.setBaseDir(file.getBaseDir());
        }
        return copy;
    }

    private static List<Resource> listForEciton(
            Converter converter, org.apache.tools.ant.types.ResourceCollection collection) {
        return converter.call(
                collection,
                () -> collection.stream()
                        .map(resource -> converter.as(resource, Resource.class))
                        .toList());
    }

    private static final class AntCollection extends DataType implements ResourceCollection, Adapter {
        private final Converter converter;
        private final org.apache.tools.ant.types.ResourceCollection original;

        AntCollection(Converter converter, org.apache.tools.ant.types.ResourceCollection original) {
            this.converter = converter;
            this.original = original;
            setProject(converter.eciton());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public Iterator<Resource> iterator() {
            return listForEciton(converter, original).iterator();
        }

        @Override
        public int size() {
            return converter.call(original, original::size);
        }

        @Override
        public boolean isFilesystemOnly() {
            return converter.call(original, original::isFilesystemOnly);
        }

        @Override
        public String toString() {
            return converter.call(original, original::toString);
        }
    }

    private static final class EcitonCollection extends org.apache.tools.ant.types.DataType
            implements org.apache.tools.ant.types.ResourceCollection, Adapter {
        private final Converter converter;
        private final ResourceCollection original;

        EcitonCollection(Converter converter, ResourceCollection original) {
            this.converter = converter;
            this.original = original;
            setProject(converter.ant());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public Iterator<org.apache.tools.ant.types.Resource> iterator() {
            return Exceptions.callEciton(original::toList).stream()
                    .map(resource -> converter.asAnt(resource, org.apache.tools.ant.types.Resource.class))
                    .iterator();
        }

        @Override
        public int size() {
            return Exceptions.callEciton(original::size);
        }

        @Override
        public boolean isFilesystemOnly() {
            return Exceptions.callEciton(original::isFilesystemOnly);
        }

        @Override
        public String toString() {
            return Exceptions.callEciton(original::toString);
        }
    }

    /** What either side appends to a path reaches the original. */
    private static final class AntPath extends Path implements Adapter {
        private final Converter converter;
        private final org.apache.tools.ant.types.Path original;

        AntPath(Converter converter, org.apache.tools.ant.types.Path original) {
            super(converter.eciton());
            this.converter = converter;
            this.original = original;
            super.add(new AntCollection(converter, original));
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public void add(ResourceCollection collection) {
            original.add(converter.asAnt(collection, org.apache.tools.ant.types.ResourceCollection.class));
        }

        /** A copy, such as a sub-build inherits, is free to grow by itself. */
        @Override
        public Object clone() {
            return new AntPath(converter, (org.apache.tools.ant.types.Path) original.clone());
        }
    }

    private static final class EcitonPath extends org.apache.tools.ant.types.Path implements Adapter {
        private final Converter converter;
        private final Path original;

        EcitonPath(Converter converter, Path original) {
            super(converter.ant());
            this.converter = converter;
            this.original = original;
            super.add(new EcitonCollection(converter, original));
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public void add(org.apache.tools.ant.types.ResourceCollection collection) {
            Exceptions.runEciton(() -> original.add(converter.as(collection, ResourceCollection.class)));
        }

        @Override
        public Object clone() {
            return new EcitonPath(converter, (Path) original.clone());
        }
    }

    private static final class AntProperties extends PropertySet implements Adapter {
        private final Converter converter;
        private final org.apache.tools.ant.types.PropertySet original;

        AntProperties(Converter converter, org.apache.tools.ant.types.PropertySet original) {
            this.converter = converter;
            this.original = original;
            setProject(converter.eciton());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public Map<String, String> toMap() {
            Map<String, String> values = new TreeMap<>();
            converter
                    .call(original, original::getProperties)
                    .forEach((name, value) -> values.put(name.toString(), value.toString()));
            return values;
        }

        @Override
        protected List<Resource> collect() {
            return listForEciton(converter, original);
        }
    }

    /** Ant's set reads only from a project, so this refers to all of a project that holds the chosen properties. */
    private static final class EcitonProperties extends org.apache.tools.ant.types.PropertySet implements Adapter {
        private final PropertySet original;

        EcitonProperties(Converter converter, PropertySet original) {
            this.original = original;
            setProject(converter.ant());
            setRefid(new org.apache.tools.ant.types.Reference(converter.ant(), "propertyset") {
                @Override
                @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Ant's signature
                public <T> T getReferencedObject(org.apache.tools.ant.@Nullable Project fallback) {
                    return (T) allOf(Exceptions.callEciton(original::toMap));
                }
            });
        }

        private static org.apache.tools.ant.types.PropertySet allOf(Map<String, String> values) {
            org.apache.tools.ant.Project holder = new org.apache.tools.ant.Project();
            org.apache.tools.ant.types.PropertySet all = new org.apache.tools.ant.types.PropertySet();
            all.setProject(holder);
            values.forEach((name, value) -> {
                holder.setProperty(name, value);
                all.appendName(name);
            });
            return all;
        }

        @Override
        public Object original() {
            return original;
        }
    }
}
