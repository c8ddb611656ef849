package dev.eciton.engine.internal.check;

import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Which parts of a build are sure to run when their target is asked for. Only there is a mistake a fault:
 * elsewhere an IDE, an optional library or another version of Ant may give it a meaning, and the build works without them.
 */
final class Reachability {
    private final Map<Object, Block> blocks = new HashMap<>();
    private final Block top = new Block(false, false);

    /** A target, a macro's body, or what stands under a condition. */
    static final class Block {
        private final boolean guarded;
        private final boolean needsCaller;
        private final Set<Block> callees = new HashSet<>();
        private boolean called;

        private Block(boolean guarded, boolean needsCaller) {
            this.guarded = guarded;
            this.needsCaller = needsCaller;
        }

        void calls(Block callee) {
            callees.add(callee);
            callee.called = true;
        }
    }

    /** The top level of the files. */
    Block top() {
        return top;
    }

    /** A block that is never sure to run. */
    static Block guarded() {
        return new Block(true, true);
    }

    /** A target that only {@code antcall} leads to is as sure to run as its callers. Any other may be asked for. */
    Block target(Element target) {
        boolean guarded = !Objects.toString(target.attribute("if"), "").isEmpty()
                || !Objects.toString(target.attribute("unless"), "").isEmpty();
        return blocks.computeIfAbsent(target.location(), key -> new Block(guarded, false));
    }

    /** The bodies of all macros of a name. */
    Block macro(Name name) {
        return blocks.computeIfAbsent(name, key -> new Block(false, true));
    }

    /** The body of one macro, which runs only if the macro is both defined and called. */
    Block body(Name name, Block definer) {
        Block body = new Block(definer.guarded, true);
        macro(name).calls(body);
        return body;
    }

    Set<Block> certain() {
        Deque<Block> open = new ArrayDeque<>(List.of(top));
        blocks.values().stream()
                .filter(block -> !block.needsCaller && !block.called)
                .forEach(open::add);
        Set<Block> certain = new HashSet<>();
        while (!open.isEmpty()) {
            Block block = open.remove();
            if (!block.guarded && certain.add(block)) {
                open.addAll(block.callees);
            }
        }
        return certain;
    }
}
