package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.ZipFileSet;
import java.io.File;
import java.util.ArrayList;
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
        addDescriptor(APPLICATION_XML, file);
    }

    @Doc("Modules for the top level of the archive. As in Ant, their names start with a slash.")
    public void addArchives(ZipFileSet files) {
        placeBelow("/", files);
    }

    /** Only the file of {@code appxml} counts as the descriptor. */
    @Override
    List<Member> members() {
        List<Member> members = new ArrayList<>();
        boolean described = false;
        for (Member member : super.members()) {
            if (!member.name().equalsIgnoreCase(APPLICATION_XML)) {
                members.add(member);
            } else if (!described && appXml != null && appXml.equals(member.file())) {
                members.add(member);
                described = true;
            } else {
                log(
                        "Warning: selected ear files include a " + APPLICATION_XML
                                + " which will be ignored (please use appxml attribute to ear task)",
                        Project.MSG_WARN);
            }
        }
        return members;
    }

    @Override
    void checkComplete(List<Member> members) {
        if (appXml == null) {
            throw new BuildException("A new ear needs the attribute \"appxml\"");
        }
    }
}
