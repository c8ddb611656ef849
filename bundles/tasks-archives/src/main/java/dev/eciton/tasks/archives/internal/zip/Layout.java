package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import java.io.IOException;
import java.util.List;

/** What one run puts in an archive. A format overrides it to add entries of its own around the members. */
class Layout {
    private final List<Member> members;

    Layout(List<Member> members) {
        this.members = members;
    }

    final List<Member> members() {
        return members;
    }

    /** Whether the format's own entries differ from an old archive's. */
    boolean differsFrom(OldArchive old) throws IOException {
        return false;
    }

    /** Plans the archive around the members that are to be written, old entries included. */
    void plan(ZipPlan plan, List<Member> chosen, List<Member> old) throws IOException {
        for (Member member : chosen) {
            plan.add(member);
        }
        for (Member member : old) {
            if (!plan.names().contains(member.name())) {
                plan.add(member);
            }
        }
    }
}
