package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import dev.eciton.tasks.archives.internal.manifest.Manifest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A jar: its manifest first, then its services, its members and its index. */
final class JarLayout extends Layout {
    static final String MANIFEST = "META-INF/MANIFEST.MF";

    private final Manifest manifest;
    private final boolean flatten;
    private final List<Member> services;
    private final @Nullable JarIndex index;

    JarLayout(
            List<Member> members, Manifest manifest, boolean flatten, List<Member> services, @Nullable JarIndex index) {
        super(members);
        this.manifest = manifest;
        this.flatten = flatten;
        this.services = services;
        this.index = index;
    }

    static boolean isManifest(String name) {
        return name.equalsIgnoreCase(MANIFEST);
    }

    private boolean isReplaced(String name) {
        return isManifest(name) || (index != null && name.equalsIgnoreCase(JarIndex.NAME));
    }

    @Override
    @Nullable
    String changeFrom(OldArchive old, boolean timesOnly) throws IOException {
        byte[] oldManifest = old.read(MANIFEST);
        if (oldManifest == null || !isCurrent(oldManifest)) {
            return MANIFEST + (oldManifest == null ? " is new" : " has changed");
        }
        for (Member service : timesOnly ? List.<Member>of() : services) {
            ZipReader.Entry entry = old.find(service.name());
            if (entry == null || !OldArchive.holds(entry, service)) {
                return service.name() + (entry == null ? " is new" : " has changed");
            }
        }
        return index != null && old.find(JarIndex.NAME) == null ? JarIndex.NAME + " is new" : null;
    }

    private boolean isCurrent(byte[] oldManifest) {
        try {
            return manifest.hasSameContentAs(Manifest.parse(oldManifest, StandardCharsets.UTF_8));
        } catch (BuildException e) {
            return false;
        }
    }

    @Override
    void plan(ZipPlan plan, List<Member> chosen, List<ZipReader.Entry> old) throws IOException {
        for (String warning : manifest.warnings()) {
            plan.warn("Warning, in the manifest: " + warning);
        }
        plan.add(Generated.member(MANIFEST, manifest.toBytes(flatten)));
        for (Member service : services) {
            plan.addAlone(service);
        }
        List<Member> members = new ArrayList<>(chosen);
        if (members.removeIf(member -> isReplaced(member.name()))) {
            plan.warn("Warning: a new index takes the place of the " + JarIndex.NAME + " among the files.");
        }
        List<ZipReader.Entry> kept = new ArrayList<>(old);
        kept.removeIf(entry -> isReplaced(entry.name()));
        super.plan(plan, members, kept);
        if (index != null) {
            if (plan.folders().isEmpty()) {
                plan.warn(
                        "Warning: with filesonly, the index lists no package, so Java may not find the jar's classes.");
            }
            plan.add(index.toMember(plan.folders(), plan.topFiles(), manifest.mainValue("Class-Path")));
        }
    }
}
