package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.api.Condition;
import dev.eciton.types.Parameter;
import dev.eciton.types.Parameterizable;
import dev.eciton.types.Resource;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.selectors.FileSelector;
import dev.eciton.types.selectors.ResourceComparator;
import dev.eciton.types.selectors.ResourceSelector;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Conditions, selectors, comparators and mappers, which cross as views. */
final class Roles {
    private Roles() {}

    static List<Conversion<?, ?>> conversions() {
        return List.of(
                new Conversion<>(
                        org.apache.tools.ant.types.Mapper.class,
                        Mapper.class,
                        EcitonMapperElement::new,
                        AntMapperElement::new),
                new Conversion<>(
                        org.apache.tools.ant.util.FileNameMapper.class,
                        FileNameMapper.class,
                        (converter, mapper) -> new EcitonMapper(mapper),
                        AntMapper::new),
                new Conversion<>(
                        org.apache.tools.ant.types.selectors.FileSelector.class,
                        FileSelector.class,
                        EcitonFileSelector::new,
                        AntFileSelector::new),
                new Conversion<>(
                        org.apache.tools.ant.types.resources.selectors.ResourceSelector.class,
                        ResourceSelector.class,
                        EcitonSelector::new,
                        AntSelector::new),
                new Conversion<>(
                        org.apache.tools.ant.types.resources.comparators.ResourceComparator.class,
                        ResourceComparator.class,
                        EcitonComparator::new,
                        AntComparator::new),
                new Conversion<>(
                        org.apache.tools.ant.taskdefs.condition.Condition.class,
                        Condition.class,
                        (converter, condition) -> new EcitonCondition(condition),
                        AntCondition::new));
    }

    private static org.apache.tools.ant.types.Parameter copy(Parameter parameter) {
        org.apache.tools.ant.types.Parameter copy = new org.apache.tools.ant.types.Parameter();
        copy.setName(parameter.getName());
        copy.setType(parameter.getType());
        copy.setValue(parameter.getValue());
        return copy;
    }

    private record AntCondition(Converter converter, org.apache.tools.ant.taskdefs.condition.Condition original)
            implements Condition, Adapter {
        @Override
        public boolean eval() {
            return converter.call(original, original::eval);
        }
    }

    private record EcitonCondition(Condition original)
            implements org.apache.tools.ant.taskdefs.condition.Condition, Adapter {
        @Override
        public boolean eval() {
            return Exceptions.callEciton(original::eval);
        }
    }

    private record AntSelector(
            Converter converter, org.apache.tools.ant.types.resources.selectors.ResourceSelector original)
            implements ResourceSelector, Adapter {
        @Override
        public boolean isSelected(Resource resource) {
            return converter.call(
                    original,
                    () -> original.isSelected(converter.asAnt(resource, org.apache.tools.ant.types.Resource.class)));
        }
    }

    private record EcitonSelector(Converter converter, ResourceSelector original)
            implements org.apache.tools.ant.types.resources.selectors.ResourceSelector, Adapter {
        @Override
        public boolean isSelected(org.apache.tools.ant.types.Resource resource) {
            return Exceptions.callEciton(() -> original.isSelected(converter.as(resource, Resource.class)));
        }
    }

    private record AntFileSelector(Converter converter, org.apache.tools.ant.types.selectors.FileSelector original)
            implements FileSelector, Parameterizable, Adapter {
        @Override
        public boolean isSelected(File basedir, String name, File file) {
            return converter.call(original, () -> original.isSelected(basedir, name, file));
        }

        @Override
        public boolean isSelected(Resource resource) {
            return new AntSelector(converter, original).isSelected(resource);
        }

        @Override
        public void setParameters(Parameter... parameters) {
            if (original instanceof org.apache.tools.ant.types.Parameterizable receiver) {
                receiver.setParameters(
                        Stream.of(parameters).map(Roles::copy).toArray(org.apache.tools.ant.types.Parameter[]::new));
            }
        }
    }

    /** Has the class that Ant's {@code <selector refid>} insists on. */
    private static final class EcitonFileSelector extends org.apache.tools.ant.types.selectors.SelectSelector
            implements Adapter {
        private final Converter converter;
        private final FileSelector original;

        EcitonFileSelector(Converter converter, FileSelector original) {
            this.converter = converter;
            this.original = original;
            setProject(converter.ant());
            appendSelector(
                    (basedir, name, file) -> Exceptions.callEciton(() -> original.isSelected(basedir, name, file)));
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public boolean isSelected(org.apache.tools.ant.types.Resource resource) {
            return new EcitonSelector(converter, original).isSelected(resource);
        }
    }

    private static final class AntComparator extends ResourceComparator implements Adapter {
        private final Converter converter;
        private final org.apache.tools.ant.types.resources.comparators.ResourceComparator original;

        AntComparator(
                Converter converter, org.apache.tools.ant.types.resources.comparators.ResourceComparator original) {
            this.converter = converter;
            this.original = original;
            setProject(converter.eciton());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return converter.call(
                    original,
                    () -> original.compare(
                            converter.asAnt(first, org.apache.tools.ant.types.Resource.class),
                            converter.asAnt(second, org.apache.tools.ant.types.Resource.class)));
        }
    }

    private static final class EcitonComparator
            extends org.apache.tools.ant.types.resources.comparators.ResourceComparator implements Adapter {
        private final Converter converter;
        private final ResourceComparator original;

        EcitonComparator(Converter converter, ResourceComparator original) {
            this.converter = converter;
            this.original = original;
            setProject(converter.ant());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        protected int resourceCompare(
                org.apache.tools.ant.types.Resource first, org.apache.tools.ant.types.Resource second) {
            return Exceptions.callEciton(
                    () -> original.compare(converter.as(first, Resource.class), converter.as(second, Resource.class)));
        }
    }

    private record AntMapper(Converter converter, org.apache.tools.ant.util.FileNameMapper original)
            implements FileNameMapper, Adapter {
        @Override
        public void setFrom(String from) {
            original.setFrom(from);
        }

        @Override
        public void setTo(String to) {
            original.setTo(to);
        }

        @Override
        public String @Nullable [] mapFileName(String name) {
            return converter.<String @Nullable []>call(original, () -> original.mapFileName(name));
        }
    }

    private record EcitonMapper(FileNameMapper original) implements org.apache.tools.ant.util.FileNameMapper, Adapter {
        @Override
        public void setFrom(@Nullable String from) {
            if (from != null) {
                original.setFrom(from);
            }
        }

        @Override
        public void setTo(@Nullable String to) {
            if (to != null) {
                original.setTo(to);
            }
        }

        @Override
        public String @Nullable [] mapFileName(@Nullable String name) {
            return Exceptions.<String @Nullable []>callEciton(
                    () -> original.mapFileName(Objects.requireNonNullElse(name, "")));
        }
    }

    private static final class AntMapperElement extends Mapper implements Adapter {
        private final Converter converter;
        private final org.apache.tools.ant.types.Mapper original;

        AntMapperElement(Converter converter, org.apache.tools.ant.types.Mapper original) {
            super(converter.eciton());
            this.converter = converter;
            this.original = original;
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public FileNameMapper getImplementation() {
            return converter.as(converter.call(original, original::getImplementation), FileNameMapper.class);
        }
    }

    private static final class EcitonMapperElement extends org.apache.tools.ant.types.Mapper implements Adapter {
        private final Converter converter;
        private final Mapper original;

        EcitonMapperElement(Converter converter, Mapper original) {
            super(converter.ant());
            this.converter = converter;
            this.original = original;
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public org.apache.tools.ant.util.FileNameMapper getImplementation() {
            return converter.asAnt(
                    Exceptions.callEciton(original::getImplementation), org.apache.tools.ant.util.FileNameMapper.class);
        }
    }
}
