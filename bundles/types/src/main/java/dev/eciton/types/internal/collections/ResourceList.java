package dev.eciton.types.internal.collections;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.internal.resources.UrlResource;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.BaseResourceCollection;
import dev.eciton.types.resources.FileResource;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("The files and URLs that the lines of other resources name.")
public final class ResourceList extends BaseResourceCollection {
    private final List<ResourceCollection> lists = new ArrayList<>();
    private final List<FilterChain> filters = new ArrayList<>();
    private @Nullable String encoding;
    private @Nullable File basedir;
    private boolean preserveDuplicates;

    @Doc("The encoding of the lists; by default the platform's.")
    public void setEncoding(String encoding) {
        checkAttributesAllowed();
        this.encoding = encoding;
    }

    @Doc("The folder that names are relative to.")
    public void setBasedir(File basedir) {
        checkAttributesAllowed();
        this.basedir = basedir;
    }

    @Doc("Whether a resource appears as often as it is named.")
    public void setPreserveDuplicates(boolean preserveDuplicates) {
        checkAttributesAllowed();
        this.preserveDuplicates = preserveDuplicates;
    }

    @Doc("The lists, with a name on each line.")
    public void add(ResourceCollection list) {
        checkChildrenAllowed();
        lists.add(list);
    }

    @Doc("Filters that the lists pass through.")
    public void addFilterChain(FilterChain chain) {
        checkChildrenAllowed();
        filters.add(chain);
    }

    @Override
    protected List<Resource> collect() {
        Collection<Resource> named = preserveDuplicates ? new ArrayList<>() : new LinkedHashSet<>();
        for (ResourceCollection collection : lists) {
            for (Resource list : collection) {
                read(list, named);
            }
        }
        return new ArrayList<>(named);
    }

    private void read(Resource list, Collection<Resource> into) {
        try (InputStream in = list.getInputStream();
                BufferedReader lines = new BufferedReader(
                        FilterChain.apply(filters, new InputStreamReader(in, FileUtils.charset(encoding))))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                into.add(parse(line));
            }
        } catch (IOException e) {
            throw new BuildException("Cannot read the list " + list.getName() + ": " + e, e, getLocation());
        }
    }

    private Resource parse(String line) {
        Object expanded = getProject().parseProperties(line);
        if (expanded instanceof Resource resource) {
            return resource;
        }
        String name = expanded.toString();
        if (name.contains(":")) {
            try {
                Resource resource = new UrlResource(new URL(name));
                resource.setProject(getProject());
                return resource;
            } catch (MalformedURLException e) {
                log(name + " is no URL, and is taken for a file", Project.MSG_DEBUG);
            }
        }
        FileResource file = basedir == null ? new FileResource(getProject(), name) : new FileResource(basedir, name);
        file.setProject(getProject());

        return file;
    }

    @Override
    protected boolean isCache() {
        return true;
    }

    @Override
    protected Collection<?> nestedElements() {
        return lists;
    }
}
