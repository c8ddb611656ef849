package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import java.io.File;

@Doc("Maps as globmapper does, and turns the dots that the star matches into slashes.")
public final class UnpackageMapper extends GlobMapper {
    @Override
    String convert(String matched) {
        return matched.replace('.', File.separatorChar);
    }
}
