package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one run puts in an archive. A format overrides it to add entries of its own around the members. */
class Layout {
    private final List<Member> members;

    Layout(List<Member> members) {
        this.members = members;
    }

    final List<Member> members() {
        return members;
    }

    /** How the format's own entries differ from an old archive's, or null if they do not. */
    @Nullable
    String changeFrom(OldArchive old, boolean timesOnly) throws IOException {
        return null;
    }

    /** Plans the archive around the members that are to be written, and the entries of the one that is updated. */
    void plan(ZipPlan plan, List<Member> chosen, List<ZipReader.Entry> old) throws IOException {
        for (Member member : chosen) {
            plan.add(member);
        }
        plan.keep(old);
    }
}
