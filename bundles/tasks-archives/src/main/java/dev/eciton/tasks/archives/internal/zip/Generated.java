package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.Resource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** Content that a task makes itself. It has no time of its own, and is stored with the present one. */
final class Generated extends Resource {
    private final byte[] content;

    private Generated(String name, byte[] content) {
        super(name, true, UNKNOWN_DATETIME, false, content.length);
        this.content = content;
    }

    static Member member(String name, byte[] content) {
        return new Member(name, new Generated(name, content));
    }

    @Override
    public InputStream getInputStream() {
        return new ByteArrayInputStream(content);
    }
}
