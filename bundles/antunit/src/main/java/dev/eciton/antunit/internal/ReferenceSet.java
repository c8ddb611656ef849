package dev.eciton.antunit.internal;

import dev.eciton.antunit.internal.assertions.TextAssertions;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.mappers.Mapper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** References that the tests receive from the calling build. */
@Doc("References to pass to the tests.")
public final class ReferenceSet {
    private final List<Selection> selections = new ArrayList<>();
    private @Nullable Mapper mapper;

    @Doc("References to pass.")
    public void addReference(Selection selection) {
        selections.add(selection);
    }

    @Doc("Gives the ids that the references have in the tests.")
    public void addMapper(Mapper names) {
        if (mapper != null) {
            throw new BuildException("<referenceset> holds more than one mapper: join them with <chainedmapper>");
        }
        mapper = names;
    }

    void copy(Project from, Project to) {
        for (Selection selection : selections) {
            for (String id : selection.idsIn(from)) {
                Object value = new Reference(from, id).getReferencedObject();
                if (selection.toRefid != null) {
                    to.addReference(selection.toRefid, value);
                } else {
                    String[] mapped =
                            mapper == null ? null : mapper.getImplementation().mapFileName(id);
                    to.addReference(mapped == null || mapped.length == 0 ? id : mapped[0], value);
                }
            }
        }
    }

    /** One reference by its id, or several by a pattern. */
    @Doc("Selects references by id or by pattern.")
    public static final class Selection {
        private @Nullable String refid;
        private @Nullable String regex;
        private @Nullable String toRefid;

        @Doc("The id in the calling build.")
        public void setRefid(String id) {
            refid = id;
        }

        @Doc("A regular expression that the ids contain.")
        public void setRegex(String pattern) {
            regex = pattern;
        }

        @Doc("The id in the tests.")
        public void setToRefid(String id) {
            toRefid = id;
        }

        private List<String> idsIn(Project project) {
            if (refid != null && regex == null) {
                return List.of(refid);
            }
            if (refid != null || regex == null) {
                throw new BuildException("A reference needs either refid or regex.");
            }
            return project.getReferences().keySet().stream()
                    .filter(TextAssertions.compile(regex, 0).asPredicate())
                    .toList();
        }
    }
}
