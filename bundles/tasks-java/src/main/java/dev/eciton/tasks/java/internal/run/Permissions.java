package dev.eciton.tasks.java.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Location;
import java.util.ArrayList;
import java.util.List;

/** What an unforked program may do. There is no security manager, so anything less than all is refused. */
@Doc("What an unforked program may do. Only a grant of java.security.AllPermission can be honoured.")
public final class Permissions {
    private final List<Permission> granted = new ArrayList<>();
    private final List<Permission> revoked = new ArrayList<>();

    /** One permission. */
    @Doc("A permission.")
    public static final class Permission {
        private String className = "";
        private String name = "";
        private String actions = "";

        @Doc("The permission's class.")
        public void setClass(String className) {
            this.className = className;
        }

        @Doc("The permission's name.")
        public void setName(String name) {
            this.name = name;
        }

        @Doc("The permission's actions.")
        public void setActions(String actions) {
            this.actions = actions;
        }

        @Override
        public String toString() {
            return (className + " " + name + " " + actions).trim();
        }
    }

    @Doc("A permission that the program has.")
    public void addConfiguredGrant(Permission permission) {
        granted.add(permission);
    }

    @Doc("A permission that the program lacks.")
    public void addConfiguredRevoke(Permission permission) {
        revoked.add(permission);
    }

    /** Fails unless the program may do everything, ending the JVM aside, which it never can. */
    void checkUnrestricted(Location location) {
        List<Permission> restrictions = new ArrayList<>(revoked);
        restrictions.removeIf(permission -> permission.name.startsWith("exitVM"));
        if (!restrictions.isEmpty()
                || granted.stream()
                        .noneMatch(permission -> permission.className.equals("java.security.AllPermission"))) {
            throw new BuildException(
                            "<permissions> cannot restrict a program: there is no security manager (granted " + granted
                                    + ", revoked " + revoked + ").",
                            location)
                    .withHint("Remove the element. System.exit does not end the build without it either.");
        }
    }
}
