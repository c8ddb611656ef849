package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.classfile.ApiHashes;
import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.tasks.java.internal.state.Uses;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** How the classes of a {@link Draft} differ from those of the saved state, and which sources that concerns. */
final class Changes {
    private final Map<String, Change> classes = new HashMap<>();
    private final Map<String, Set<String>> appeared = new HashMap<>();
    private final Set<String> emptied = new HashSet<>();
    /** The task's classes that came, went, or are declared in other words. */
    private final Set<String> redeclared = new HashSet<>();

    private final Draft draft;

    private record Change(ApiHashes before, ApiHashes after, Set<String> members) {}

    Changes(TaskState old, Draft draft) throws IOException {
        this.draft = draft;
        for (Map.Entry<String, ApiHashes> type : old.classes().entrySet()) {
            ApiHashes before = type.getValue();
            ApiHashes after = draft.hashes(type.getKey());
            if (before != after && !before.equals(after)) {
                Set<String> members = new TreeSet<>();
                differences(before.members(), after.members(), members);
                differences(before.values(), after.values(), members);
                classes.put(type.getKey(), new Change(before, after, members));
            }
        }
        old.packages().forEach((packageName, before) -> {
            Set<String> added = new TreeSet<>(draft.names(packageName));
            if (added.isEmpty() && !before.isEmpty()) {
                emptied.add(packageName);
            }
            before.forEach(added::remove);
            if (!added.isEmpty()) {
                appeared.put(packageName, added);
            }
        });
        Set<String> known = new HashSet<>();
        for (Unit unit : old.units().values()) {
            Unit now = draft.fresh.getOrDefault(unit.source(), draft.kept.get(unit.source()));
            for (String name : unit.classes().keySet()) {
                known.add(name);
                if (now == null
                        || now.outline() != unit.outline()
                        || !now.classes().containsKey(name)) {
                    redeclared.add(name);
                }
            }
        }
        draft.ownClasses().stream().filter(name -> !known.contains(name)).forEach(redeclared::add);
    }

    private static void differences(Map<String, Long> before, Map<String, Long> after, Set<String> names) {
        for (Map<String, Long> side : List.of(before, after)) {
            for (String name : side.keySet()) {
                if (!Objects.equals(before.get(name), after.get(name))) {
                    names.add(name);
                }
            }
        }
    }

    boolean isEmpty() {
        return classes.isEmpty() && appeared.isEmpty() && emptied.isEmpty() && redeclared.isEmpty();
    }

    /** Why a source that was compiled before the changes must be compiled again, or null if it need not. */
    @Nullable
    String reasonToCompile(Unit unit) {
        if (isEmpty()) {
            return null;
        }
        Uses uses = unit.uses();
        for (String name : uses.mentioned()) {
            Change change = classes.get(name);
            if (change != null && change.before().header() != change.after().header()) {
                return header(name, change);
            }
        }
        for (String name : uses.searched()) {
            Change change = classes.get(name);
            for (String member : change == null ? Set.<String>of() : change.members()) {
                if (change != null && uses.names().contains(UsesResolver.usedName(name, member))) {
                    return member(ClassNames.display(name), member, change);
                }
            }
        }
        boolean header = unit.outputs().keySet().stream().anyMatch(file -> file.endsWith(".h"));
        for (String name : uses.inherited()) {
            Change change = classes.get(name);
            if (change != null
                    && (header || change.before().methods() != change.after().methods())) {
                return "extends or implements " + ClassNames.display(name) + ", whose members changed";
            }
        }
        for (String name : uses.copied()) {
            if (redeclared.contains(name)) {
                return "takes over parameters of " + ClassNames.display(name) + ", whose declarations changed";
            }
            Change change = draft.readsParameterNames() ? classes.get(name) : null;
            if (change != null && change.members().contains(ApiHashes.PARAMETERS)) {
                return "takes over parameters of " + ClassNames.display(name) + ", whose names changed";
            }
        }
        return packageReason(uses);
    }

    private @Nullable String packageReason(Uses uses) {
        for (String packageName : uses.packages()) {
            if (emptied.contains(packageName)) {
                return "imports " + packageName.replace('/', '.') + ", which has no classes now";
            }
            for (String name : appeared.getOrDefault(packageName, Set.of())) {
                if (uses.names().contains(name)) {
                    return "uses the name " + name + ", which the new class "
                            + ClassNames.join(packageName, name).replace('/', '.') + " has";
                }
            }
        }
        return null;
    }

    private static String header(String name, Change change) {
        if (change.before().isAbsent()) {
            return "uses the name of the new class " + name.replace('/', '.');
        }
        return "uses " + ClassNames.display(name)
                + (change.after().isAbsent()
                        ? ", which is gone"
                        : change.after().equals(ApiHashes.SOURCE)
                                ? ", which must be compiled from the source path"
                                : ", whose declaration changed");
    }

    private static String member(String type, String member, Change change) {
        if (member.equals(ApiHashes.CONSTRUCTOR)) {
            return "uses a constructor of " + type + ", whose constructors changed";
        }
        if (member.equals(ApiHashes.CONSTANTS)) {
            return "switches on " + type + ", whose constants changed";
        }
        Long before = change.before().members().get(member);
        Long after = change.after().members().get(member);
        if (before == null) {
            return "uses the name " + member + ", which " + type + " now has";
        }
        return "uses " + type + "." + member
                + (after == null
                        ? ", which is gone"
                        : after.equals(before) ? ", whose value changed" : ", whose declaration changed");
    }

    /** The task's classes from which an annotation processor could walk, along signatures, to one that changed. */
    Set<String> withinReachOfProcessors() throws IOException {
        Set<String> reached = new HashSet<>(redeclared);
        reached.addAll(classes.keySet());
        if (reached.isEmpty()) {
            return reached;
        }
        Map<String, List<String>> users = new HashMap<>();
        for (String name : draft.ownClasses()) {
            Unit unit = draft.unitOf(name);
            ClassApi api = draft.api(name);
            // Private methods and annotations are not in the API, but their source names their types.
            Set<String> mentions =
                    new HashSet<>(unit == null ? List.of() : unit.uses().named());
            if (api != null) {
                mentions.addAll(api.headerMentions());
                api.memberMentions().values().forEach(mentions::addAll);
            }
            for (String mention : mentions) {
                users.computeIfAbsent(mention, any -> new ArrayList<>()).add(name);
            }
        }
        for (Deque<String> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            users.getOrDefault(open.pop(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }
}
