package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.io.Lines;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Sorts the lines.")
public final class SortFilter extends ParameterFilter {
    private @Nullable Comparator<? super String> comparator;
    private boolean reverse;

    @Doc("Sorts downwards. It has no effect beside a comparator.")
    public void setReverse(boolean reverse) {
        this.reverse = reverse;
    }

    @Doc("The order of the lines, as a reference.")
    public void setComparator(Comparator<? super String> comparator) {
        this.comparator = comparator;
    }

    @Doc("The order of the lines.")
    public void add(Comparator<? super String> order) {
        if (comparator != null) {
            throw new BuildException("<sortfilter> has a second comparator, and takes only one");
        }
        comparator = order;
    }

    @Override
    @SuppressWarnings("unchecked") // the build file promises a comparator of strings
    void accept(String type, String name, String value) {
        if (name.equals("reverse")) {
            reverse = Project.toBoolean(value);
        } else if (name.equals("comparator")) {
            try {
                comparator = (Comparator<String>) getProject()
                        .getBuild()
                        .getClassSpace()
                        .loadClass(value)
                        .getConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException | ClassCastException e) {
                throw new BuildException("Cannot make a java.util.Comparator of " + value + ": " + e, e);
            }
        }
    }

    @Override
    public Reader chain(Reader in) {
        if (comparator != null) {
            getProject()
                    .getBuild()
                    .getRecorder()
                    .incomplete("sorts with " + comparator.getClass().getName());
        }
        Comparator<String> natural = reverse ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return PieceReader.whole(in, text -> {
            List<String> all = new ArrayList<>();
            Lines lines = new Lines(new StringReader(text));
            for (String line = lines.next(); line != null; line = lines.next()) {
                all.add(line);
            }
            all.sort(comparator == null ? natural : comparator);
            return String.join("", all);
        });
    }
}
