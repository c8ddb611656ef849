package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import dev.eciton.types.mappers.FileNameMapper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Passes a name through the nested mappers in turn.")
public final class ChainedMapper extends ContainerMapper {
    @Override
    public String @Nullable [] mapFileName(String name) {
        List<String> names = List.of(name);
        for (FileNameMapper mapper : mappers()) {
            List<String> next = new ArrayList<>();
            for (String input : names) {
                collect(mapper, input, next);
            }
            names = next;
        }
        return result(names);
    }
}
