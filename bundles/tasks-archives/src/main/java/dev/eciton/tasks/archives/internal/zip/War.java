package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.ZipFileSet;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes a web application archive. */
@Doc("Creates or updates a web application archive.")
public final class War extends Jar {
    private static final String WEB_XML = "WEB-INF/web.xml";

    private boolean needXmlFile = true;

    public War() {
        super("war");
    }

    @Doc("An old name of destfile.")
    public void setWarfile(File file) {
        setDestFile(file);
    }

    @Doc("The file to store as WEB-INF/web.xml, unless basedir has one.")
    public void setWebxml(File file) {
        addDescriptor(WEB_XML, file);
    }

    @Doc("Whether a new archive must have a web.xml; true by default.")
    public void setNeedxmlfile(boolean needed) {
        needXmlFile = needed;
    }

    @Doc("Files for WEB-INF/lib.")
    public void addLib(ZipFileSet files) {
        placeBelow("WEB-INF/lib/", files);
    }

    @Doc("Files for WEB-INF/classes.")
    public void addClasses(ZipFileSet files) {
        placeBelow("WEB-INF/classes/", files);
    }

    @Doc("Files for WEB-INF.")
    public void addWebinf(ZipFileSet files) {
        placeBelow("WEB-INF/", files);
    }

    /** The first descriptor counts. */
    @Override
    List<Member> members() {
        List<Member> members = new ArrayList<>();
        Member used = null;
        for (Member member : super.members()) {
            if (!member.name().equalsIgnoreCase(WEB_XML)) {
                members.add(member);
            } else if (used == null) {
                members.add(member);
                used = member;
            } else if (member.file() == null || !Objects.equals(member.file(), used.file())) {
                log(
                        "Warning: selected war files include a second " + WEB_XML
                                + " which will be ignored.\nThe duplicate entry is at " + member.resource()
                                + "\nThe file that will be used is " + used.resource(),
                        Project.MSG_WARN);
            }
        }
        return members;
    }

    @Override
    void checkComplete(List<Member> members) {
        if (needXmlFile && members.stream().noneMatch(member -> member.name().equalsIgnoreCase(WEB_XML))) {
            throw new BuildException("The war would have no " + WEB_XML)
                    .withHint("Name one with webxml, or set needxmlfile=\"false\".");
        }
    }
}
