package dev.eciton.cache.internal.key;

import dev.eciton.types.state.Digest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The inputs that one run of a task used beside those that it declared. A run is decided by what it reads, so another
 * one with the same key gives the same result if all of these are the same too.
 */
public record Variant(List<Input> inputs) {
    public static final Variant NONE = new Variant(List.of());

    public static Variant of(Collection<Input> inputs) {
        return new Variant(inputs.stream()
                .distinct()
                .sorted(Comparator.comparing(Input::kind).thenComparing(Input::name))
                .toList());
    }

    /** The key of the result, for a task's key and the inputs' present state. */
    public Digest key(Digest taskKey, Probe probe) throws IOException {
        Digest.Builder key = Digest.builder().add(taskKey).add(inputs.size());
        for (Input input : inputs) {
            key.add(input.kind().name()).add(input.name()).add(input.alias()).add(probe.state(input));
        }
        return key.build();
    }

    /** The inputs that are files, by where they lie here. */
    public Map<Path, Input> files(Probe probe) {
        Map<Path, Input> files = new HashMap<>();
        inputs.stream().filter(Input::isFile).forEach(input -> files.putIfAbsent(probe.fileOf(input), input));
        return files;
    }

    public static byte[] encode(List<Variant> variants) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Variant variant : variants) {
            out.writeInt(variant.inputs.size());
            for (Input input : variant.inputs) {
                input.writeTo(out);
            }
        }
        return bytes.toByteArray();
    }

    /** The variants, or none if the bytes are not those of {@link #encode}. */
    public static List<Variant> decode(byte[] bytes) {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        List<Variant> variants = new ArrayList<>();
        try {
            while (in.available() > 0) {
                List<Input> inputs = new ArrayList<>();
                for (int i = in.readInt(); i > 0; i--) {
                    inputs.add(Input.readFrom(in));
                }
                variants.add(new Variant(List.copyOf(inputs)));
            }
            return variants;
        } catch (IOException damaged) {
            return List.of();
        }
    }
}
