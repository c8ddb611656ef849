package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.manifest.Manifest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A jar: its manifest first, then its services, its members and its index. */
final class JarLayout extends Layout {
    static final String MANIFEST = "META-INF/MANIFEST.MF";

    private final Task task;
    private final Manifest manifest;
    private final boolean flatten;
    private final List<Member> services;
    private final @Nullable JarIndex index;

    JarLayout(
            Task task,
            List<Member> members,
            Manifest manifest,
            boolean flatten,
            List<Member> services,
            @Nullable JarIndex index) {
        super(members);
        this.task = task;
        this.manifest = manifest;
        this.flatten = flatten;
        this.services = services;
        this.index = index;
    }

    static boolean isManifest(Member member) {
        return member.name().equalsIgnoreCase(MANIFEST);
    }

    private boolean isReplaced(Member member) {
        return isManifest(member) || (index != null && member.name().equalsIgnoreCase(JarIndex.NAME));
    }

    @Override
    boolean differsFrom(OldArchive old) throws IOException {
        byte[] oldManifest = old.read(MANIFEST);
        if (oldManifest == null || !isCurrent(oldManifest)) {
            task.log(
                    oldManifest == null
                            ? "Updating jar since the current jar has no manifest"
                            : "Updating jar since jar manifest has changed",
                    Project.MSG_VERBOSE);
            return true;
        }
        for (Member service : services) {
            if (old.lacks(service)) {
                return true;
            }
        }
        return index != null && !old.has(JarIndex.NAME);
    }

    private boolean isCurrent(byte[] oldManifest) {
        try {
            return manifest.hasSameContentAs(Manifest.parse(oldManifest, StandardCharsets.UTF_8));
        } catch (BuildException e) {
            return false;
        }
    }

    @Override
    void plan(ZipPlan plan, List<Member> chosen, List<Member> old) throws IOException {
        for (String warning : manifest.warnings()) {
            task.log("Manifest warning: " + warning, Project.MSG_WARN);
        }
        plan.add(Generated.member(MANIFEST, manifest.toBytes(flatten)));
        for (Member service : services) {
            plan.addAlone(service);
        }
        List<Member> kept = withoutReplaced(chosen);
        if (kept.size() < chosen.size()) {
            task.log(
                    "Warning: selected jar files include a META-INF/INDEX.LIST which will be replaced by a newly generated one.",
                    Project.MSG_WARN);
        }
        super.plan(plan, kept, withoutReplaced(old));
        if (index != null) {
            plan.add(index.toMember(plan.names(), manifest.mainValue("Class-Path")));
        }
    }

    private List<Member> withoutReplaced(List<Member> members) {
        List<Member> kept = new ArrayList<>();
        for (Member member : members) {
            if (!isReplaced(member)) {
                kept.add(member);
            }
        }
        return kept;
    }
}
