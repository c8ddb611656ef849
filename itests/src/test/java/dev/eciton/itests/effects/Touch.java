package dev.eciton.itests.effects;

import java.nio.file.Path;
import java.util.List;

/** What a system call did to one file. */
record Touch(Kind kind, Path file) {
    enum Kind {
        LOOKS_FOR,
        OPENS,
        WRITES,
        DELETES
    }

    static List<Touch> of(SystemCall call) {
        List<Path> files = call.files();
        // Resolving a name asks of each of its parts whether it is a link.
        if (files.isEmpty()
                || (call.name().startsWith("readlink") && call.result().contains("EINVAL"))) {
            return List.of();
        }
        Path last = files.get(files.size() - 1);
        Path file = call.name().matches("(sym)?link(at)?") ? last : files.get(0);
        if (call.succeeded() && call.name().startsWith("rename")) {
            return List.of(new Touch(Kind.DELETES, file), new Touch(Kind.WRITES, last));
        }
        return List.of(new Touch(call.succeeded() ? kindOf(call) : Kind.LOOKS_FOR, file));
    }

    private static Kind kindOf(SystemCall call) {
        if (call.name().startsWith("open")) {
            return call.text().contains("O_RDONLY") ? Kind.OPENS : Kind.WRITES;
        }
        if (call.name().matches("unlink.*|rmdir")) {
            return Kind.DELETES;
        }
        return call.name().matches("creat|mk.*|(sym)?link.*|.*ch(mod|own).*|.*utime.*|truncate.*|.*setxattr")
                ? Kind.WRITES
                : Kind.LOOKS_FOR;
    }
}
