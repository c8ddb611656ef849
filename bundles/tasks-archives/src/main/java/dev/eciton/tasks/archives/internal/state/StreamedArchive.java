package dev.eciton.tasks.archives.internal.state;

import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.ArchiveFile;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.Streams;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run for an archive that is a single stream, such as a tar file. Only its saved inputs tell if it is up to date. */
public final class StreamedArchive {
    private final Task task;
    private final File dest;
    private final String settings;
    private final History history;
    private final Map<String, Member> members = new LinkedHashMap<>();
    private final IdentityHashMap<Member, String> keys = new IdentityHashMap<>();
    private final Map<String, Input> inputs = new LinkedHashMap<>();
    private boolean keepSame;

    /** @param settings all that decides the bytes besides the members */
    public StreamedArchive(Task task, File dest, String settings) {
        this.task = task;
        this.dest = dest;
        this.settings = settings;
        this.history = new History(task, dest);
    }

    /** @param attributes all that the archive stores about the member besides its name and content */
    public void add(Member member, String attributes, Sources sources) {
        String key = Input.key(member.name(), members.keySet());
        members.put(key, member);
        keys.put(member, key);
        inputs.put(key, new Input(sources.of(member), attributes, null));
    }

    /** For a task that has nothing to write. */
    public void skip() throws IOException {
        history.removeObsolete();
    }

    /**
     * Decides whether the archive is to be written, and says why.
     *
     * @param newer the name of an input whose time says so, or null
     */
    public boolean needsWriting(@Nullable String newer) {
        String byTimes = newer == null ? null : newer + " is newer";
        String reason;
        if (!FileAccess.of(task.getProject()).exists(dest.toPath())) {
            reason = "it does not exist";
        } else if (history.isTimesOnly()) {
            reason = byTimes;
        } else {
            reason = change();
            keepSame = newer == null;
            if (reason != null && newer == null && history.isLeftToTimes(inputs.keySet())) {
                history.leave(reason);
                return false;
            }
        }
        history.claim();
        if (reason != null) {
            history.explain("is written: " + reason);
        } else if (history.isTimesOnly()) {
            history.explain("is up to date: no input is newer");
        } else {
            history.explain("is up to date: its inputs are those that it was made from");
            if (!inputs.equals(history.state().inputs())) {
                save(history.found());
            }
        }
        return reason != null;
    }

    private @Nullable String change() {
        if (!history.isCurrent()) {
            return history.doubt();
        }
        Map<String, Input> saved = history.state().inputs();
        for (String key : saved.keySet()) {
            if (!inputs.containsKey(key)) {
                return Input.nameOf(key) + " is no longer an input";
            }
        }
        for (Map.Entry<String, Member> member : members.entrySet()) {
            String change = change(member.getKey(), member.getValue(), saved.get(member.getKey()));
            if (change != null) {
                return member.getValue().name() + change;
            }
        }
        if (!List.copyOf(saved.keySet()).equals(List.copyOf(inputs.keySet()))) {
            return "its inputs come in another order";
        }
        return settings.equals(history.state().settings()) ? null : "its settings have changed";
    }

    private @Nullable String change(String key, Member member, @Nullable Input saved) {
        Input present = Objects.requireNonNull(inputs.get(key));
        if (saved == null) {
            return " is new";
        }
        if (!saved.attributes().equals(present.attributes())) {
            return " has another time, mode or owner";
        }
        if (!member.isFolder() && !saved.source().vouchesFor(present.source()) && !holds(member, saved.content())) {
            return " has changed";
        }
        inputs.put(key, new Input(present.source(), present.attributes(), saved.content()));
        return null;
    }

    private static boolean holds(Member member, @Nullable Digest content) {
        if (content == null || !Sources.canReread(member)) {
            return false;
        }
        try (InputStream in = member.resource().getInputStream()) {
            return Digest.of(in).equals(content);
        } catch (IOException e) {
            // Writing the archive reports it.
            return false;
        }
    }

    /** Copies a member's content into the archive. It is hashed on the way only if its source cannot vouch for it. */
    public void copy(Member member, OutputStream out) throws IOException {
        String key = Objects.requireNonNull(keys.get(member));
        Input input = Objects.requireNonNull(inputs.get(key));
        Digest content = null;
        try (InputStream in = member.resource().getInputStream()) {
            if (input.source().settled() || history.isTimesOnly()) {
                Streams.copy(in, out);
            } else {
                content = Digest.of(new Tee(in, out));
            }
        }
        inputs.put(key, new Input(input.source(), input.attributes(), content));
    }

    public void write(FileReplacement.Content content) throws IOException {
        try (ArchiveFile archive = new ArchiveFile(task.getProject(), dest)) {
            try (FileChannel channel = archive.openChannel()) {
                content.writeTo(Channels.newOutputStream(channel));
            }
            save(archive.commit(keepSame));
        }
    }

    private void save(@Nullable FileStamp stamp) {
        history.save(new ArchiveState(stamp, settings, "", inputs, Map.of()));
    }

    /** Passes on the blocks that are read from it. */
    private static final class Tee extends FilterInputStream {
        private final OutputStream out;

        Tee(InputStream in, OutputStream out) {
            super(in);
            this.out = out;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            Bulk.checkInterrupted();
            int count = in.read(buffer, offset, length);
            if (count > 0) {
                out.write(buffer, offset, count);
            }
            return count;
        }
    }
}
