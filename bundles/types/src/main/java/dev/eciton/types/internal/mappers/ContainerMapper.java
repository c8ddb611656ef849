package dev.eciton.types.internal.mappers;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mapper that is made of others. */
public abstract class ContainerMapper implements FileNameMapper {
    private final List<FileNameMapper> mappers = new ArrayList<>();

    @Doc("A nested mapper.")
    public void add(FileNameMapper mapper) {
        if (mapper.equals(this) || (mapper instanceof ContainerMapper container && container.holds(this))) {
            throw new BuildException("A mapper cannot be nested in itself");
        }
        mappers.add(mapper);
    }

    @Doc("A nested mapper.")
    public void addConfiguredMapper(Mapper mapper) {
        add(StockMappers.toKeep(mapper.getImplementation(), mapper.getProject()));
    }

    private boolean holds(FileNameMapper other) {
        return mappers.stream()
                .anyMatch(mapper -> mapper.equals(other)
                        || (mapper instanceof ContainerMapper container && container.holds(other)));
    }

    final List<FileNameMapper> mappers() {
        return mappers;
    }

    static void collect(FileNameMapper mapper, String name, List<String> into) {
        String[] names = mapper.mapFileName(name);
        if (names != null) {
            Collections.addAll(into, names);
        }
    }

    static String @Nullable [] result(List<String> names) {
        return names.isEmpty() ? null : names.toArray(new String[0]);
    }
}
