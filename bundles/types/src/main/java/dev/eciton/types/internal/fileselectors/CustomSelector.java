package dev.eciton.types.internal.fileselectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.types.DataType;
import dev.eciton.types.Parameter;
import dev.eciton.types.Parameterizable;
import dev.eciton.types.Path;
import dev.eciton.types.internal.Parameters;
import dev.eciton.types.internal.modified.ModifiedSelector;
import dev.eciton.types.internal.runs.Kept;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Doc("Selects files by a class that implements FileSelector.")
public final class CustomSelector extends DataType implements FileSelector {
    private static final String ANT_SELECTORS = "org.apache.tools.ant.types.selectors.";

    private final ClassPathOption classpath = new ClassPathOption();
    private final List<Parameter> parameters = new ArrayList<>();
    private @Nullable String classname;
    private volatile @Nullable Kept<FileSelector> selector;

    @Doc("The selector's class.")
    public void setClassname(String classname) {
        checkAttributesAllowed();
        this.classname = classname;
    }

    @Doc("Where to find the class.")
    public void setClasspath(Path path) {
        createClasspath().append(path);
    }

    @Doc("The id of the path on which to find the class.")
    public void setClasspathref(Reference id) {
        createClasspath().setRefid(id);
    }

    @Doc("Where to find the class.")
    public Path createClasspath() {
        checkChildrenAllowed();
        return classpath.create(getProject());
    }

    @Doc("A value for the selector.")
    public void addParam(Parameter parameter) {
        checkChildrenAllowed();
        parameters.add(parameter);
    }

    @Override
    public boolean isSelected(File basedir, String filename, File file) {
        if (classname != null && stock(classname) == null) {
            getProject().getBuild().getRecorder().incomplete("runs the class " + classname);
        }
        return selector().isSelected(basedir, filename, file);
    }

    @Override
    public Optional<Boolean> isSelectedAfresh(File basedir, String filename, File file) {
        return selector().isSelectedAfresh(basedir, filename, file);
    }

    private FileSelector selector() {
        FileSelector made = Kept.valueOf(selector);
        if (made == null) {
            made = isReference()
                    ? getCheckedRef(FileSelector.class, "selector")
                    : create(required(classname, "<custom> needs a classname"));
            selector = new Kept<>(getProject(), made);
        }
        return made;
    }

    private FileSelector create(String name) {
        Class<? extends FileSelector> stock = stock(name);
        FileSelector made = stock != null
                ? getProject().getDefinitions().instantiate(stock)
                : classpath.instantiate(getProject(), name, FileSelector.class);
        if (made instanceof Parameterizable parameterizable) {
            parameterizable.setParameters(parameters.toArray(new Parameter[0]));
        } else if (stock != null) {
            parameters.forEach(parameter ->
                    Parameters.apply(this, made, Parameters.nameOf(parameter), Parameters.valueOf(parameter)));
        } else if (!parameters.isEmpty()) {
            throw new BuildException(
                    name + " takes no <param>, since it does not implement Parameterizable", getLocation());
        }
        return made;
    }

    /** The selector that does the work of one of Ant's classes, or null. */
    private static @Nullable Class<? extends FileSelector> stock(String name) {
        return switch (name) {
            case ANT_SELECTORS + "ContainsSelector" -> LineSelector.Contains.class;
            case ANT_SELECTORS + "ContainsRegexpSelector" -> LineSelector.ContainsRegexp.class;
            case ANT_SELECTORS + "DateSelector" -> FileSelectors.ByDate.class;
            case ANT_SELECTORS + "DepthSelector" -> FileSelectors.ByDepth.class;
            case ANT_SELECTORS + "FilenameSelector" -> FileSelectors.ByName.class;
            case ANT_SELECTORS + "SizeSelector" -> FileSelectors.BySize.class;
            case ANT_SELECTORS + "TypeSelector" -> FileSelectors.ByType.class;
            case ANT_SELECTORS + "modifiedselector.ModifiedSelector" -> ModifiedSelector.class;
            default -> null;
        };
    }
}
