package dev.eciton.deployer.internal.hot;

import dev.eciton.api.deploy.DeployedLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** Which content of a library to try: what the file holds, then the last good one, then none. Not thread-safe. */
final class Choice {
    private final Slot slot;
    private final Supplier<Optional<Content>> lastGood;
    private @Nullable Content content;
    private @Nullable String cause;
    private boolean fellBack;
    private boolean needsAnt;

    Choice(Slot slot, Supplier<Optional<Content>> lastGood) {
        this.slot = slot;
        this.lastGood = lastGood;
        this.content = slot.content().orElse(null);
        slot.damage().ifPresent(this::reject);
        if (slot.hangs()) {
            reject(Assembly.HUNG);
        }
    }

    Optional<Content> content() {
        return Optional.ofNullable(content);
    }

    boolean hasFallback() {
        return fallback().isPresent();
    }

    private Optional<Content> fallback() {
        return fellBack
                ? Optional.empty()
                : lastGood.get().filter(good -> content == null || !good.key().equals(content.key()));
    }

    /** Moves on to the next content. The cause that is reported is the first: that of the file as it now is. */
    void reject(String why) {
        if (cause == null) {
            cause = why;
            if (content != null && why.equals(Assembly.HUNG)) {
                slot.markHung(content);
            }
        }
        content = fallback().orElse(null);
        fellBack = true;
    }

    void setNeedsAnt(boolean needed) {
        needsAnt = needed;
    }

    Generation.Entry toEntry(@Nullable Revision revision) {
        Path file = slot.file();
        Optional<String> problem = Optional.ofNullable(cause)
                .map(why -> "Cannot deploy " + file + ": " + why + "."
                        + (revision == null ? "" : " The last good revision stays in service."));
        DeployedLibrary library;
        if (revision != null) {
            Bundle bundle = revision.bundle();
            library = new DeployedLibrary(
                    file,
                    bundle.getSymbolicName(),
                    bundle.getVersion().toString(),
                    OptionalLong.of(bundle.getBundleId()),
                    revision.content().antlibs(),
                    problem);
        } else {
            Identity identity = slot.content().map(Identity::of).orElseGet(() -> Identity.ofFile(file));
            library = new DeployedLibrary(
                    file, identity.name(), identity.version().toString(), OptionalLong.empty(), List.of(), problem);
        }
        return new Generation.Entry(library, revision, needsAnt);
    }
}
