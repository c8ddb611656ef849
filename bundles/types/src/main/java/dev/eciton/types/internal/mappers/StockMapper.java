package dev.eciton.types.internal.mappers;

import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.mappers.FileNameMapper;

/** A mapper whose attributes may be wrong. Ant then maps nothing, or nonsense, so the build goes on with a warning. */
public abstract class StockMapper extends ProjectComponent implements FileNameMapper {
    private volatile boolean warned;

    final void warnOnce(String problem) {
        if (!warned) {
            warned = true;
            log(getLocation() + problem, Project.MSG_WARN);
        }
    }
}
