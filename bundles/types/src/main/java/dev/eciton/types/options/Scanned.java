package dev.eciton.types.options;

import dev.eciton.api.Project;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What a scan of a folder has included, under the names that the files really have, backslashes and all. */
public final class Scanned {
    private Scanned() {}

    public static List<Resource> files(DirectoryScanner scan, Project project) {
        String[] names = scan.getIncludedFiles();
        return hasBackslash(names) ? byName(names, scan, project) : scan.getIncludedFileResources();
    }

    public static List<Resource> folders(DirectoryScanner scan, Project project) {
        String[] names = scan.getIncludedDirectories();
        return hasBackslash(names) ? byName(names, scan, project) : scan.getIncludedDirectoryResources();
    }

    private static boolean hasBackslash(String[] names) {
        for (String name : names) {
            if (File.separatorChar == '/' && name.indexOf('\\') >= 0) {
                return true;
            }
        }
        return false;
    }

    private static List<Resource> byName(String[] names, DirectoryScanner scan, Project project) {
        List<Resource> resources = new ArrayList<>();
        for (String name : names) {
            Resource resource = new FileResource(Objects.requireNonNull(scan.getBasedir()), name, null);
            resource.setProject(project);
            resources.add(resource);
        }
        return resources;
    }
}
