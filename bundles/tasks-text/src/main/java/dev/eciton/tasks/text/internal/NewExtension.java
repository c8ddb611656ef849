package dev.eciton.tasks.text.internal;

import dev.eciton.types.mappers.FileNameMapper;
import java.io.File;

/** Gives a name another extension, or one if it has none. */
public record NewExtension(String extension) implements FileNameMapper {
    @Override
    public String[] mapFileName(String name) {
        int dot = name.lastIndexOf('.');
        return new String[] {(dot > name.lastIndexOf(File.separatorChar) ? name.substring(0, dot) : name) + extension};
    }
}
