package dev.eciton.itests.cache;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.api.Task;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.cache.Work;
import dev.eciton.api.library.Trait;
import dev.eciton.api.library.Traits;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** A plug-in's cacheable task. It describes one input, and reads those of a path too. */
@Traits(Trait.RECORDS_EFFECTS)
public class Shout extends Task implements Cacheable {
    private Path in;
    private Path out;
    private Reference more;

    public void setIn(Path in) {
        this.in = in;
    }

    public void setOut(Path out) {
        this.out = out;
    }

    public void setMoreRef(Reference more) {
        this.more = more;
    }

    @Override
    public boolean describe(Work work) throws IOException {
        work.input(in);
        work.output(out);
        return true;
    }

    @Override
    public byte[] state() {
        return "kept".getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void restored(byte[] state) {
        log("state " + new String(state, StandardCharsets.UTF_8));
    }

    @Override
    public void execute() {
        try {
            StringBuilder text = new StringBuilder(read(in));
            for (String entry :
                    more.resolve(dev.eciton.types.Path.class, "path").list()) {
                text.append(read(Path.of(entry)));
            }
            byte[] loud = text.toString().toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8);
            FileReplacement.write(getProject(), out, stream -> stream.write(loud));
            getProject().setNewProperty("shouted", out.toString());
            log("too loud", Project.MSG_WARN);
        } catch (IOException e) {
            throw new BuildException(e);
        }
    }

    private String read(Path file) throws IOException {
        return new String(FileAccess.of(getProject()).readAllBytes(file), StandardCharsets.UTF_8);
    }

    /** It does not declare that it records its effects. */
    public static class Opaque extends Shout {}
}
