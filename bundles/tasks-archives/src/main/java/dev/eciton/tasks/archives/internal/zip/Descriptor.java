package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The deployment descriptor of a war or an ear, of which an archive has one. */
final class Descriptor {
    private Descriptor() {}

    /**
     * Puts a descriptor first among the members, and takes out all but the first of its name.
     *
     * @param file the descriptor, or null to go by the members alone
     * @param ignored is given the descriptor that counts and each other file that is taken out
     */
    static List<Member> place(
            String name, @Nullable File file, List<Member> members, BiConsumer<Member, Member> ignored) {
        List<Member> placed = new ArrayList<>();
        Member used = null;
        if (file != null) {
            if (!file.isFile()) {
                throw new BuildException("Deployment descriptor: " + file + " does not exist.");
            }
            used = new Member(name, new FileResource(file), null);
            placed.add(used);
        }
        for (Member member : members) {
            if (!member.name().equalsIgnoreCase(name)) {
                placed.add(member);
            } else if (used == null) {
                used = member;
                placed.add(member);
            } else if (member.file() == null || !Objects.equals(member.file(), used.file())) {
                ignored.accept(used, member);
            }
        }
        return placed;
    }
}
