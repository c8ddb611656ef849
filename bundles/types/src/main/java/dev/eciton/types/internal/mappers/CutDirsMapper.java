package dev.eciton.types.internal.mappers;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.mappers.FileNameMapper;
import java.io.File;
import org.jspecify.annotations.Nullable;

@Doc("Drops a number of leading folders from each name.")
public final class CutDirsMapper implements FileNameMapper {
    private int dirs;

    @Doc("How many folders to drop.")
    public void setDirs(int dirs) {
        this.dirs = dirs;
    }

    @Override
    public String @Nullable [] mapFileName(String name) {
        if (dirs <= 0) {
            throw new BuildException("<cutdirsmapper> needs dirs of 1 or more");
        }
        String path = FileUtils.toNativeSlashes(name);
        int start = 0;
        for (int dropped = 0; dropped < dirs; dropped++) {
            start = path.indexOf(File.separatorChar, start) + 1;
            if (start == 0) {
                return null;
            }
        }
        return new String[] {name.substring(start)};
    }
}
