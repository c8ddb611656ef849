package dev.eciton.tasks.java.internal.analysis;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.Bulk;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/** Reads each source when it is parsed, and each class when it is attributed and before the compiler rewrites it. */
final class SourceListener implements TaskListener {
    private final UsageScanner usage;
    private final MemoryFileManager files;
    private final Map<String, SourceFacts> sources = new LinkedHashMap<>();
    private final Map<String, CompilationUnitTree> unread = new HashMap<>();

    SourceListener(UsageScanner usage, MemoryFileManager files) {
        this.usage = usage;
        this.files = files;
    }

    Map<String, SourceFacts> sources() {
        return sources;
    }

    @Override
    public void started(TaskEvent event) {
        Bulk.checkInterrupted();
        if (event.getKind() == TaskEvent.Kind.GENERATE) {
            files.generating(MemoryFileManager.nameOf(event.getSourceFile()));
        }
    }

    @Override
    public void finished(TaskEvent event) {
        CompilationUnitTree unit = event.getCompilationUnit();
        switch (event.getKind()) {
            case PARSE -> {
                String source = MemoryFileManager.nameOf(event.getSourceFile());
                sources.put(source, OutlineScanner.read(unit));
                unread.put(source, unit);
            }
            case ANALYZE -> analysed(MemoryFileManager.nameOf(event.getSourceFile()), unit, event.getTypeElement());
            case GENERATE -> files.generating(Unit.SHARED);
            case COMPILATION -> Map.copyOf(unread).forEach(this::readHead);
            default -> {}
        }
    }

    private void analysed(String source, CompilationUnitTree unit, TypeElement type) {
        SourceFacts facts = sources.get(source);
        if (facts == null) {
            return;
        }
        readHead(source, unit);
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree tree
                    && type != null
                    && tree.getSimpleName().equals(type.getSimpleName())) {
                usage.read(unit, tree, facts);
                facts.pending--;
            }
        }
    }

    /** Reads what stands outside the classes. */
    private void readHead(String source, CompilationUnitTree unit) {
        SourceFacts facts = sources.get(source);
        if (unread.remove(source) != null && facts != null) {
            unit.getPackageAnnotations().forEach(annotation -> usage.read(unit, annotation, facts));
            unit.getImports().forEach(line -> usage.read(unit, line, facts));
            usage.read(unit, unit.getModule(), facts);
        }
    }
}
