package dev.eciton.tasks.java.internal.analysis;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.eciton.tasks.java.internal.state.Unit;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import org.jspecify.annotations.Nullable;

/** Which source each file that annotation processors made belongs to. */
final class Origins {
    private final Trees trees;
    private final Map<String, String> parents = new HashMap<>();
    private final Set<String> aggregated = new HashSet<>();
    private @Nullable String breach;

    Origins(Trees trees) {
        this.trees = trees;
    }

    void isolated(String processor, FileObject made, Element @Nullable [] elements) {
        Set<String> sources = sourcesOf(elements == null ? List.of() : List.of(elements));
        if (sources.size() == 1) {
            parents.put(MemoryFileManager.nameOf(made), sources.iterator().next());
        } else {
            broken("the isolating processor " + processor + " does not name one source for " + made.getName());
            shared(made);
        }
    }

    void shared(FileObject made) {
        parents.put(MemoryFileManager.nameOf(made), Unit.SHARED);
    }

    void aggregates(Collection<? extends Element> elements) {
        aggregated.addAll(sourcesOf(elements));
    }

    void broken(String how) {
        breach = how;
    }

    /** How a processor departed from its declaration, if one did. */
    @Nullable
    String breach() {
        return breach;
    }

    /** The source that a file goes back to: itself, unless it was generated. */
    String rootOf(String file) {
        String parent = parents.get(file);
        return parent == null ? file : rootOf(parent);
    }

    boolean isAggregated(String file) {
        return aggregated.contains(file);
    }

    private Set<String> sourcesOf(Collection<? extends Element> elements) {
        Set<String> sources = new HashSet<>();
        for (Element element : elements) {
            TreePath path = trees.getPath(element);
            if (path != null) {
                sources.add(MemoryFileManager.nameOf(path.getCompilationUnit().getSourceFile()));
            }
        }
        return sources;
    }
}
