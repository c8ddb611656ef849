package dev.eciton.resolver.internal;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.maven.Coordinates;
import eu.maveniverse.maven.mima.context.Context;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.RepositoryOfflineException;

/** Words a failure of Maven's resolver: the artifact, and what each repository said of it. */
record ResolutionFailure(Coordinates coordinates, Context maven, DependencyResolutionException failure) {
    BuildException toException() {
        List<String> lines = new ArrayList<>();
        for (Throwable cause = failure; cause != null && lines.isEmpty(); cause = cause.getCause()) {
            if (cause instanceof ArtifactResolutionException missing) {
                missing.getResults().stream()
                        .filter(result -> !result.isResolved())
                        .forEach(result -> describe(result, lines));
            }
        }
        if (lines.isEmpty()) {
            lines.add(rootMessage(failure) + ". Tried:");
            maven.remoteRepositories().forEach(repository -> lines.add("  " + nameOf(repository)));
        }
        lines.add("  the local repository "
                + maven.repositorySystemSession().getLocalRepository().getBasedir());
        return new BuildException("Cannot resolve " + coordinates + ": " + String.join("\n", lines), failure)
                .withHint("Check the coordinates. Repositories, mirrors, proxies and passwords are set in "
                        + maven.mavenUserHome().settingsXml() + ".");
    }

    private void describe(ArtifactResult result, List<String> lines) {
        Artifact artifact = result.getRequest().getArtifact();
        boolean itself = artifact.getGroupId().equals(coordinates.group())
                && artifact.getArtifactId().equals(coordinates.artifact());
        lines.add((itself
                        ? "its "
                        : "it needs " + artifact.getGroupId() + ":" + artifact.getArtifactId() + ":"
                                + artifact.getVersion() + ", whose ")
                + artifact.getExtension() + " could not be fetched. Tried:");
        List<RemoteRepository> named = result.getRequest().getRepositories();
        List<RemoteRepository> unasked = named.stream()
                .filter(repository ->
                        !repository.getPolicy(artifact.isSnapshot()).isEnabled())
                .toList();
        unasked.forEach(repository -> lines.add("  " + nameOf(repository) + ": not asked, because it is not set up for "
                + (artifact.isSnapshot() ? "snapshots" : "releases")));
        if (unasked.size() == named.size()) {
            return;
        }
        for (Exception answer : result.getExceptions()) {
            RemoteRepository repository =
                    answer instanceof ArtifactTransferException transfer ? transfer.getRepository() : null;
            lines.add("  " + (repository == null ? "" : nameOf(repository) + ": ") + reason(answer));
        }
    }

    private static String reason(Exception answer) {
        if (answer.getCause() instanceof RepositoryOfflineException) {
            return "not asked, because Maven is set to be offline";
        }
        return answer instanceof ArtifactNotFoundException ? "not found" : rootMessage(answer);
    }

    /** With no password that its URL may hold. */
    private static String nameOf(RemoteRepository repository) {
        return repository.getId() + " (" + repository.getUrl().replaceFirst("//[^/]*@", "//") + ")";
    }

    private static String rootMessage(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof UnknownHostException) {
            return "unknown host " + cause.getMessage();
        }
        return cause != null && cause.getMessage() != null ? rootMessage(cause) : String.valueOf(failure.getMessage());
    }
}
