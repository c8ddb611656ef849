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

    static List<Pairing<?, ?>> pairings() {
        return List.of(
                new Pairing<>(
                        org.apache.tools.ant.types.Mapper.class,
                        Mapper.class,
                        EcitonMapperElement::new,
                        AntMapperElement::new),
                new Pairing<>(
                        org.apache.tools.ant.util.FileNameMapper.class,
                        FileNameMapper.class,
                        (crossing, mapper) -> new EcitonMapper(mapper),
                        AntMapper::new),
                new Pairing<>(
                        org.apache.tools.ant.types.selectors.FileSelector.class,
                        FileSelector.class,
                        EcitonFileSelector::new,
                        AntFileSelector::new),
                new Pairing<>(
                        org.apache.tools.ant.types.resources.selectors.ResourceSelector.class,
                        ResourceSelector.class,
                        EcitonSelector::new,
                        AntSelector::new),
                new Pairing<>(
                        org.apache.tools.ant.types.resources.comparators.ResourceComparator.class,
                        ResourceComparator.class,
                        EcitonComparator::new,
                        AntComparator::new),
                new Pairing<>(
                        org.apache.tools.ant.taskdefs.condition.Condition.class,
                        Condition.class,
                        (crossing, condition) -> new EcitonCondition(condition),
                        AntCondition::new));
    }

    private static org.apache.tools.ant.types.Parameter copy(Parameter parameter) {
        org.apache.tools.ant.types.Parameter copy = new org.apache.tools.ant.types.Parameter();
        copy.setName(parameter.getName());
        copy.setType(parameter.getType());
        copy.setValue(parameter.getValue());
        return copy;
    }

    private record AntCondition(Crossing crossing, org.apache.tools.ant.taskdefs.condition.Condition original)
            implements Condition, View {
        @Override
        public boolean eval() {
            return crossing.call(original, original::eval);
        }
    }

    private record EcitonCondition(Condition original)
            implements org.apache.tools.ant.taskdefs.condition.Condition, View {
        @Override
        public boolean eval() {
            return Failures.callEciton(original::eval);
        }
    }

    private record AntSelector(
            Crossing crossing, org.apache.tools.ant.types.resources.selectors.ResourceSelector original)
            implements ResourceSelector, View {
        @Override
        public boolean isSelected(Resource resource) {
            return crossing.call(
                    original,
                    () -> original.isSelected(crossing.asAnt(resource, org.apache.tools.ant.types.Resource.class)));
        }
    }

    private record EcitonSelector(Crossing crossing, ResourceSelector original)
            implements org.apache.tools.ant.types.resources.selectors.ResourceSelector, View {
        @Override
        public boolean isSelected(org.apache.tools.ant.types.Resource resource) {
            return Failures.callEciton(() -> original.isSelected(crossing.as(resource, Resource.class)));
        }
    }

    private record AntFileSelector(Crossing crossing, org.apache.tools.ant.types.selectors.FileSelector original)
            implements FileSelector, Parameterizable, View {
        @Override
        public boolean isSelected(File basedir, String name, File file) {
            return crossing.call(original, () -> original.isSelected(basedir, name, file));
        }

        @Override
        public boolean isSelected(Resource resource) {
            return new AntSelector(crossing, original).isSelected(resource);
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
            implements View {
        private final Crossing crossing;
        private final FileSelector original;

        EcitonFileSelector(Crossing crossing, FileSelector original) {
            this.crossing = crossing;
            this.original = original;
            setProject(crossing.ant());
            appendSelector(
                    (basedir, name, file) -> Failures.callEciton(() -> original.isSelected(basedir, name, file)));
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public boolean isSelected(org.apache.tools.ant.types.Resource resource) {
            return new EcitonSelector(crossing, original).isSelected(resource);
        }
    }

    private static final class AntComparator extends ResourceComparator implements View {
        private final Crossing crossing;
        private final org.apache.tools.ant.types.resources.comparators.ResourceComparator original;

        AntComparator(Crossing crossing, org.apache.tools.ant.types.resources.comparators.ResourceComparator original) {
            this.crossing = crossing;
            this.original = original;
            setProject(crossing.eciton());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return crossing.call(
                    original,
                    () -> original.compare(
                            crossing.asAnt(first, org.apache.tools.ant.types.Resource.class),
                            crossing.asAnt(second, org.apache.tools.ant.types.Resource.class)));
        }
    }

    private static final class EcitonComparator
            extends org.apache.tools.ant.types.resources.comparators.ResourceComparator implements View {
        private final Crossing crossing;
        private final ResourceComparator original;

        EcitonComparator(Crossing crossing, ResourceComparator original) {
            this.crossing = crossing;
            this.original = original;
            setProject(crossing.ant());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        protected int resourceCompare(
                org.apache.tools.ant.types.Resource first, org.apache.tools.ant.types.Resource second) {
            return Failures.callEciton(
                    () -> original.compare(crossing.as(first, Resource.class), crossing.as(second, Resource.class)));
        }
    }

    private record AntMapper(Crossing crossing, org.apache.tools.ant.util.FileNameMapper original)
            implements FileNameMapper, View {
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
            return crossing.<String @Nullable []>call(original, () -> original.mapFileName(name));
        }
    }

    private record EcitonMapper(FileNameMapper original) implements org.apache.tools.ant.util.FileNameMapper, View {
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
            return Failures.<String @Nullable []>callEciton(
                    () -> original.mapFileName(Objects.requireNonNullElse(name, "")));
        }
    }

    private static final class AntMapperElement extends Mapper implements View {
        private final Crossing crossing;
        private final org.apache.tools.ant.types.Mapper original;

        AntMapperElement(Crossing crossing, org.apache.tools.ant.types.Mapper original) {
            super(crossing.eciton());
            this.crossing = crossing;
            this.original = original;
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public FileNameMapper getImplementation() {
            return crossing.as(crossing.call(original, original::getImplementation), FileNameMapper.class);
        }
    }

    private static final class EcitonMapperElement extends org.apache.tools.ant.types.Mapper implements View {
        private final Crossing crossing;
        private final Mapper original;

        EcitonMapperElement(Crossing crossing, Mapper original) {
            super(crossing.ant());
            this.crossing = crossing;
            this.original = original;
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public org.apache.tools.ant.util.FileNameMapper getImplementation() {
            return crossing.asAnt(
                    Failures.callEciton(original::getImplementation), org.apache.tools.ant.util.FileNameMapper.class);
        }
    }
}
