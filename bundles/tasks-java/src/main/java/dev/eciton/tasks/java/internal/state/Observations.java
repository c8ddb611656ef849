package dev.eciton.tasks.java.internal.state;

import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What was seen around a task when a build ended. Losing it costs time, or makes the task see files of later tasks, as
 * in Ant. Immutable.
 *
 * @param buildFile the content of the build file then
 * @param surroundings the hash of the stamps of the class path and source path, when they last agreed with the state
 * @param linked the class path entries that manifests added then
 * @param hashes the content of files, for as long as their stamps stay
 * @param rewritten the outputs that a later task changed
 * @param later the files that later tasks added to the output folder
 * @param predecessors the tasks that ran before this one, with the same output folder
 */
public record Observations(
        Digest buildFile,
        Digest surroundings,
        List<String> linked,
        Map<String, Known> hashes,
        Map<String, Rewrite> rewritten,
        Set<String> later,
        Set<String> predecessors) {
    public static final Observations NONE =
            new Observations(Unit.UNKNOWN, Unit.UNKNOWN, List.of(), Map.of(), Map.of(), Set.of(), Set.of());

    /** A file's content, and its stamp at the time. */
    public record Known(FileStamp stamp, Digest content) {}

    /** An output as the compiler made it, and as the build left it. */
    public record Rewrite(Digest original, Digest result) {}

    byte[] toBytes() throws IOException {
        Encoder out = new Encoder();
        out.digest(buildFile);
        out.digest(surroundings);
        out.texts(linked);
        out.number(hashes.size());
        for (Map.Entry<String, Known> file : hashes.entrySet()) {
            FileStamp stamp = file.getValue().stamp();
            out.text(file.getKey());
            out.hash(stamp.size());
            out.hash(stamp.modified());
            out.hash(stamp.changed());
            out.hash(stamp.inode());
            out.digest(file.getValue().content());
        }
        out.number(rewritten.size());
        for (Map.Entry<String, Rewrite> file : rewritten.entrySet()) {
            out.text(file.getKey());
            out.digest(file.getValue().original());
            out.digest(file.getValue().result());
        }
        out.texts(later);
        out.texts(predecessors);
        return out.toByteArray();
    }

    static Observations of(byte[] bytes) throws IOException {
        Decoder in = new Decoder(bytes);
        Digest buildFile = in.digest();
        Digest surroundings = in.digest();
        List<String> linked = in.texts();
        Map<String, Known> hashes = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            hashes.put(in.text(), new Known(new FileStamp(in.hash(), in.hash(), in.hash(), in.hash()), in.digest()));
        }
        Map<String, Rewrite> rewritten = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            rewritten.put(in.text(), new Rewrite(in.digest(), in.digest()));
        }
        return new Observations(
                buildFile,
                surroundings,
                linked,
                hashes,
                rewritten,
                new HashSet<>(in.texts()),
                new HashSet<>(in.texts()));
    }
}
