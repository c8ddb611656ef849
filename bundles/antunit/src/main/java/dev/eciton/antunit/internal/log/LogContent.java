package dev.eciton.antunit.internal.log;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileUtils;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The test's log as a resource. As in AntUnit, its name is its level and its size is unknown. */
@Doc("What the test has logged so far.")
public final class LogContent extends Resource {
    private int level = Project.MSG_INFO;
    private boolean mergeLines = true;

    public LogContent() {
        super("info", true, UNKNOWN_DATETIME);
    }

    @Doc("The least important level to include; info by default.")
    public void setLevel(LogLevel least) {
        checkAttributesAllowed();
        level = LogLevel.priorityOf(least.toString());
        setName(least.toString());
    }

    @Doc("Whether messages are joined with no line break between them; true by default.")
    public void setMergeLines(boolean merge) {
        checkAttributesAllowed();
        mergeLines = merge;
    }

    @Override
    public boolean isExists() {
        return isReference() ? getRef().isExists() : text().isPresent();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return isReference() ? getRef().getInputStream() : new ByteArrayInputStream(bytes());
    }

    private byte[] bytes() {
        return text().orElse("").getBytes(FileUtils.charset(null));
    }

    private Optional<String> text() {
        return LogCapturer.textOf(getProject(), level, mergeLines);
    }
}
