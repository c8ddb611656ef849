package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.types.internal.properties.PropertyResource;
import dev.eciton.types.internal.runs.Kept;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.resources.BaseResourceCollection;
import dev.eciton.types.resources.MappedResource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A choice of properties, perhaps under other names. As resources, they are sorted by their own names. */
@ConsumerType
@Doc("A choice of properties, perhaps under other names.")
public class PropertySet extends BaseResourceCollection {
    private final List<PropertyRef> refs = new ArrayList<>();
    private final List<PropertySet> sets = new ArrayList<>();
    private @Nullable Mapper mapper;
    private volatile @Nullable Kept<Set<String>> fixedNames;
    private boolean dynamic = true;
    private boolean negate;

    @Doc("Whether the names are chosen anew at each use; by default they are.")
    public void setDynamic(boolean dynamic) {
        checkAttributesAllowed();
        this.dynamic = dynamic;
    }

    @Doc("Whether to take all properties but the chosen ones.")
    public void setNegate(boolean negate) {
        checkAttributesAllowed();
        this.negate = negate;
    }

    @Doc("Chooses properties by name, prefix, regular expression or kind.")
    public void addPropertyref(PropertyRef ref) {
        checkChildrenAllowed();
        refs.add(ref);
    }

    @Doc("More properties.")
    public void addPropertyset(PropertySet set) {
        checkChildrenAllowed();
        sets.add(set);
    }

    @Doc("Renames the properties.")
    public Mapper createMapper() {
        checkChildrenAllowed();
        if (mapper != null) {
            throw new BuildException("<propertyset> has more than one mapper")
                    .withHint("Put them inside one <chainedmapper>.");
        }
        mapper = new Mapper(getProject());
        return mapper;
    }

    @Doc("Renames the properties.")
    public void add(FileNameMapper names) {
        createMapper().add(names);
    }

    /** The chosen properties that are set, under their new names. */
    public Properties getProperties() {
        Properties properties = new Properties();
        properties.putAll(toMap());
        return properties;
    }

    /** As {@link #getProperties()}, sorted by name. */
    public Map<String, String> toMap() {
        if (isReference()) {
            return getRef().toMap();
        }
        dieOnCircularReference();
        Map<String, String> inherited = fromNestedSets();
        FileNameMapper renamer = mapper == null ? null : mapper.getImplementation();
        Map<String, String> result = new TreeMap<>();
        for (String name : names(inherited.keySet())) {
            String value = inherited.containsKey(name)
                    ? inherited.get(name)
                    : getProject().getProperty(name);
            if (value != null) {
                result.put(rename(renamer, name), value);
            }
        }
        return result;
    }

    @Override
    protected List<Resource> collect() {
        Map<String, String> inherited = fromNestedSets();
        FileNameMapper renamer = mapper == null ? null : mapper.getImplementation();
        List<Resource> resources = new ArrayList<>();
        for (String name : names(inherited.keySet())) {
            Resource resource = new PropertyResource(getProject(), name, inherited.get(name));
            resources.add(renamer == null ? resource : new MappedResource(resource, rename(renamer, name)));
        }
        return resources;
    }

    private static String rename(@Nullable FileNameMapper renamer, String name) {
        String[] names = renamer == null ? null : renamer.mapFileName(name);
        return names == null || names.length == 0 ? name : names[0];
    }

    private Map<String, String> fromNestedSets() {
        Map<String, String> properties = new HashMap<>();
        for (PropertySet set : sets) {
            properties.putAll(set.toMap());
        }
        return properties;
    }

    private Set<String> names(Set<String> inherited) {
        Set<String> fixed = Kept.valueOf(fixedNames);
        if (fixed != null) {
            return fixed;
        }
        Set<String> all = new TreeSet<>(getProject().getPropertyNames());
        all.addAll(inherited);
        Set<String> chosen = new TreeSet<>(inherited);
        for (PropertyRef ref : refs) {
            all.stream().filter(ref.test(getProject())).forEach(chosen::add);
        }
        if (negate) {
            all.removeAll(chosen);
            chosen = all;
        }
        if (!dynamic) {
            fixedNames = new Kept<>(getProject(), chosen);
        }
        return chosen;
    }

    @Override
    protected PropertySet getRef() {
        return getCheckedRef(PropertySet.class);
    }

    @Override
    protected Collection<?> nestedElements() {
        return sets;
    }

    @Override
    public boolean isFilesystemOnly() {
        return false;
    }

    /** The properties as {@code name=value}, sorted and joined by commas. */
    @Override
    public String toString() {
        return toMap().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** The kinds of properties. */
    public static class BuiltinPropertySetName extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"all", "system", "commandline"};
        }
    }

    /** One way to choose properties. */
    @Doc("Chooses properties by name, prefix, regular expression or kind.")
    public static class PropertyRef {
        private @Nullable Function<Project, Predicate<String>> choice;

        @Doc("The property of this name.")
        public void setName(String name) {
            choose("name", name, project -> name::equals);
        }

        @Doc("The properties whose names start so.")
        public void setPrefix(String prefix) {
            choose("prefix", prefix, project -> name -> name.startsWith(prefix));
        }

        @Doc("The properties in whose names this regular expression is found.")
        public void setRegex(String regex) {
            choose(
                    "regex",
                    regex,
                    project -> RegularExpression.compile(regex, 0).asPredicate());
        }

        @Doc("All properties, the system's, or the command line's.")
        public void setBuiltin(BuiltinPropertySetName kind) {
            choose("builtin", kind.toString(), project -> switch (kind.toString()) {
                case "system" -> System.getProperties().stringPropertyNames()::contains;
                case "commandline" -> project.getUserProperties()::containsKey;
                default -> name -> true;
            });
        }

        private void choose(String attribute, String value, Function<Project, Predicate<String>> test) {
            if (value.isEmpty()) {
                throw new BuildException("The " + attribute + " of a <propertyref> is empty");
            }
            if (choice != null) {
                throw new BuildException("<propertyref> takes one of name, prefix, regex and builtin; put " + attribute
                        + " into another");
            }
            choice = test;
        }

        Predicate<String> test(Project project) {
            if (choice == null) {
                throw new BuildException("<propertyref> needs one of name, prefix, regex and builtin");
            }
            return choice.apply(project);
        }
    }
}
