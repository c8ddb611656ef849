package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.types.DataType;
import dev.eciton.types.Parameter;
import dev.eciton.types.Path;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.options.ClassPathOption;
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

    private final List<Parameter> parameters = new ArrayList<>();
    private final ClassPathOption classpath = new ClassPathOption();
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
        ParameterFilter stock = stock(name);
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

    private static @Nullable ParameterFilter stock(String className) {
        return switch (className) {
            case "org.apache.tools.ant.filters.ClassConstants" -> new ClassConstants();
            case "org.apache.tools.ant.filters.ConcatFilter" -> new ConcatFilter();
            case "org.apache.tools.ant.filters.EscapeUnicode" -> new EscapeUnicode();
            case "org.apache.tools.ant.filters.ExpandProperties" -> new ExpandProperties();
            case "org.apache.tools.ant.filters.FixCrLfFilter" -> new FixCrLfFilter();
            case "org.apache.tools.ant.filters.HeadFilter" -> new HeadFilter();
            case "org.apache.tools.ant.filters.LineContains" -> new LineContains();
            case "org.apache.tools.ant.filters.LineContainsRegExp" -> new LineContainsRegExp();
            case "org.apache.tools.ant.filters.PrefixLines" -> new PrefixLines();
            case "org.apache.tools.ant.filters.ReplaceTokens" -> new ReplaceTokens();
            case "org.apache.tools.ant.filters.SortFilter" -> new SortFilter();
            case "org.apache.tools.ant.filters.StripJavaComments" -> new StripJavaComments();
            case "org.apache.tools.ant.filters.StripLineBreaks" -> new StripLineBreaks();
            case "org.apache.tools.ant.filters.StripLineComments" -> new StripLineComments();
            case "org.apache.tools.ant.filters.SuffixLines" -> new SuffixLines();
            case "org.apache.tools.ant.filters.TabsToSpaces" -> new TabsToSpaces();
            case "org.apache.tools.ant.filters.TailFilter" -> new TailFilter();
            default -> null;
        };
    }

    private Reader custom(String name, Reader in) {
        getProject().getBuild().getRecorder().incomplete("runs the filter " + name);
        try {
            Class<?> type = classpath.classes(getProject()).loadClass(name);
            if (!FilterReader.class.isAssignableFrom(type)) {
                throw new BuildException("The filter " + name + " must be a java.io.FilterReader", getLocation());
            }
            Reader filter = (Reader) type.getConstructor(Reader.class).newInstance(in);
            getProject().getDefinitions().introduce(filter);
            configure(filter);
            return filter;
        } catch (NoSuchMethodException e) {
            throw new BuildException(
                    "The filter " + name + " needs a public constructor that takes just a java.io.Reader",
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
