package dev.eciton.tools.internal.report;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.cli.Command;
import dev.eciton.cli.Extension;
import dev.eciton.cli.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.osgi.service.component.annotations.Component;

/** {@code --report}. It ranks below {@code --watch}, so that each build of a watch writes the page anew. */
@Component(property = "service.ranking:Integer=10")
public final class ReportFlag implements Extension {
    private static final Flag REPORT =
            new Flag("--report", "file", "write an HTML page of the build's timeline, targets, failures and files");

    @Override
    public List<Flag> flags() {
        return List.of(REPORT);
    }

    @Override
    public int run(Command command) {
        Path file = fileOf(command);
        BuildRequest request = command.request();
        ReportListener listener = new ReportListener(request);
        int code = command.proceed(request.toBuilder().listener(listener).build());
        Optional<Recording> recording = listener.recording();
        if (recording.isEmpty()) {
            command.invocation().err().println("No build ran, so there is no report.");
            return code;
        }
        // A cancelled build gets its page too.
        boolean interrupted = Thread.interrupted();
        try {
            write(file, new Page(recording.get()).html());
            request.fileObserver().ifPresent(observer -> observer.written(file));
            command.invocation().out().println("Report: " + file);
            return code;
        } catch (IOException e) {
            command.invocation().err().println("Cannot write the report " + file + ": " + e);
            return code == 0 ? 1 : code;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Path fileOf(Command command) {
        String name = command.value(REPORT.name()).orElseThrow();
        if (!name.matches("(?is).*\\.html?")) {
            throw new BuildException("--report takes a file whose name ends in .html, not \"" + name + "\"");
        }
        Path file = command.invocation().workingDir().resolve(name).normalize();
        if (Files.isDirectory(file)) {
            throw new BuildException("Cannot write the report " + file + ": it is a folder");
        }
        return file;
    }

    private static void write(Path file, String html) throws IOException {
        Path folder = file.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            Files.move(Files.writeString(draft, html), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
