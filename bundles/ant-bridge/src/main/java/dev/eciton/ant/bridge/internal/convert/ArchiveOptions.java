package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.types.ArchiveFileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.TarFileSet;
import dev.eciton.types.resources.FileResource;
import java.io.File;

/** Copies what a zip or tar file set has beyond a plain one. */
final class ArchiveOptions {
    private ArchiveOptions() {}

    static void copy(Converter converter, ArchiveFileSet from, org.apache.tools.ant.types.ArchiveFileSet to) {
        Resource archive = from.getSrcResource();
        if (archive != null) {
            to.setSrcResource(converter.asAnt(archive, org.apache.tools.ant.types.Resource.class));
        }
        to.setPrefix(from.getPrefix());
        to.setFullpath(from.getFullpath());
        to.setEncoding(from.getEncoding());
        if (from.hasFileModeBeenSet()) {
            to.integerSetFileMode(from.getFileMode());
        }
        if (from.hasDirModeBeenSet()) {
            to.integerSetDirMode(from.getDirMode());
        }
        if (from instanceof TarFileSet tar && to instanceof org.apache.tools.ant.types.TarFileSet copy) {
            when(tar.hasUserNameBeenSet(), () -> copy.setUserName(tar.getUserName()));
            when(tar.hasGroupBeenSet(), () -> copy.setGroup(tar.getGroup()));
            when(tar.hasUserIdBeenSet(), () -> copy.setUid(tar.getUid()));
            when(tar.hasGroupIdBeenSet(), () -> copy.setGid(tar.getGid()));
        }
    }

    static void copy(Converter converter, org.apache.tools.ant.types.ArchiveFileSet from, ArchiveFileSet to) {
        org.apache.tools.ant.Project project = converter.ant();
        File archive = from.getSrc(project);
        if (archive != null) {
            to.setSrcResource(new FileResource(converter.eciton(), archive));
        }
        when(!from.getPrefix(project).isEmpty(), () -> to.setPrefix(from.getPrefix(project)));
        when(!from.getFullpath(project).isEmpty(), () -> to.setFullpath(from.getFullpath(project)));
        when(from.getEncoding() != null, () -> to.setEncoding(from.getEncoding()));
        when(from.hasFileModeBeenSet(), () -> to.integerSetFileMode(from.getFileMode(project)));
        when(from.hasDirModeBeenSet(), () -> to.integerSetDirMode(from.getDirMode(project)));
        if (from instanceof org.apache.tools.ant.types.TarFileSet tar && to instanceof TarFileSet copy) {
            when(tar.hasUserNameBeenSet(), () -> copy.setUserName(tar.getUserName()));
            when(tar.hasGroupBeenSet(), () -> copy.setGroup(tar.getGroup()));
            when(tar.hasUserIdBeenSet(), () -> copy.setUid(tar.getUid()));
            when(tar.hasGroupIdBeenSet(), () -> copy.setGid(tar.getGid()));
        }
    }

    private static void when(boolean given, Runnable copy) {
        if (given) {
            copy.run();
        }
    }
}
