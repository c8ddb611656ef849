package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import dev.eciton.types.mappers.FileNameMapper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Gives the names of all nested mappers.")
public final class CompositeMapper extends ContainerMapper {
    @Override
    public String @Nullable [] mapFileName(String name) {
        List<String> names = new ArrayList<>();
        for (FileNameMapper mapper : mappers()) {
            collect(mapper, name, names);
        }
        return result(names);
    }
}
