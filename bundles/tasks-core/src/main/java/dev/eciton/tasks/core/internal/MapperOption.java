package dev.eciton.tasks.core.internal;

import dev.eciton.api.BuildException;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one mapper of an element that takes either {@code <mapper>} or a mapper by its own name. */
public final class MapperOption {
    private @Nullable Supplier<FileNameMapper> given;

    public void add(FileNameMapper mapper) {
        set(() -> mapper);
    }

    public void add(Mapper mapper) {
        set(mapper::getImplementation);
    }

    private void set(Supplier<FileNameMapper> mapper) {
        if (given != null) {
            throw new BuildException("Cannot define more than one mapper");
        }
        given = mapper;
    }

    public boolean isGiven() {
        return given != null;
    }

    public FileNameMapper orElse(FileNameMapper fallback) {
        return given == null ? fallback : given.get();
    }
}
