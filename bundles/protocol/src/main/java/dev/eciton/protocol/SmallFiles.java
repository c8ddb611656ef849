package dev.eciton.protocol;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;

/** Reads what may be missing or go at any moment, such as a setting, a slot's file or an entry of {@code /proc}. */
public final class SmallFiles {
    private SmallFiles() {}

    /** A file's text, or the empty string if it cannot be read. */
    public static String read(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "";
        }
    }

    /** A link's target, or the empty string if it cannot be read. */
    public static String target(File link) {
        try {
            return Files.readSymbolicLink(link.toPath()).toString();
        } catch (IOException e) {
            return "";
        }
    }

    /** The value of a line {@code key: value}, or the empty string. */
    public static String value(String text, String key) {
        String lines = "\n" + text + "\n";
        int start = lines.indexOf("\n" + key + ":");
        return start < 0
                ? ""
                : lines.substring(start + key.length() + 2, lines.indexOf('\n', start + 1))
                        .trim();
    }
}
