package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.analysis.SourceFacts;
import dev.eciton.tasks.java.internal.classfile.ApiHashes;
import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.state.Uses;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Widens what a source's trees show to all that the compiler may have consulted: the supertypes of what it uses, the
 * types in the signatures of every overload of a name, and the classes that a simple name did not get.
 */
final class UsesResolver {
    private final SourceFacts facts;
    private final Classes classes;
    private final Set<String> mentioned = new HashSet<>();
    private final Set<String> searched = new HashSet<>();
    private final Set<String> inherited = new HashSet<>();
    private final Deque<String> unread = new ArrayDeque<>();

    /** The classes that there are. */
    interface Classes {
        @Nullable
        ClassApi api(String name) throws IOException;

        /** The simple names in a package. */
        Set<String> names(String packageName);
    }

    private UsesResolver(SourceFacts facts, Classes classes) {
        this.facts = facts;
        this.classes = classes;
    }

    static Uses resolve(SourceFacts facts, boolean inheritsBridges, Classes classes) throws IOException {
        return new UsesResolver(facts, classes).resolve(inheritsBridges);
    }

    /** The name under which a source that calls a member has it. Constructors are told apart by their class. */
    static String usedName(String className, String member) {
        return member.equals(ApiHashes.CONSTRUCTOR) ? member + className : member;
    }

    private Uses resolve(boolean inheritsBridges) throws IOException {
        for (String supertype : facts.supertypes) {
            inherit(supertype);
        }
        Set<String> copied = new HashSet<>(facts.copied);
        if (inheritsBridges) {
            copied.addAll(inherited);
        }
        for (String name : facts.searched) {
            search(name);
        }
        mention(facts.named);
        // One that appears on the source path, or in the output folder, puts the source into a module.
        mention(List.of("module-info"));
        mention(facts.qualifiers.stream()
                .filter(name -> name.contains("/") && !ClassNames.isPlatform(name))
                .toList());
        List<String> packages = new ArrayList<>(facts.packages);
        packages.removeIf(ClassNames::isPlatform);
        for (String packageName : packages) {
            Set<String> present = classes.names(packageName);
            for (String name : facts.names) {
                if (present.contains(name)) {
                    mention(List.of(ClassNames.join(packageName, name)));
                }
            }
        }
        List<String> relevant = new ArrayList<>();
        while (!unread.isEmpty()) {
            String name = unread.pop();
            ClassApi api = classes.api(name);
            if (api == null || !api.local()) {
                relevant.add(name);
            }
            if (api != null) {
                mention(api.headerMentions());
                if (api.functional() && facts.hasLambdas()) {
                    inherit(name);
                }
            }
        }
        return new Uses(
                List.copyOf(facts.names),
                packages,
                List.copyOf(facts.named),
                relevant,
                List.copyOf(searched),
                List.copyOf(inherited),
                List.copyOf(copied),
                List.copyOf(facts.constants));
    }

    private void mention(Collection<String> names) {
        for (String name : names) {
            if (mentioned.add(name)) {
                unread.push(name);
            }
        }
    }

    private void search(String name) throws IOException {
        ClassApi api = searched.add(name) ? classes.api(name) : null;
        mention(List.of(name));
        if (api != null) {
            for (Map.Entry<String, Set<String>> member : api.memberMentions().entrySet()) {
                if (facts.names.contains(usedName(name, member.getKey()))) {
                    mention(member.getValue());
                }
            }
            for (String supertype : api.supertypes()) {
                search(supertype);
            }
        }
    }

    private void inherit(String name) throws IOException {
        ClassApi api = inherited.add(name) ? classes.api(name) : null;
        search(name);
        if (api != null) {
            api.memberMentions().values().forEach(this::mention);
            for (String supertype : api.supertypes()) {
                inherit(supertype);
            }
        }
    }
}
