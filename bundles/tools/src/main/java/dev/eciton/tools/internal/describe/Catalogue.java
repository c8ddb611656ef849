package dev.eciton.tools.internal.describe;

import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Task;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The classes behind the native definitions, their nested elements, and the base classes that they share. */
final class Catalogue {
    /** A base class with fewer members is repeated, which reads better than a link. */
    private static final int WORTH_SHARING = 4;

    private final Definitions definitions;
    private final Map<Class<?>, Entry> entries = new LinkedHashMap<>();
    private final Set<String> anchors = new HashSet<>();

    /**
     * One section of the reference.
     *
     * @param names the definitions of the class; none if it is only nested or inherited
     */
    record Entry(Class<?> type, Shape shape, String library, String title, String anchor, List<Definition> names) {}

    Catalogue(Definitions definitions) {
        this.definitions = definitions;
        List<Candidate> all = definitions.all().stream()
                .filter(candidate -> !candidate.bridged())
                .sorted(Comparator.comparing((Candidate each) ->
                                !each.definition().namespace().isEmpty())
                        .thenComparing(each -> each.definition().kind())
                        .thenComparing(each -> !isNamedAsItsClass(each.definition())))
                .toList();
        for (Candidate candidate : all) {
            Definition definition = candidate.definition();
            Shape shape = definitions.describe(definition);
            Entry entry = entries.get(definition.type());
            if (entry == null) {
                entry = add(definition.type(), shape, candidate.source().split(" ")[0], definition.name());
            }
            entry.names().add(definition);
        }
        addNested();
        addSharedBases();
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    Optional<Entry> entryOf(Class<?> type) {
        return Optional.ofNullable(entries.get(type));
    }

    /** The nearest superclass that has a section, and whose members are worth a link. */
    Optional<Entry> baseOf(Entry entry) {
        for (Class<?> type = entry.type().getSuperclass(); type != null; type = type.getSuperclass()) {
            Entry base = entries.get(type);
            if (base != null && size(base.shape()) >= WORTH_SHARING) {
                return Optional.of(base);
            }
        }
        return Optional.empty();
    }

    /** What every element of the entry's kind takes. */
    Shape common(Entry entry) {
        return definitions.describe(Task.class.isAssignableFrom(entry.type()) ? Task.class : ProjectComponent.class);
    }

    List<Entry> playersOf(Class<?> role) {
        return entries.values().stream()
                .filter(entry -> !entry.names().isEmpty()
                        && definitions.fits(entry.names().get(0), role))
                .toList();
    }

    private void addNested() {
        List<Entry> open = new ArrayList<>(entries.values());
        for (int i = 0; i < open.size(); i++) {
            Entry parent = open.get(i);
            for (Shape.Child child : parent.shape().children()) {
                Class<?> type = child.type();
                if (!entries.containsKey(type) && type != Object.class && !type.isInterface()) {
                    open.add(add(
                            type, definitions.describe(type), libraryOf(type, parent), titleOf(child, parent, open)));
                }
            }
        }
    }

    private void addSharedBases() {
        Map<Class<?>, Integer> heirs = new HashMap<>();
        for (Entry entry : entries()) {
            for (Class<?> type = entry.type().getSuperclass(); type != null; type = type.getSuperclass()) {
                if (heirs.merge(type, 1, Integer::sum) == 2 && !entries.containsKey(type)) {
                    Shape shape = definitions.describe(type);
                    Shape inherited = definitions.describe(Objects.requireNonNullElse(type.getSuperclass(), type));
                    if (size(shape) - size(inherited) >= WORTH_SHARING) {
                        add(type, shape, libraryOf(type, entry), type.getSimpleName());
                    }
                }
            }
        }
    }

    private Entry add(Class<?> type, Shape shape, String library, String title) {
        String plain = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String anchor = plain;
        for (int n = 2; !anchors.add(library + "#" + anchor); n++) {
            anchor = plain + "-" + n;
        }
        Entry entry = new Entry(type, shape, library, title, anchor, new ArrayList<>());
        entries.put(type, entry);
        return entry;
    }

    private String libraryOf(Class<?> type, Entry user) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        String name = bundle == null ? "" : bundle.getSymbolicName();
        return entries.values().stream().anyMatch(entry -> entry.library().equals(name)) ? name : user.library();
    }

    /** Of a class's several names, this one is its title. */
    private static boolean isNamedAsItsClass(Definition definition) {
        return definition.type().getSimpleName().equalsIgnoreCase(definition.name());
    }

    /** A nested element is named after its parent, unless it has several. */
    private static String titleOf(Shape.Child child, Entry parent, List<Entry> all) {
        long parents = all.stream()
                .filter(entry -> entry.shape().children().stream().anyMatch(each -> each.type() == child.type()))
                .count();
        return parents > 1 ? child.name() : parent.title() + "/" + child.name();
    }

    private static int size(Shape shape) {
        return shape.attributes().size() + shape.children().size();
    }
}
