package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.ZipFileSet;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a web application archive. */
@Doc("Creates or updates a web application archive.")
public final class War extends Jar {
    private static final String WEB_XML = "WEB-INF/web.xml";

    private @Nullable File webXml;
    private boolean needXmlFile = true;

    public War() {
        super("war");
    }

    @Doc("An old name of destfile.")
    public void setWarfile(File file) {
        setDestFile(file);
    }

    @Doc("The file to store as WEB-INF/web.xml.")
    public void setWebxml(File file) {
        webXml = file;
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

    @Override
    List<Member> members() {
        return Descriptor.place(
                WEB_XML,
                webXml,
                super.members(),
                (used, ignored) -> log(
                        "Warning: selected war files include a second " + WEB_XML
                                + " which will be ignored.\nThe duplicate entry is at " + ignored.resource()
                                + "\nThe file that will be used is " + used.resource(),
                        Project.MSG_WARN));
    }

    @Override
    void checkComplete(List<Member> members, boolean updating) {
        if (needXmlFile
                && !updating
                && members.stream().noneMatch(member -> member.name().equalsIgnoreCase(WEB_XML))) {
            throw new BuildException(
                    "No WEB-INF/web.xml file was added.\nIf this is your intent, set needxmlfile='false' ");
        }
    }
}
