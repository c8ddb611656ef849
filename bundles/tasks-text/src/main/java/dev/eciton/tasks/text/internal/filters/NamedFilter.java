package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.types.DataType;
import dev.eciton.types.Parameter;
import dev.eciton.types.Path;
import dev.eciton.types.filters.ChainableReader;
import java.io.FilterReader;
import java.io.Reader;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("A filter given by its class: one of Ant's stock filters, or any java.io.FilterReader.")
public final class NamedFilter extends DataType implements ChainableReader {
    private static final String ANT_FILTERS = "org.apache.tools.ant.filters.";

    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Path> classpath = new ArrayList<>();
    private @Nullable String className;

    @Doc("The filter's class.")
    public void setClassName(String className) {
        checkAttributesAllowed();
        this.className = className;
    }

    @Doc("Where the class is.")
    public void setClasspath(Path path) {
        checkAttributesAllowed();
        classpath.add(path);
    }

    @Doc("The id of the path on which the class is.")
    public void setClasspathRef(Reference id) {
        createClasspath().setRefid(id);
    }

    @Doc("Where the class is.")
    public Path createClasspath() {
        Path path = new Path(getProject());
        setClasspath(path);
        return path;
    }

    @Doc("A parameter of the filter.")
    public void addParam(Parameter parameter) {
        checkChildrenAllowed();
        parameters.add(parameter);
    }

    @Override
    public Reader chain(Reader in) {
        if (isReference()) {
            return getCheckedRef(NamedFilter.class, "filterreader").chain(in);
        }
        String name = required(className, "<filterreader> needs the attribute \"classname\"");
        ParameterFilter stock = name.startsWith(ANT_FILTERS) ? stock(name.substring(ANT_FILTERS.length())) : null;
        if (stock == null) {
            return custom(name, in);
        }
        stock.setProject(getProject());
        stock.setLocation(getLocation());
        for (Parameter parameter : parameters) {
            stock.accept(
                    Objects.toString(parameter.getType(), ""),
                    Objects.toString(parameter.getName(), ""),
                    Objects.toString(parameter.getValue(), ""));
        }
        return stock.chain(in);
    }

    private static @Nullable ParameterFilter stock(String simpleName) {
        return switch (simpleName) {
            case "ClassConstants" -> new ClassConstants();
            case "ConcatFilter" -> new ConcatFilter();
            case "EscapeUnicode" -> new EscapeUnicode();
            case "ExpandProperties" -> new ExpandProperties();
            case "FixCrLfFilter" -> new FixCrLfFilter();
            case "HeadFilter" -> new HeadFilter();
            case "LineContains" -> new LineContains();
            case "LineContainsRegExp" -> new LineContainsRegExp();
            case "PrefixLines" -> new PrefixLines();
            case "ReplaceTokens" -> new ReplaceTokens();
            case "SortFilter" -> new SortFilter();
            case "StripJavaComments" -> new StripJavaComments();
            case "StripLineBreaks" -> new StripLineBreaks();
            case "StripLineComments" -> new StripLineComments();
            case "SuffixLines" -> new SuffixLines();
            case "TabsToSpaces" -> new TabsToSpaces();
            case "TailFilter" -> new TailFilter();
            default -> null;
        };
    }

    private Reader custom(String name, Reader in) {
        List<java.nio.file.Path> entries = new ArrayList<>();
        classpath.forEach(path -> entries.addAll(path.toPaths()));
        Build build = getProject().getBuild();
        try {
            Class<?> type = (entries.isEmpty() ? build.getClassSpace() : build.getClassSpace(entries)).loadClass(name);
            if (!FilterReader.class.isAssignableFrom(type)) {
                throw new BuildException(name + " does not extend java.io.FilterReader", getLocation());
            }
            Reader filter = (Reader) type.getConstructor(Reader.class).newInstance(in);
            getProject().getDefinitions().introduce(filter);
            configure(filter);
            return filter;
        } catch (NoSuchMethodException e) {
            throw new BuildException(
                    name + " does not define a public constructor that takes in a Reader as its single argument.",
                    e,
                    getLocation());
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new BuildException(
                    "Cannot make the filter " + name + ": " + (e.getCause() == null ? e : e.getCause()),
                    e,
                    getLocation());
        }
    }

    /** Goes by method names, so that a filter compiled against Ant gets its parameters too. */
    private void configure(Reader filter) throws ReflectiveOperationException {
        for (Method method : filter.getClass().getMethods()) {
            Class<?> taken = method.getParameterCount() == 1 ? method.getParameterTypes()[0] : void.class;
            if (method.getName().equals("setParameters") && taken.isArray()) {
                method.invoke(filter, parametersAs(taken.getComponentType()));
            }
        }
    }

    private Object parametersAs(Class<?> type) throws ReflectiveOperationException {
        Object array = Array.newInstance(type, parameters.size());
        for (int i = 0; i < parameters.size(); i++) {
            Object copy = type.getConstructor().newInstance();
            type.getMethod("setName", String.class)
                    .invoke(copy, parameters.get(i).getName());
            type.getMethod("setType", String.class)
                    .invoke(copy, parameters.get(i).getType());
            type.getMethod("setValue", String.class)
                    .invoke(copy, parameters.get(i).getValue());
            Array.set(array, i, copy);
        }
        return array;
    }
}
