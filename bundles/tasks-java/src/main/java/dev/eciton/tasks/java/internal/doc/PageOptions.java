package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.java.internal.Options;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The attributes and elements of {@code <javadoc>} that shape the pages. */
public abstract class PageOptions extends DocumentedSources {
    private final Set<String> flags = new LinkedHashSet<>();
    private final Map<String, Supplier<String>> values = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final List<Object> tags = new ArrayList<>();
    private @Nullable String noqualifier;
    private @Nullable String excludeDocFilesSubDir;
    private boolean author = true;
    private boolean version = true;
    private boolean linksource;
    private boolean docFilesSubDirs;

    final void flag(String option, boolean on) {
        if (on) {
            flags.add(option);
        }
    }

    final void value(String option, Object value) {
        values.put(option, value::toString);
    }

    @Doc("Whether @author paragraphs are shown; by default they are.")
    public void setAuthor(boolean author) {
        this.author = author;
    }

    @Doc("Whether @version paragraphs are shown; by default they are.")
    public void setVersion(boolean version) {
        this.version = version;
    }

    @Doc("Whether the pages link to the sources.")
    public void setLinksource(boolean linksource) {
        this.linksource = linksource;
    }

    @Doc("The packages whose names are left off class names, separated by colons, or all.")
    public void setNoqualifier(String noqualifier) {
        this.noqualifier = noqualifier;
    }

    @Doc("Whether the folders below doc-files are copied too.")
    public void setDocFilesSubDirs(boolean docFilesSubDirs) {
        this.docFilesSubDirs = docFilesSubDirs;
    }

    @Doc("The folders below doc-files to leave out, separated by colons.")
    public void setExcludeDocFilesSubDir(String excludeDocFilesSubDir) {
        this.excludeDocFilesSubDir = excludeDocFilesSubDir;
    }

    @Doc("Whether to write the pages that show where classes are used.")
    public void setUse(boolean on) {
        flag("-use", on);
    }

    @Doc("Whether the index has a page for each letter.")
    public void setSplitindex(boolean on) {
        flag("-splitindex", on);
    }

    @Doc("Whether to leave out what is deprecated.")
    public void setNodeprecated(boolean on) {
        flag("-nodeprecated", on);
    }

    @Doc("Whether to leave out the list of what is deprecated.")
    public void setNodeprecatedlist(boolean on) {
        flag("-nodeprecatedlist", on);
    }

    @Doc("Whether to leave out the class hierarchy.")
    public void setNotree(boolean on) {
        flag("-notree", on);
    }

    @Doc("Whether to leave out the index.")
    public void setNoindex(boolean on) {
        flag("-noindex", on);
    }

    @Doc("Whether to leave out the link to the help.")
    public void setNohelp(boolean on) {
        flag("-nohelp", on);
    }

    @Doc("Whether to leave out the navigation bar.")
    public void setNonavbar(boolean on) {
        flag("-nonavbar", on);
    }

    @Doc("Whether to warn of missing @serial tags.")
    public void setSerialwarn(boolean on) {
        flag("-serialwarn", on);
    }

    @Doc("The HTML file with the text of the overview.")
    public void setOverview(File value) {
        value("-overview", value);
    }

    @Doc("The style sheet for the pages.")
    public void setStylesheetfile(File value) {
        value("-stylesheetfile", value);
    }

    @Doc("The HTML file with the help.")
    public void setHelpfile(File value) {
        value("-helpfile", value);
    }

    @Doc("The title of the browser's window.")
    public void setWindowtitle(String value) {
        value("-windowtitle", value);
    }

    @Doc("The encoding of the pages.")
    public void setDocencoding(String value) {
        value("-docencoding", value);
    }

    @Doc("The encoding that the pages declare.")
    public void setCharset(String value) {
        value("-charset", value);
    }

    @Doc("The heading of the first page, in HTML.")
    public void setDoctitle(String value) {
        value("-doctitle", value);
    }

    @Doc("The heading of the first page, in HTML.")
    public void addDoctitle(Html text) {
        values.put("-doctitle", text::expanded);
    }

    @Doc("The header of each page, in HTML.")
    public void setHeader(String value) {
        value("-header", value);
    }

    @Doc("The header of each page, in HTML.")
    public void addHeader(Html text) {
        values.put("-header", text::expanded);
    }

    @Doc("The footer of each page, in HTML.")
    public void setFooter(String value) {
        value("-footer", value);
    }

    @Doc("The footer of each page, in HTML.")
    public void addFooter(Html text) {
        values.put("-footer", text::expanded);
    }

    @Doc("The text at the bottom of each page, in HTML.")
    public void setBottom(String value) {
        value("-bottom", value);
    }

    @Doc("The text at the bottom of each page, in HTML.")
    public void addBottom(Html text) {
        values.put("-bottom", text::expanded);
    }

    @Doc("The URL of other documentation to link to.")
    public void setLink(String href) {
        createLink().setHref(href);
    }

    @Doc("The URL of other documentation to link to, a space, and the folder with its list of packages.")
    public void setLinkoffline(String both) {
        String[] words = both.trim().split(" +", 2);
        if (words.length != 2) {
            throw new BuildException(
                    "linkoffline=\"" + both + "\" needs a URL, a space, and the folder with its package-list.");
        }
        Link link = createLink();
        link.setOffline(true);
        link.setHref(words[0]);
        link.setPackagelistLoc(getProject().resolveFile(words[1]));
    }

    @Doc("Other documentation to link to.")
    public Link createLink() {
        Link link = new Link();
        links.add(link);
        return link;
    }

    @Doc("Groups for the overview page, separated by commas: each a title, a space, and packages separated by colons.")
    public void setGroup(String list) {
        for (Name entry : Name.split(list)) {
            String[] words = entry.toString().split(" +", 2);
            Group group = createGroup();
            group.setTitle(words[0]);
            group.setPackages(words.length == 2 ? words[1] : "");
        }
    }

    @Doc("Packages that share a table on the overview page.")
    public Group createGroup() {
        Group group = new Group();
        groups.add(group);
        return group;
    }

    @Doc("A custom tag.")
    public Tag createTag() {
        Tag tag = new Tag();
        tags.add(tag);
        return tag;
    }

    @Doc("A class that handles a custom tag.")
    public void addTaglet(Taglet taglet) {
        tags.add(taglet);
    }

    final void addPageOptions(Options options, boolean standardDoclet) throws IOException {
        options.addAll(flags);
        values.forEach((option, value) -> options.add(option, value.get()));
        if (standardDoclet) {
            options.flag("-version", version)
                    .flag("-author", author)
                    .flag("-linksource", linksource)
                    .value("-noqualifier", noqualifier);
        }
        links.forEach(link -> link.addTo(options, this));
        groups.forEach(group -> group.addTo(options));
        if (docFilesSubDirs) {
            options.add("-docfilessubdirs").value("-excludedocfilessubdir", excludeDocFilesSubDir);
        }
        for (Object entry : tags) {
            if (entry instanceof Tag tag) {
                tag.addTo(options);
            } else {
                ((Taglet) entry).addTo(options, "-taglet");
            }
        }
    }
}
