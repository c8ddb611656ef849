package dev.eciton.itests.effects;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A call in the output of {@code strace -f -y -xx}, with the files that it names. */
record SystemCall(int thread, String name, List<Path> files, String text, String result) {
    private static final Pattern LINE = Pattern.compile("(\\d+) +(?:<\\.\\.\\. \\w+ resumed>)?(.*)");
    private static final Pattern CALL = Pattern.compile("(\\w+)\\((.*)\\) += (.*)");
    private static final Pattern FILE =
            Pattern.compile("(?:<([\\\\x\\p{XDigit}]+)>, )?(?:\"([\\\\x\\p{XDigit}]+)\"|NULL)");
    private static final String UNFINISHED = " <unfinished ...>";

    /** The calls in the order in which they returned. Relative names are resolved against a folder. */
    static List<SystemCall> read(Path trace, Path workingFolder) throws IOException {
        List<SystemCall> calls = new ArrayList<>();
        Map<Integer, String> begun = new HashMap<>();
        for (String line : Files.readAllLines(trace, StandardCharsets.ISO_8859_1)) {
            Matcher parts = LINE.matcher(line);
            if (parts.matches()) {
                int thread = Integer.parseInt(parts.group(1));
                String text = Objects.toString(begun.remove(thread), "") + parts.group(2);
                Matcher call = CALL.matcher(text);
                if (text.endsWith(UNFINISHED)) {
                    begun.put(thread, text.substring(0, text.length() - UNFINISHED.length()));
                } else if (call.matches()) {
                    calls.add(new SystemCall(
                            thread, call.group(1), files(call.group(2), workingFolder), call.group(2), call.group(3)));
                }
            }
        }
        return calls;
    }

    private static List<Path> files(String arguments, Path workingFolder) {
        List<Path> files = new ArrayList<>();
        for (Matcher file = FILE.matcher(arguments); file.find(); ) {
            if (file.group(1) != null || file.group(2) != null) {
                Path folder = file.group(1) == null ? workingFolder : Path.of(decode(file.group(1)));
                files.add(folder.resolve(file.group(2) == null ? "" : decode(file.group(2)))
                        .normalize());
            }
        }
        return files;
    }

    private static String decode(String hex) {
        return portable(new String(HexFormat.of().parseHex(hex.replace("\\x", "")), StandardCharsets.UTF_8));
    }

    /** A name that is a path in any locale. */
    static String portable(String name) {
        return name.replaceAll("[^ -~]", "?");
    }

    boolean succeeded() {
        return !result.startsWith("-1");
    }
}
