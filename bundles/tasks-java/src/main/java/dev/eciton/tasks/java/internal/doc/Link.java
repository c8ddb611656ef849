package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Other documentation to link to. */
@Doc("Other documentation to link to.")
public final class Link {
    private String href = "";
    private @Nullable File packagelistLoc;
    private @Nullable URL packagelistUrl;
    private boolean offline;
    private boolean resolveLink;

    @Doc("The documentation's URL, or a relative name.")
    public void setHref(String href) {
        this.href = href;
    }

    @Doc("Whether its list of packages is read from packagelistloc or packagelisturl.")
    public void setOffline(boolean offline) {
        this.offline = offline;
    }

    @Doc("The folder that holds its package-list or element-list.")
    public void setPackagelistLoc(File packagelistLoc) {
        this.packagelistLoc = packagelistLoc;
    }

    @Doc("The URL of the folder that holds its list of packages.")
    public void setPackagelistURL(URL packagelistUrl) {
        this.packagelistUrl = packagelistUrl;
    }

    @Doc("Whether an href that exists below the base folder is made absolute.")
    public void setResolveLink(boolean resolveLink) {
        this.resolveLink = resolveLink;
    }

    void addTo(Options options, Task task) {
        if (href.isEmpty()) {
            task.log("A <link> without href is left out.", Project.MSG_VERBOSE);
            return;
        }
        FileAccess files = FileAccess.of(task.getProject());
        File local = resolveLink ? task.getProject().resolveFile(href) : null;
        String address =
                local != null && files.exists(local.toPath()) ? local.toURI().toString() : href;
        if (!offline) {
            options.add("-link", address);
        } else if (packagelistLoc != null && files.exists(new File(packagelistLoc, "package-list").toPath())) {
            options.add("-linkoffline", address, packagelistLoc.toURI().toString());
        } else if (packagelistUrl != null) {
            options.add("-linkoffline", address, packagelistUrl.toExternalForm());
        } else if (packagelistLoc != null) {
            task.log(
                    "The link " + href + " is left out: " + packagelistLoc + " has no package-list.",
                    Project.MSG_VERBOSE);
        } else {
            throw new BuildException("The offline link " + href + " needs packagelistloc or packagelisturl.");
        }
    }
}
