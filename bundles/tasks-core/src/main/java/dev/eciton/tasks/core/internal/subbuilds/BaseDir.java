package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * How a sub-build gets its base folder. With no folder here and none in a user property, its own file decides.
 *
 * @param forced the folder that the call names, which also holds for deeper calls that name none
 * @param preferred the folder to use unless a user property names one
 * @param isNative whether the file decides even against the user properties of the caller
 */
record BaseDir(@Nullable File forced, @Nullable File preferred, boolean isNative) {
    static BaseDir ofItsOwnFile() {
        return new BaseDir(null, null, true);
    }

    static BaseDir at(File folder) {
        return new BaseDir(folder, folder, false);
    }

    /** For a call that names no folder. */
    static BaseDir implied(Project caller, boolean inheritAll) {
        return new BaseDir(null, inheritAll ? caller.getBaseDir() : null, false);
    }

    void applyTo(Project child) {
        if (forced != null && !FileAccess.of(child).isDirectory(forced.toPath())) {
            throw new BuildException("The sub-build cannot run in " + forced
                    + (forced.exists() ? ": that is no folder" : ": that does not exist"));
        }
        if (preferred != null && (forced != null || child.getUserProperty(Inheritance.BASEDIR) == null)) {
            child.setBaseDir(preferred);
        }
    }
}
