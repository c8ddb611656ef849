package dev.eciton.tasks.core.internal.propertyfiles;

import dev.eciton.api.Project;
import dev.eciton.tasks.core.internal.BuildClock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells entries and comments as a property file needs them. */
final class PropertySyntax {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\p{XDigit}{4}|\\\\)");

    private PropertySyntax() {}

    /** One entry on one line, in ASCII, which every reader takes for the same text. */
    static String entry(String key, String value) {
        Properties one = new Properties();
        one.setProperty(key, value);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            one.store(out, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> lines = out.toString(StandardCharsets.ISO_8859_1).lines().toList();
        return lines.get(lines.size() - 1);
    }

    /** As {@link #entry}, with the small hexadecimal digits that Ant writes where it keeps a file's layout. */
    static String entryInLayout(String key, String value) {
        return ESCAPE.matcher(entry(key, value))
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group().toLowerCase(Locale.ROOT)));
    }

    /** The lines of a comment, with escapes for what an encoding lacks. */
    static List<String> comment(String text, Charset charset) {
        List<String> lines = new ArrayList<>();
        for (String line : text.split("\r\n|\r|\n", -1)) {
            StringBuilder spelled = new StringBuilder("#");
            for (int i = 0; i < line.length(); i++) {
                char c = line.charAt(i);
                if (c > 0xFF && charset.equals(StandardCharsets.ISO_8859_1)) {
                    spelled.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
                } else {
                    spelled.append(c);
                }
            }
            lines.add(spelled.toString());
        }
        return lines;
    }

    /** The time in the heading of a {@link #plainFile}. */
    static String plainTime(Project project) {
        return BuildClock.sourceDate(project)
                .map(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)::format)
                .orElseGet(() -> new Date().toString());
    }

    /** A whole file as the JDK lays it out, in the order of the entries. */
    static List<String> plainFile(@Nullable String comment, String time, Map<String, String> entries) {
        List<String> lines =
                new ArrayList<>(comment == null ? List.of() : comment(comment, StandardCharsets.ISO_8859_1));
        lines.add("#" + time);
        entries.forEach((key, value) -> lines.add(entry(key, value)));
        return lines;
    }
}
