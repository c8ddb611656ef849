package dev.eciton.tasks.files.internal;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

@Doc("True if this process can make symbolic links.")
public final class CanCreateSymlink implements Condition {
    @Override
    public boolean eval() {
        try {
            Path folder = Files.createTempDirectory("eciton");
            try {
                Files.delete(Files.createSymbolicLink(folder.resolve("link"), folder));
                return true;
            } finally {
                Files.delete(folder);
            }
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
