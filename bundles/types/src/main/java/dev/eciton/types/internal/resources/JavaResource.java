package dev.eciton.types.internal.resources;

import dev.eciton.api.Doc;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.resources.URLProvider;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.jspecify.annotations.Nullable;

@Doc("A resource on a class path.")
public final class JavaResource extends ClasspathResource implements URLProvider {
    @Override
    public URL getURL() {
        return isReference()
                ? getCheckedRef(URLProvider.class).getURL()
                : required(find(), "Cannot find " + toLongString());
    }

    @Override
    @Nullable
    InputStream open() throws IOException {
        URL url = find();
        return url == null ? null : new UrlRequest(getProject()).send(url).body();
    }

    private @Nullable URL find() {
        for (Classes place : places()) {
            URL found = place.resources().apply(getName());
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
