package dev.eciton.tasks.files.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import org.jspecify.annotations.Nullable;

/** The one mapper that a task may hold, given either as {@code <mapper>} or as a mapper type. */
public final class MapperSlot {
    private @Nullable Mapper mapper;

    public Mapper create(Project project) {
        if (mapper != null) {
            throw new BuildException("Cannot define more than one mapper");
        }
        mapper = new Mapper(project);
        return mapper;
    }

    public @Nullable FileNameMapper implementation() {
        return mapper == null ? null : mapper.getImplementation();
    }
}
