package dev.eciton.types.options;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one mapper of an element that takes either {@code <mapper>} or a mapper by its own name. */
public final class MapperOption {
    private @Nullable Mapper element;
    private @Nullable FileNameMapper mapper;

    /** Takes a new {@code <mapper>}, and gives it to be filled. */
    public Mapper create(Project project) {
        Mapper created = new Mapper(project);
        add(created);
        return created;
    }

    public void add(Mapper given) {
        refuseSecond();
        element = given;
    }

    public void add(FileNameMapper given) {
        refuseSecond();
        mapper = given;
    }

    private void refuseSecond() {
        if (isGiven()) {
            throw new BuildException("This element has more than one mapper")
                    .withHint("Put them inside one <chainedmapper>, <compositemapper> or <firstmatchmapper>.");
        }
    }

    public boolean isGiven() {
        return element != null || mapper != null;
    }

    /** The mapper, or null if none is given. Take it once, and use it for all names. */
    public @Nullable FileNameMapper implementation() {
        return element != null ? element.getImplementation() : mapper;
    }

    public FileNameMapper orElse(FileNameMapper fallback) {
        return Objects.requireNonNullElse(implementation(), fallback);
    }
}
