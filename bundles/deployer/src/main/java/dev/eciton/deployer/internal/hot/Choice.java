package dev.eciton.deployer.internal.hot;

import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.content.Content;
import dev.eciton.deployer.internal.content.Identity;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which content of a library to try: what the file holds, then the last good one, then a folder's jars as a class path,
 * then none. Not thread-safe.
 */
final class Choice {
    private final Path file;
    private final @Nullable Content wanted;
    private final History history;
    private @Nullable Content content;
    private @Nullable String cause;
    private boolean fellBack;

    private boolean needsAnt;
    private boolean failedToStart;
    private Optional<String> awaitedService = Optional.empty();
    private Set<String> satisfied = Set.of();

    /** What is known of a library's earlier contents. The defaults are those of one that has none. */
    interface History {
        default Optional<Content> lastGood() {
            return Optional.empty();
        }

        /** Whether this very content has been good. */
        default boolean vouchesFor(Content content) {
            return false;
        }

        /** The components that had all their services in the last good content. */
        default Set<String> satisfiedComponents() {
            return Set.of();
        }
    }

    Choice(Path file, @Nullable Content wanted, History history) {
        this.file = file;
        this.wanted = wanted;
        this.history = history;
        this.content = wanted;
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
                : history.lastGood()
                        .filter(good -> content == null || !good.key().equals(content.key()));
    }

    /** Whether the present content has shown before that its components can be made. */
    boolean isProven() {
        return fellBack || (content != null && history.vouchesFor(content));
    }

    /** Moves on to the next content. The cause that is reported is the first: that of the file as it now is. */
    void reject(String why) {
        note(why);
        content = fallback().or(this::classPath).orElse(null);
        fellBack = true;
    }

    /** The file's jars rather than the last good ones, since those are no better as a bundle. */
    private Optional<Content> classPath() {
        return content()
                .filter(Content::isBundle)
                .flatMap(tried -> Optional.ofNullable(wanted)
                        .flatMap(Content::asClassPath)
                        .or(tried::asClassPath));
    }

    /** Likewise, for a content whose own code failed, perhaps over something that an earlier revision still has. */
    void rejectStarted(String why) {
        failedToStart = true;
        reject(why);
    }

    /** Reports a fault, but stays with the content. */
    void note(String why) {
        if (cause == null) {
            cause = why;
        }
    }

    /** What speaks against the present content: a fault, or a component that worked and now lacks a service. */
    Optional<String> objection(ComponentCheck.Report report) {
        satisfied = report.satisfied();
        if (report.fault().isPresent() || report.waiting().isEmpty() || !hasFallback()) {
            return report.fault();
        }
        Set<String> before = history.satisfiedComponents();
        Optional<Map.Entry<String, String>> lost = report.waiting().entrySet().stream()
                .filter(component -> before.contains(component.getKey()))
                .findFirst();
        awaitedService = lost.map(Map.Entry::getValue);
        return lost.map(component -> "its component " + component.getKey() + " needs a service " + component.getValue()
                + ", which no bundle provides");
    }

    boolean failedToStart() {
        return failedToStart;
    }

    boolean hung() {
        return RevisionManager.HUNG.equals(cause);
    }

    /** A filter for the service without which the wanted content was rejected. */
    Optional<String> awaitedService() {
        return awaitedService;
    }

    /** The components of the chosen content that are known to have had all their services. */
    Set<String> satisfiedComponents() {
        return isProven() ? history.satisfiedComponents() : satisfied;
    }

    void setNeedsAnt(boolean needed) {
        needsAnt = needed;
    }

    Generation.Entry toEntry(@Nullable Revision revision) {
        Optional<String> problem = Optional.ofNullable(cause)
                .map(why -> "Cannot deploy " + file + ": " + why + (why.endsWith(".") ? "" : ".")
                        + (revision == null ? "" : consolation(revision.content())));
        if (revision != null) {
            return new Generation.Entry(revision.describe(problem), revision, needsAnt, false);
        }
        Identity identity = wanted == null ? Identity.ofFile(file) : Identity.of(wanted);
        DeployedLibrary library = new DeployedLibrary(
                file, identity.name(), identity.version().toString(), OptionalLong.empty(), List.of(), problem);
        return new Generation.Entry(library, null, needsAnt, false);
    }

    private String consolation(Content serving) {
        boolean present = wanted != null && wanted.key().equals(serving.key());
        return (present ? "" : " The last good revision stays in service.")
                + (serving.isDemoted() ? " Its jars serve as a class path, without their components." : "");
    }
}
