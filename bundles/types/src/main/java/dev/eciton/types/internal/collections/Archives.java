package dev.eciton.types.internal.collections;

import dev.eciton.api.Doc;
import dev.eciton.types.ArchiveFileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.TarFileSet;
import dev.eciton.types.ZipFileSet;
import dev.eciton.types.resources.BaseResourceCollection;
import dev.eciton.types.resources.Union;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

@Doc("The entries of several zip and tar files.")
public final class Archives extends BaseResourceCollection {
    private final Union zips = new Union();
    private final Union tars = new Union();

    @Doc("The zip files.")
    public Union createZips() {
        checkChildrenAllowed();
        return zips;
    }

    @Doc("The tar files.")
    public Union createTars() {
        checkChildrenAllowed();
        return tars;
    }

    @Override
    protected List<Resource> collect() {
        List<Resource> entries = new ArrayList<>();
        for (Resource zip : zips) {
            entries.addAll(entriesOf(zip, new ZipFileSet()));
        }
        for (Resource tar : tars) {
            entries.addAll(entriesOf(tar, new TarFileSet()));
        }
        return entries;
    }

    private List<Resource> entriesOf(Resource archive, ArchiveFileSet set) {
        set.setProject(getProject());
        set.setSrcResource(archive);
        return set.toList();
    }

    @Override
    protected Collection<?> nestedElements() {
        return List.of(zips, tars);
    }
}
