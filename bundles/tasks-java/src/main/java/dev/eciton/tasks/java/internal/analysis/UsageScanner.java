package dev.eciton.tasks.java.internal.analysis;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.eciton.tasks.java.internal.classfile.ApiHashes;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.state.Unit;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Finds in attributed trees the names that a source uses, and the classes in which they are looked up. It never asks a
 * type or a class for its kind: that would make the compiler load classes that it otherwise leaves alone.
 */
final class UsageScanner extends TreeScanner<@Nullable Void, SourceFacts> {
    private final Trees trees;
    private final Elements elements;
    private final IdentityHashMap<Name, String> texts = new IdentityHashMap<>();
    private final IdentityHashMap<Element, String> classNames = new IdentityHashMap<>();
    private @Nullable TreePath root;
    private boolean inConstant;

    UsageScanner(Trees trees, Elements elements) {
        this.trees = trees;
        this.elements = elements;
    }

    void read(CompilationUnitTree unit, @Nullable Tree part, SourceFacts facts) {
        root = new TreePath(unit);
        scan(part, facts);
    }

    private @Nullable Element element(Tree tree) {
        return trees.getElement(new TreePath(root, tree));
    }

    private @Nullable TypeMirror type(@Nullable Tree tree) {
        return tree == null ? null : trees.getTypeMirror(new TreePath(root, tree));
    }

    private void name(Name name, SourceFacts facts) {
        facts.names.add(texts.computeIfAbsent(name, Name::toString));
    }

    private void add(@Nullable Element element, Consumer<String> set) {
        if (element instanceof TypeElement type) {
            String name = classNames.computeIfAbsent(
                    type, any -> elements.getBinaryName(type).toString().replace('.', '/'));
            if (!ClassNames.isPlatform(name)) {
                set.accept(name);
            }
        }
    }

    /** Passes on the classes whose members a value of the type has. */
    private void add(@Nullable TypeMirror type, Consumer<String> set) {
        if (type instanceof IntersectionType intersection) {
            intersection.getBounds().forEach(bound -> add(bound, set));
        } else if (type instanceof UnionType union) {
            union.getAlternatives().forEach(alternative -> add(alternative, set));
        } else if (type instanceof DeclaredType declared) {
            add(declared.asElement(), set);
        } else if (type instanceof TypeVariable variable) {
            add(variable.getUpperBound(), set);
        } else if (type instanceof WildcardType wildcard) {
            add(wildcard.getExtendsBound(), set);
        }
    }

    private void search(@Nullable Tree expression, SourceFacts facts) {
        add(type(expression), facts.searched::add);
    }

    private void construct(@Nullable TypeMirror type, SourceFacts facts) {
        add(type, name -> {
            facts.searched.add(name);
            facts.names.add(ApiHashes.CONSTRUCTOR + name);
        });
    }

    private void refer(@Nullable Element element, SourceFacts facts) {
        add(element, facts.named::add);
        if (inConstant && element instanceof VariableElement) {
            add(element.getEnclosingElement(), facts.constants::add);
        }
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, SourceFacts facts) {
        name(tree.getName(), facts);
        refer(element(tree), facts);
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, SourceFacts facts) {
        Element element = element(tree);
        if (element instanceof PackageElement qualifier) {
            facts.qualifiers.add(qualifier.getQualifiedName().toString().replace('.', '/'));
        } else if (!(element instanceof TypeElement && element(tree.getExpression()) instanceof PackageElement)) {
            name(tree.getIdentifier(), facts);
            search(tree.getExpression(), facts);
        }
        refer(element, facts);
        return super.visitMemberSelect(tree, facts);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, SourceFacts facts) {
        facts.lambdas = true;
        if (tree.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
            construct(type(tree.getQualifierExpression()), facts);
        } else {
            name(tree.getName(), facts);
            search(tree.getQualifierExpression(), facts);
        }
        return super.visitMemberReference(tree, facts);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, SourceFacts facts) {
        facts.lambdas = true;
        return super.visitLambdaExpression(tree, facts);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, SourceFacts facts) {
        search(tree.getEnclosingExpression(), facts);
        construct(type(tree.getIdentifier()), facts);
        if (tree.getClassBody() != null
                && element(tree) instanceof ExecutableElement constructor
                && !constructor.getParameters().isEmpty()) {
            // The parameters of its constructor are named after those of the superclass's.
            add(type(tree.getIdentifier()), facts.copied::add);
        }
        return super.visitNewClass(tree, facts);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, SourceFacts facts) {
        if (element(tree) instanceof TypeElement type) {
            construct(type.getSuperclass(), facts);
            add(type.getSuperclass(), facts.supertypes::add);
            type.getInterfaces().forEach(each -> add(each, facts.supertypes::add));
        }
        return super.visitClass(tree, facts);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, SourceFacts facts) {
        boolean outer = inConstant;
        inConstant = tree.getInitializer() != null
                && element(tree) instanceof VariableElement field
                && field.getEnclosingElement() instanceof TypeElement
                && mayBeConstant(field);
        super.visitVariable(tree, facts);
        inConstant = outer;
        return null;
    }

    private static boolean mayBeConstant(VariableElement field) {
        Set<Modifier> modifiers = field.getModifiers();
        TypeMirror type = field.asType();
        return modifiers.contains(Modifier.FINAL)
                && (type instanceof PrimitiveType
                        || (type instanceof DeclaredType declared
                                && declared.asElement().getSimpleName().contentEquals("String")));
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, SourceFacts facts) {
        if (!(element(tree.getAnnotationType()) instanceof TypeElement type
                && (type.getQualifiedName().contentEquals("java.lang.Override")
                        || type.getQualifiedName().contentEquals("java.lang.SuppressWarnings")))) {
            facts.marks.add(Unit.Mark.ANNOTATED);
        }
        return super.visitAnnotation(tree, facts);
    }

    @Override
    public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree tree, SourceFacts facts) {
        facts.names.add("iterator");
        search(tree.getExpression(), facts);
        return super.visitEnhancedForLoop(tree, facts);
    }

    @Override
    public @Nullable Void visitTry(TryTree tree, SourceFacts facts) {
        for (Tree resource : tree.getResources()) {
            facts.names.add("close");
            search(resource, facts);
        }
        return super.visitTry(tree, facts);
    }

    @Override
    public @Nullable Void visitSwitch(SwitchTree tree, SourceFacts facts) {
        facts.names.add(ApiHashes.CONSTANTS);
        search(tree.getExpression(), facts);
        return super.visitSwitch(tree, facts);
    }

    @Override
    public @Nullable Void visitSwitchExpression(SwitchExpressionTree tree, SourceFacts facts) {
        facts.names.add(ApiHashes.CONSTANTS);
        search(tree.getExpression(), facts);
        return super.visitSwitchExpression(tree, facts);
    }
}
