package dev.eciton.types.internal.collections;

import dev.eciton.api.Doc;
import dev.eciton.types.DefaultExcludes;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("The files and folders that absolute patterns and selectors choose.")
public final class AbsoluteFiles extends RootlessFileSet {
    @Override
    List<Resource> collect() {
        List<Resource> found = new ArrayList<>();
        for (File root : File.listRoots()) {
            List<String> includes = below(root, mergeIncludes(getProject()), false);
            if (!includes.isEmpty()) {

                DirectoryScanner scanner = scan(root, includes);
                select(root, scanner.getIncludedFileResources(), found);
                select(root, scanner.getIncludedDirectoryResources(), found);
            }
        }
        return found;
    }

    private DirectoryScanner scan(File root, List<String> includes) {
        DirectoryScanner scanner = new DirectoryScanner(getProject());
        setupDirectoryScanner(scanner, getProject());
        scanner.setBasedir(root);
        scanner.setSelectors(null);
        scanner.setIncludes(includes.toArray(new String[0]));
        scanner.setExcludes(below(root, mergeExcludes(getProject()), true).toArray(new String[0]));
        if (getDefaultexcludes()) {
            scanner.addExcludes(DefaultExcludes.of(getProject()).list().toArray(new String[0]));
        }
        scanner.scan();
        return scanner;
    }

    private void select(File root, List<Resource> candidates, List<Resource> into) {
        List<FileSelector> selectors = List.of(getSelectors(getProject()));
        for (Resource candidate : candidates) {
            File file = ((FileProvider) candidate).getFile();
            if (selectors.stream().allMatch(selector -> selector.isSelected(root, file.getPath(), file))) {
                into.add(new FileResource(getProject(), file));
            }
        }
    }

    /** The patterns that start at a root, without it; and, if asked for, those that start anywhere. */
    private static List<String> below(File root, String @Nullable [] patterns, boolean anywhere) {
        List<String> relative = new ArrayList<>();
        String start = root.getPath();
        for (String pattern : patterns == null ? new String[0] : patterns) {
            if (FileUtils.toNativeSlashes(pattern).regionMatches(true, 0, start, 0, start.length())) {
                relative.add(pattern.substring(start.length()).replaceFirst("^[/\\\\]+", ""));
            } else if (anywhere && pattern.startsWith("**")) {
                relative.add(pattern);
            }
        }
        return relative;
    }

    @Override
    protected String getDataTypeName() {
        return "files";
    }
}
