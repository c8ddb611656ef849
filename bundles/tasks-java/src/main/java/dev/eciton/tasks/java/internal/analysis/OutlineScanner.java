package dev.eciton.tasks.java.internal.analysis;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.classfile.Hash;
import dev.eciton.tasks.java.internal.state.Unit;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Reads a source that has just been parsed: its packages, and the hash of everything outside its blocks. */
final class OutlineScanner extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final Hash hash = new Hash();
    private final SourceFacts facts = new SourceFacts();

    private OutlineScanner() {}

    static SourceFacts read(CompilationUnitTree unit) {
        OutlineScanner scanner = new OutlineScanner();
        SourceFacts facts = scanner.facts;
        scanner.scan(unit, null);
        facts.outline = scanner.hash.value();
        String own = unit.getPackageName() == null ? "" : slashed(unit.getPackageName());
        facts.packages.add(own);
        for (String outer = own; !outer.isEmpty(); outer = ClassNames.packageOf(outer)) {
            facts.qualifiers.add(outer);
        }
        for (Tree declaration : unit.getTypeDecls()) {
            facts.pending += declaration instanceof ClassTree ? 1 : 0;
        }
        return facts;
    }

    private static String slashed(Tree name) {
        return name.toString().replace('.', '/');
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree == null || tree instanceof BlockTree) {
            hash.add(tree == null ? -1 : -2);
            return null;
        }
        hash.add(tree.getKind().ordinal());
        describe(tree);
        tree.accept(this, null);
        hash.add(-3);
        return null;
    }

    @Override
    public @Nullable Void scan(@Nullable Iterable<? extends Tree> trees, @Nullable Void unused) {
        hash.add(-4);
        return super.scan(trees, null);
    }

    private void describe(Tree tree) {
        if (tree instanceof IdentifierTree identifier) {
            hash.add(identifier.getName());
        } else if (tree instanceof ModifiersTree modifiers) {
            modifiers.getFlags().forEach(flag -> hash.add(flag.ordinal()));
        } else if (tree instanceof VariableTree variable) {
            hash.add(variable.getName());
        } else if (tree instanceof MethodTree method) {
            hash.add(method.getName());
        } else if (tree instanceof MemberSelectTree select) {
            hash.add(select.getIdentifier());
        } else if (tree instanceof PrimitiveTypeTree primitive) {
            hash.add(primitive.getPrimitiveTypeKind().ordinal());
        } else if (tree instanceof LiteralTree literal) {
            hash.add(String.valueOf(literal.getValue()));
        } else if (tree instanceof TypeParameterTree parameter) {
            hash.add(parameter.getName());
        } else if (tree instanceof ModuleTree) {
            hash.add(tree.toString());
        } else if (tree instanceof ImportTree line) {
            hash.add(line.isStatic() ? 1 : 0);
            if (!line.isStatic()
                    && line.getQualifiedIdentifier() instanceof MemberSelectTree select
                    && select.getIdentifier().contentEquals("*")) {
                facts.packages.add(slashed(select.getExpression()));
            }
        } else if (tree instanceof ClassTree type) {
            hash.add(type.getSimpleName());
            if (type.getModifiers().getFlags().contains(Modifier.SEALED)
                    && type.getPermitsClause().isEmpty()) {
                facts.marks.add(Unit.Mark.INFERS_PERMITS);
            }
        }
    }
}
