package dev.eciton.tasks.java.internal.compile;

import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the arguments that stand in {@code @files}. */
final class ArgumentFiles {
    /** A comment, or a word that is plain or wholly in quotes. */
    private static final Pattern WORD =
            Pattern.compile("\\G\\s*+(?:#.*+|([^\\s\"']++)|\"([^\"\\\\\\n]*+)\"|'([^'\\\\\\n]*+)')(?=\\s|\\z)");

    private ArgumentFiles() {}

    /** The words with those of each file in its place. A file that is unreadable or has escapes stays as it is. */
    static List<String> expand(List<String> words, File folder, FileAccess files) {
        List<String> expanded = new ArrayList<>();
        for (String word : words) {
            expanded.addAll(word.startsWith("@") ? read(word, folder, files) : List.of(word));
        }
        return expanded;
    }

    private static List<String> read(String word, File folder, FileAccess files) {
        try {
            byte[] bytes = files.readAllBytes(
                    FileUtils.resolveFile(folder, word.substring(1)).toPath());
            String text = new String(bytes, Charset.defaultCharset()).strip();
            List<String> words = new ArrayList<>();
            int end = 0;
            for (Matcher next = WORD.matcher(text); next.find(); end = next.end()) {
                for (int group = 1; group <= next.groupCount(); group++) {
                    if (next.group(group) != null) {
                        words.add(next.group(group));
                    }
                }
            }
            return end == text.length() ? words : List.of(word);
        } catch (IOException leftToTheCompiler) {
            return List.of(word);
        }
    }
}
