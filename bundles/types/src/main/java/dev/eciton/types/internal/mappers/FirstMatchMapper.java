package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import dev.eciton.types.mappers.FileNameMapper;
import org.jspecify.annotations.Nullable;

@Doc("Gives the names of the first nested mapper that has any.")
public final class FirstMatchMapper extends ContainerMapper {
    @Override
    public String @Nullable [] mapFileName(String name) {
        for (FileNameMapper mapper : mappers()) {
            String[] names = mapper.mapFileName(name);
            if (names != null) {
                return names;
            }
        }
        return null;
    }
}
