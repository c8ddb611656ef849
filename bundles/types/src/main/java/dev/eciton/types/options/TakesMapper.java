package dev.eciton.types.options;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;

/** The nested elements of whatever takes one mapper. */
public interface TakesMapper {
    Project getProject();

    /** Where the mapper is kept. */
    MapperOption mapperOption();

    @Doc("Gives the name of each target from that of its source.")
    default Mapper createMapper() {
        return mapperOption().create(getProject());
    }

    @Doc("A mapper type, in place of <mapper>.")
    default void add(FileNameMapper mapper) {
        mapperOption().add(mapper);
    }
}
