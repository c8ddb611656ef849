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

    static List<Pairing<?, ?>> pairings() {
        return List.of(
                new Pairing<>(org.apache.tools.ant.types.Path.class, Path.class, EcitonPath::new, AntPath::new),
                new Pairing<>(
                        org.apache.tools.ant.types.PropertySet.class,
                        PropertySet.class,
                        EcitonProperties::new,
                        AntProperties::new),
                new Pairing<>(
                        org.apache.tools.ant.types.resources.FileResource.class,
                        FileResource.class,
                        Resources::fileForAnt,
                        Resources::fileForEciton),
                new Pairing<>(
                        org.apache.tools.ant.types.Resource.class,
                        Resource.class,
                        EcitonResource::new,
                        AntResource::new),
                new Pairing<>(
                        org.apache.tools.ant.types.ResourceCollection.class,
                        ResourceCollection.class,
                        EcitonCollection::new,
                        AntCollection::new));
    }

    private static org.apache.tools.ant.types.resources.FileResource fileForAnt(Crossing crossing, FileResource file) {
        org.apache.tools.ant.types.resources.FileResource copy =
                new org.apache.tools.ant.types.resources.FileResource(crossing.ant(), file.getFile());
        copy.setBaseDir(file.getBaseDir());
        return copy;
    }

    private static FileResource fileForEciton(
            Crossing crossing, org.apache.tools.ant.types.resources.FileResource file) {
        FileResource copy = new FileResource(crossing.eciton(), file.getFile());
        if (file.getBaseDir() != null) {
            copy.setBaseDir(file.getBaseDir());
        }
        return copy;
    }

    private static List<Resource> listForEciton(
            Crossing crossing, org.apache.tools.ant.types.ResourceCollection collection) {
        return crossing.call(
                collection,
                () -> collection.stream()
                        .map(resource -> crossing.as(resource, Resource.class))
                        .toList());
    }

    private static final class AntCollection extends DataType implements ResourceCollection, View {
        private final Crossing crossing;
        private final org.apache.tools.ant.types.ResourceCollection original;

        AntCollection(Crossing crossing, org.apache.tools.ant.types.ResourceCollection original) {
            this.crossing = crossing;
            this.original = original;
            setProject(crossing.eciton());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public Iterator<Resource> iterator() {
            return listForEciton(crossing, original).iterator();
        }

        @Override
        public int size() {
            return crossing.call(original, original::size);
        }

        @Override
        public boolean isFilesystemOnly() {
            return crossing.call(original, original::isFilesystemOnly);
        }

        @Override
        public String toString() {
            return crossing.call(original, original::toString);
        }
    }

    private static final class EcitonCollection extends org.apache.tools.ant.types.DataType
            implements org.apache.tools.ant.types.ResourceCollection, View {
        private final Crossing crossing;
        private final ResourceCollection original;

        EcitonCollection(Crossing crossing, ResourceCollection original) {
            this.crossing = crossing;
            this.original = original;
            setProject(crossing.ant());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public Iterator<org.apache.tools.ant.types.Resource> iterator() {
            return Failures.callEciton(original::toList).stream()
                    .map(resource -> crossing.asAnt(resource, org.apache.tools.ant.types.Resource.class))
                    .iterator();
        }

        @Override
        public int size() {
            return Failures.callEciton(original::size);
        }

        @Override
        public boolean isFilesystemOnly() {
            return Failures.callEciton(original::isFilesystemOnly);
        }

        @Override
        public String toString() {
            return Failures.callEciton(original::toString);
        }
    }

    /** What either side appends to a path reaches the original. */
    private static final class AntPath extends Path implements View {
        private final Crossing crossing;
        private final org.apache.tools.ant.types.Path original;

        AntPath(Crossing crossing, org.apache.tools.ant.types.Path original) {
            super(crossing.eciton());
            this.crossing = crossing;
            this.original = original;
            super.add(new AntCollection(crossing, original));
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public void add(ResourceCollection collection) {
            original.add(crossing.asAnt(collection, org.apache.tools.ant.types.ResourceCollection.class));
        }

        /** A copy, such as a sub-build inherits, is free to grow by itself. */
        @Override
        public Object clone() {
            return new AntPath(crossing, (org.apache.tools.ant.types.Path) original.clone());
        }
    }

    private static final class EcitonPath extends org.apache.tools.ant.types.Path implements View {
        private final Crossing crossing;
        private final Path original;

        EcitonPath(Crossing crossing, Path original) {
            super(crossing.ant());
            this.crossing = crossing;
            this.original = original;
            super.add(new EcitonCollection(crossing, original));
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public void add(org.apache.tools.ant.types.ResourceCollection collection) {
            Failures.runEciton(() -> original.add(crossing.as(collection, ResourceCollection.class)));
        }

        @Override
        public Object clone() {
            return new EcitonPath(crossing, (Path) original.clone());
        }
    }

    private static final class AntProperties extends PropertySet implements View {
        private final Crossing crossing;
        private final org.apache.tools.ant.types.PropertySet original;

        AntProperties(Crossing crossing, org.apache.tools.ant.types.PropertySet original) {
            this.crossing = crossing;
            this.original = original;
            setProject(crossing.eciton());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public Map<String, String> toMap() {
            Map<String, String> values = new TreeMap<>();
            crossing.call(original, original::getProperties)
                    .forEach((name, value) -> values.put(name.toString(), value.toString()));
            return values;
        }

        @Override
        protected List<Resource> collect() {
            return listForEciton(crossing, original);
        }
    }

    /** Ant's set reads only from a project, so this refers to all of a project that holds the chosen properties. */
    private static final class EcitonProperties extends org.apache.tools.ant.types.PropertySet implements View {
        private final PropertySet original;

        EcitonProperties(Crossing crossing, PropertySet original) {
            this.original = original;
            setProject(crossing.ant());
            setRefid(new org.apache.tools.ant.types.Reference(crossing.ant(), "propertyset") {
                @Override
                @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Ant's signature
                public <T> T getReferencedObject(org.apache.tools.ant.@Nullable Project fallback) {
                    return (T) allOf(Failures.callEciton(original::toMap));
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
