package dev.eciton.types.internal.fileselectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.internal.selectors.SelectorGroup;
import dev.eciton.types.internal.selectors.Vote;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Selectors of files that decide together. */
public abstract class FileSelectorGroup extends SelectorGroup<FileSelector> implements FileSelector {
    FileSelectorGroup(Vote vote) {
        super(vote);
    }

    @Doc("A nested selector.")
    public void add(FileSelector selector) {
        enter(selector);
    }

    @Override
    public boolean isSelected(File basedir, String filename, File file) {
        return decide(FileSelector.class, selector -> selector.isSelected(basedir, filename, file));
    }

    @Override
    public Optional<Boolean> isSelectedAfresh(File basedir, String filename, File file) {
        AtomicBoolean known = new AtomicBoolean(true);
        boolean verdict = decide(FileSelector.class, selector -> {
            Optional<Boolean> answer = selector.isSelectedAfresh(basedir, filename, file);
            known.compareAndSet(true, answer.isPresent());
            return answer.orElse(false);
        });
        return known.get() ? Optional.of(verdict) : Optional.empty();
    }

    @Doc("Selects files that all nested selectors select.")
    public static final class And extends FileSelectorGroup {
        public And() {
            super(Vote.ALL);
        }
    }

    @Doc("Selects files that any nested selector selects.")
    public static final class Or extends FileSelectorGroup {
        public Or() {
            super(Vote.ANY);
        }
    }

    @Doc("Selects files that no nested selector selects.")
    public static final class None extends FileSelectorGroup {
        public None() {
            super(Vote.NONE);
        }
    }

    @Doc("Selects files that the one nested selector does not select.")
    public static final class Not extends FileSelectorGroup {
        public Not() {
            super(Vote.NOT);
        }
    }

    @Doc("Selects files that most nested selectors select.")
    public static final class Majority extends FileSelectorGroup {
        public Majority() {
            super(Vote.MAJORITY_OR_TIE);
        }

        @Doc("Whether a tie selects the file; by default it does.")
        public void setAllowtie(boolean allow) {
            allowTie(allow);
        }
    }

    @Doc("One selector, with an id or under a condition.")
    public static final class Selector extends FileSelectorGroup {
        private @Nullable String ifCondition;
        private @Nullable String unlessCondition;

        public Selector() {
            super(Vote.ALL);
        }

        @Doc("Selects only if this is true or names a property that is set.")
        public void setIf(String condition) {
            ifCondition = condition;
        }

        @Doc("Selects only if this is false or names a property that is not set.")
        public void setUnless(String condition) {
            unlessCondition = condition;
        }

        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            if (nestedElements().size() > 1) {
                throw new BuildException(
                        "<selector> holds one selector; put several into <and> or <or>", getLocation());
            }
            return isOn() && super.isSelected(basedir, filename, file);
        }

        @Override
        public Optional<Boolean> isSelectedAfresh(File basedir, String filename, File file) {
            return isOn() ? super.isSelectedAfresh(basedir, filename, file) : Optional.of(false);
        }

        private boolean isOn() {
            return getProject().testIfCondition(ifCondition) && getProject().testUnlessCondition(unlessCondition);
        }
    }
}
