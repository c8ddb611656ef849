package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import dev.eciton.types.mappers.FileNameMapper;
import java.io.File;

@Doc("Gives each name without its folders.")
public final class FlattenMapper implements FileNameMapper {
    @Override
    public String[] mapFileName(String name) {
        return new String[] {new File(name).getName()};
    }
}
