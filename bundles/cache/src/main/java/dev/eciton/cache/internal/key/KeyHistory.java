package dev.eciton.cache.internal.key;

import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.StateFile;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parts of the key that a task last had in this checkout, which tell the cause of a miss. */
public final class KeyHistory {
    private static final int VERSION = 2;
    private static final int MOST_NAMED = 5;

    private final Optional<StateFile> file;
    private final Key key;
    private final Probe probe;
    private final Roots roots;
    private final String base;

    private record Last(Digest entry, Map<String, Digest> parts, Map<Input, Digest> inputs) {}

    public KeyHistory(Task task, Key key, Probe probe, Roots roots) {
        Project project = task.getProject();
        Target target = task.getOwningTarget();
        this.key = key;
        this.probe = probe;
        this.roots = roots;
        this.base = project.getBaseDir() + File.separator;
        this.file = StateFile.of(
                project.getBuild(),
                "keys",
                List.of(
                                base,
                                target == null ? "" : target.getName(),
                                task.getTaskType(),
                                key.outputs().list())
                        .toString(),
                VERSION);
    }

    /** Notes the key of the entry that the task's result has now. */
    public void save(Digest entry, Variant variant) throws IOException {
        if (file.isEmpty() || file.get().load(Digest::readFrom).equals(Optional.of(entry))) {
            return;
        }
        file.get().save(out -> {
            entry.writeTo(out);
            out.writeInt(key.parts().size());
            for (Map.Entry<String, Digest> part : key.parts().entrySet()) {
                out.writeUTF(part.getKey());
                part.getValue().writeTo(out);
            }
            out.writeInt(variant.inputs().size());
            for (Input input : variant.inputs()) {
                input.writeTo(out);
                probe.state(input).writeTo(out);
            }
        });
    }

    /** What is not as it was, in a user's words. */
    public String difference() {
        Optional<Last> last = file.flatMap(each -> each.load(KeyHistory::read));
        if (last.isEmpty()) {
            return "no result has been stored for this task and these inputs";
        }
        List<String> changes = new ArrayList<>();
        Map<String, Digest> before = last.get().parts();
        key.parts().forEach((name, value) -> {
            Digest old = before.remove(name);
            if (!value.equals(old)) {
                changes.add(label(name) + (old == null ? " is new" : " changed"));
            }
        });
        before.keySet().forEach(name -> changes.add(label(name) + " is gone"));
        last.get().inputs().forEach((input, old) -> {
            try {
                if (!probe.state(input).equals(old)) {
                    changes.add(label(input.label()) + " changed");
                }
            } catch (IOException e) {
                changes.add(label(input.label()) + " cannot be read");
            }
        });
        if (changes.isEmpty()) {
            return "the inputs are the same as last time, but their entry is gone or damaged";
        }
        String named = String.join(", ", changes.subList(0, Math.min(MOST_NAMED, changes.size())));
        return changes.size() > MOST_NAMED ? named + ", and " + (changes.size() - MOST_NAMED) + " more" : named;
    }

    private String label(String name) {
        return roots.local(name).replace(base, "");
    }

    private static Last read(DataInputStream in) throws IOException {
        Last last = new Last(Digest.readFrom(in), new LinkedHashMap<>(), new LinkedHashMap<>());
        for (int i = in.readInt(); i > 0; i--) {
            last.parts().put(in.readUTF(), Digest.readFrom(in));
        }
        for (int i = in.readInt(); i > 0; i--) {
            last.inputs().put(Input.readFrom(in), Digest.readFrom(in));
        }
        return last;
    }
}
