package dev.eciton.types.internal.collections;

import dev.eciton.api.Doc;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.runs.Kept;
import dev.eciton.types.internal.text.PathText;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Doc("The files or folders below several folders that the same patterns and selectors choose.")
public final class MultiRootFileSet extends RootlessFileSet {
    private final List<File> roots = new ArrayList<>();
    private SetType type = SetType.file;
    private boolean cache = true;
    private volatile @Nullable Kept<List<Resource>> cached;

    @Doc("Whether the first result is kept for later uses; by default it is.")
    public void setCache(boolean cache) {
        checkAttributesAllowed();
        this.cache = cache;
    }

    @Doc("The folders, separated by commas.")
    public void setBaseDirs(String folders) {
        checkAttributesAllowed();
        for (String folder : PathText.words(folders, ",")) {
            roots.add(getProject().resolveFile(folder));
        }
    }

    @Doc("One of the folders.")
    public void addConfiguredBaseDir(FileResource folder) {
        checkChildrenAllowed();
        roots.add(folder.getFile());
    }

    @Doc("Whether to take files, folders or both; by default files.")
    public void setType(SetType type) {
        checkAttributesAllowed();
        this.type = type;
    }

    @Override
    List<Resource> collect() {
        List<Resource> kept = Kept.valueOf(cached);
        if (kept != null) {
            return kept;
        }
        Set<Resource> found = new LinkedHashSet<>();
        for (File root : roots) {
            DirectoryScanner scanner = new DirectoryScanner(getProject());
            setupDirectoryScanner(scanner, getProject());
            scanner.setBasedir(root);
            scanner.scan();
            found.addAll(type == SetType.dir ? List.of() : scanner.getIncludedFileResources());
            found.addAll(type == SetType.file ? List.of() : scanner.getIncludedDirectoryResources());
        }
        if (cache) {
            cached = new Kept<>(
                    getProject(),
                    found.stream()
                            .<Resource>map(file -> ((FileResource) file).live())
                            .toList());
        }
        return List.copyOf(found);
    }

    /** What to take. */
    public enum SetType {
        file,
        dir,
        both
    }
}
