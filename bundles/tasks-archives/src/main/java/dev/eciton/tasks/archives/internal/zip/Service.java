package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.archives.internal.Member;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The providers of one service, for {@link java.util.ServiceLoader}. */
@Doc("A file in META-INF/services.")
public final class Service extends ProjectComponent {
    private final List<Provider> providers = new ArrayList<>();
    private @Nullable String type;

    @Doc("The name of the service's interface.")
    public void setType(String name) {
        type = name;
    }

    @Doc("The name of a class that provides the service.")
    public void setProvider(String className) {
        Provider provider = new Provider();
        provider.setClassName(className);
        providers.add(provider);
    }

    @Doc("A class that provides the service.")
    public void addProvider(Provider provider) {
        providers.add(provider);
    }

    Member toMember() {
        if (type == null || type.isEmpty()) {
            throw new BuildException("<service> needs the attribute \"type\"", getLocation());
        }
        if (providers.isEmpty()) {
            throw new BuildException(
                    "The service " + type + " needs a provider, as an attribute or an element", getLocation());
        }
        List<String> lines = new ArrayList<>();
        for (Provider provider : providers) {
            if (provider.className == null) {
                throw new BuildException("<provider> needs the attribute \"classname\"", getLocation());
            }
            lines.add(provider.className);
        }
        return Generated.member(
                "META-INF/services/" + type, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    @Doc("A class that provides a service.")
    public static final class Provider {
        private @Nullable String className;

        @Doc("The name of the class.")
        public void setClassName(String name) {
            className = name;
        }
    }
}
