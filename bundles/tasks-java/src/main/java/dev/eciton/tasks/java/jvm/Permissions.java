package dev.eciton.tasks.java.jvm;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import java.net.SocketPermission;
import java.security.UnresolvedPermission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PropertyPermission;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an unforked program may do. Anything less than all needs a JDK that has a security manager. */
@Doc("What an unforked program may do. Anything less than java.security.AllPermission needs JDK 17.")
public final class Permissions {
    /** The system properties that any program may read. */
    private static final Pattern OPEN_PROPERTIES = Pattern.compile(
            "java\\.(version|vendor|vendor\\.url|class\\.version)|os\\.(name|version|arch)|file\\.encoding"
                    + "|(file|path|line)\\.separator|java\\.((vm\\.)?specification|vm)\\.(version|vendor|name)");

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
            return List.of(className, name, actions).toString();
        }

        /** Whether revoking this takes a permission away. Implied permissions are not resolved. */
        boolean covers(java.security.Permission asked) {
            return className.equals(asked.getClass().getName())
                    && (name.isEmpty()
                            || (name.endsWith("*")
                                    ? asked.getName().startsWith(name.substring(0, name.length() - 1))
                                    : name.equals(asked.getName())))
                    && (actions.isEmpty() || !Collections.disjoint(split(actions), split(asked.getActions())));
        }

        private static List<String> split(@Nullable String actions) {
            return actions == null ? List.of() : List.of(actions.strip().split("\\s*,\\s*"));
        }

        java.security.Permission create(ClassLoader loader) {
            try {
                return Class.forName(className, true, loader)
                        .asSubclass(java.security.Permission.class)
                        .getConstructor(String.class, String.class)
                        .newInstance(name.isEmpty() ? null : name, actions.isEmpty() ? null : actions);
            } catch (ReflectiveOperationException | ClassCastException e) {
                // As in Ant, what cannot be made grants nothing.
                return new UnresolvedPermission(className, name, actions, null);
            }
        }
    }

    @Doc("A permission that the program has.")
    public void addConfiguredGrant(Permission permission) {
        granted.add(named(permission));
    }

    @Doc("A permission that the program lacks.")
    public void addConfiguredRevoke(Permission permission) {
        revoked.add(named(permission));
    }

    private static Permission named(Permission permission) {
        if (permission.className.isEmpty()) {
            throw new BuildException("A permission has no class")
                    .withHint("Set class, as in class=\"java.io.FilePermission\".");
        }
        return permission;
    }

    @Override
    public String toString() {
        return "grant " + granted + ", revoke " + revoked;
    }

    /** Whether the program may not do everything, ending the JVM aside, which it never can. */
    boolean restricts() {
        return revoked.stream().anyMatch(permission -> !permission.name.startsWith("exitVM"))
                || granted.stream().noneMatch(permission -> permission.className.equals("java.security.AllPermission"));
    }

    /** The test of whether a program with these permissions has one. */
    Predicate<java.security.Permission> policy(ClassLoader loader) {
        java.security.Permissions all = new java.security.Permissions();
        all.add(new SocketPermission("localhost:1024-", "listen"));
        granted.forEach(permission -> all.add(permission.create(loader)));
        return asked -> (all.implies(asked) || isOpen(asked))
                && revoked.stream().noneMatch(permission -> permission.covers(asked));
    }

    private static boolean isOpen(java.security.Permission asked) {
        return asked instanceof PropertyPermission
                && asked.getActions().equals("read")
                && OPEN_PROPERTIES.matcher(asked.getName()).matches();
    }
}
