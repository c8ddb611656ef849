package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.types.PropertySet;
import java.io.Reader;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("Expands the properties in the text.")
public final class ExpandProperties extends ParameterFilter {
    private @Nullable PropertySet properties;

    @Doc("The properties to expand, instead of all.")
    public void add(PropertySet set) {
        if (properties != null) {
            throw new BuildException("<expandproperties> has more than one propertyset")
                    .withHint("Nest them in one <propertyset>.");
        }
        properties = set;
    }

    @Override
    public Reader chain(Reader in) {
        if (properties == null) {
            return PieceReader.whole(in, getProject()::replaceProperties);
        }
        Map<String, String> values = properties.toMap();
        return PieceReader.whole(
                in, text -> getProject().replaceProperties(text, name -> values.getOrDefault(name, "${" + name + "}")));
    }
}
