package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.java.internal.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Packages that share a table on the overview page. */
@Doc("Packages that share a table on the overview page.")
public final class Group {
    private final List<Name> packages = new ArrayList<>();
    private @Nullable Supplier<String> title;

    @Doc("The table's heading.")
    public void setTitle(String text) {
        title = () -> text;
    }

    @Doc("The table's heading, as text.")
    public void addTitle(Html text) {
        title = text::expanded;
    }

    @Doc("The packages, separated by colons or commas.")
    public void setPackages(String names) {
        packages.addAll(Name.split(names));
    }

    @Doc("A package.")
    public void addPackage(Name name) {
        packages.add(name);
    }

    void addTo(Options options) {
        if (title == null || packages.isEmpty()) {
            throw new BuildException("A <group> needs both a title and packages.");
        }
        options.add("-group", title.get(), Name.join(":", packages));
    }
}
