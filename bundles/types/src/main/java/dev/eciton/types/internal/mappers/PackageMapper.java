package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import java.io.File;

@Doc("Maps as globmapper does, and turns the slashes that the star matches into dots.")
public final class PackageMapper extends GlobMapper {
    @Override
    String convert(String matched) {
        return withSlashes(matched).replace('/', '.').replace(File.separatorChar, '.');
    }
}
