package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.java.internal.Options;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class that writes the documentation, and its options. */
@Doc("The class that writes the documentation, and its options.")
public final class Doclet extends Taglet {
    private final List<Param> params = new ArrayList<>();

    /** An option of the doclet. */
    @Doc("An option of the doclet.")
    public static final class Param {
        private @Nullable String name;
        private @Nullable String value;

        @Doc("The option, such as -foo.")
        public void setName(String name) {
            this.name = name;
        }

        @Doc("Its value, if it takes one.")
        public void setValue(String value) {
            this.value = value;
        }
    }

    @Doc("An option of the doclet.")
    public Param createParam() {
        Param param = new Param();
        params.add(param);
        return param;
    }

    void addTo(Options options) {
        addTo(options, "-doclet");
        for (Param param : params) {
            if (param.name == null) {
                throw new BuildException("A doclet's <param> needs a name.");
            }
            options.add(param.name).joined("", param.value);
        }
    }
}
