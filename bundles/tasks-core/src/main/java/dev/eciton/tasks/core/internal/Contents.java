package dev.eciton.tasks.core.internal;

import dev.eciton.api.BuildException;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** Reads resources. */
public final class Contents {
    private Contents() {}

    /** The resources of some collections, in order. */
    public static List<Resource> all(List<? extends ResourceCollection> collections) {
        List<Resource> all = new ArrayList<>();
        for (ResourceCollection collection : collections) {
            all.addAll(collection.toList());
        }
        return all;
    }

    /** The file behind a resource, which must have one. */
    public static File fileOf(Resource resource) {
        FileProvider provider = resource.as(FileProvider.class);
        if (provider == null) {
            throw new BuildException(resource.toLongString() + " is not a file");
        }
        return provider.getFile();
    }

    public static byte[] bytes(Resource resource) throws IOException {
        try (InputStream in = resource.getInputStream()) {
            return in.readAllBytes();
        }
    }

    public static String filtered(String text, List<FilterChain> chains) throws IOException {
        if (chains.isEmpty() || text.isEmpty()) {
            return text;
        }
        try (Reader in = FilterChain.apply(chains, new StringReader(text))) {
            StringWriter out = new StringWriter();
            in.transferTo(out);
            return out.toString();
        }
    }

    public static boolean same(Resource first, Resource second, boolean asText) {
        try {
            return first.equals(second) ? !first.isDirectory() : ResourceUtils.contentEquals(first, second, asText);
        } catch (IOException e) {
            throw IoErrors.of("compare", first + " with " + second, e);
        }
    }
}
