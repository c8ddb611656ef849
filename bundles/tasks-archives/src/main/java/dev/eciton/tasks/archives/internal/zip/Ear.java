package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.ZipFileSet;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an enterprise application archive. */
@Doc("Creates or updates an enterprise application archive.")
public final class Ear extends Jar {
    private static final String APPLICATION_XML = "META-INF/application.xml";

    private @Nullable File appXml;

    public Ear() {
        super("ear");
    }

    @Doc("An old name of destfile.")
    public void setEarfile(File file) {
        setDestFile(file);
    }

    @Doc("The file to store as META-INF/application.xml.")
    public void setAppxml(File file) {
        appXml = file;
    }

    @Doc("Modules for the top level of the archive.")
    public void addArchives(ZipFileSet files) {
        placeBelow("", files);
    }

    @Override
    List<Member> members() {
        return Descriptor.place(
                APPLICATION_XML,
                appXml,
                super.members(),
                (used, ignored) -> log(
                        "Warning: selected ear files include a " + APPLICATION_XML
                                + " which will be ignored (please use appxml attribute to ear task)",
                        Project.MSG_WARN));
    }

    @Override
    void checkComplete(List<Member> members, boolean updating) {
        if (appXml == null && !updating) {
            throw new BuildException("appxml attribute is required");
        }
    }
}
