package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import dev.eciton.types.mappers.FileNameMapper;

@Doc("Gives each name as it is.")
public final class IdentityMapper implements FileNameMapper {
    @Override
    public String[] mapFileName(String name) {
        return new String[] {name};
    }
}
