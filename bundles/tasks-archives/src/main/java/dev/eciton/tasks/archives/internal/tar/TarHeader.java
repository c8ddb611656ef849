package dev.eciton.tasks.archives.internal.tar;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.TarFileSet;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.MappedResource;
import java.util.OptionalLong;

/**
 * What a tar file stores about a member, besides its content.
 *
 * @param name empty if the member gets no entry
 * @param time in seconds since 1970
 * @param link what a link points to, or the empty string
 */
record TarHeader(
        Member member, String name, int mode, long time, String user, String group, long uid, long gid, String link) {

    static TarHeader of(Member member, OptionalLong fixedTime) {
        boolean mapped = member.resource() instanceof MappedResource;
        ArchivedEntry origin = mapped ? null : member.origin();
        // As in Ant, an owner may stand beside a reference, but does not come through one.
        TarFileSet set =
                member.set() instanceof TarFileSet own && !(own.isReference() && own.resolved() instanceof TarFileSet)
                        ? own
                        : null;
        return new TarHeader(
                member,
                nameOf(member),
                mapped ? Member.defaultMode(member.isFolder()) : member.mode(true),
                Math.floorDiv(fixedTime.orElse(member.resource().getLastModified()), 1000),
                set != null && set.hasUserNameBeenSet()
                        ? set.getUserName()
                        : origin == null ? "" : origin.getUserName(),
                set != null && set.hasGroupBeenSet() ? set.getGroup() : origin == null ? "" : origin.getGroup(),
                set != null && set.hasUserIdBeenSet() ? set.getUid() : origin == null ? 0 : origin.getUid(),
                set != null && set.hasGroupIdBeenSet() ? set.getGid() : origin == null ? 0 : origin.getGid(),
                origin == null ? "" : origin.getLinkName());
    }

    /** A file set's own folder gets no entry, even under a prefix. */
    private static String nameOf(Member member) {
        if (member.isFolder() && member.resource().getName().isEmpty()) {
            return "";
        }
        String name = member.name();
        boolean keepSlashes = member.set() instanceof Tar.Entries entries && entries.preservesLeadingSlashes();
        while (!keepSlashes && name.startsWith("/")) {
            name = name.substring(1);
        }
        return name;
    }

    /** A text that changes with the header. A folder's own time is left out: any temporary file changes it. */
    String attributes(boolean fixedTime) {
        return String.join(
                "\0",
                name,
                Integer.toString(mode),
                member.isFolder() && !fixedTime ? "" : Long.toString(time),
                user,
                group,
                Long.toString(uid),
                Long.toString(gid),
                link);
    }
}
