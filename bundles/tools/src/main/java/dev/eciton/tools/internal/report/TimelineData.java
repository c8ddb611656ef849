package dev.eciton.tools.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The timeline as JSON that can stand inside a script element. Times are in microseconds. */
final class TimelineData {
    private final Map<String, Integer> texts = new LinkedHashMap<>();

    private TimelineData() {}

    static String of(Recording recording) {
        return new TimelineData().json(recording);
    }

    private String json(Recording recording) {
        StringJoiner spans = new StringJoiner(",", "[", "]");
        for (Span span : recording.spans()) {
            spans.add(List.of(
                            span.lane,
                            span.depth,
                            span.start / 1000,
                            span.duration() / 1000,
                            span.kind.ordinal(),
                            span.failed() ? 1 : 0,
                            indexOf(span.name),
                            indexOf(span.target),
                            span.location.getLineNumber())
                    .toString()
                    .replace(" ", ""));
        }
        return "{\"total\":" + Math.max(1, recording.duration() / 1000) + ",\"lanes\":" + array(recording.lanes())
                + ",\"texts\":" + array(List.copyOf(texts.keySet())) + ",\"spans\":" + spans + "}";
    }

    private int indexOf(String text) {
        return texts.computeIfAbsent(text, key -> texts.size());
    }

    private static String array(List<String> strings) {
        return strings.stream().map(TimelineData::quote).collect(Collectors.joining(",", "[", "]"));
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                quoted.append((char) c);
            }
        });
        return quoted.append('"').toString();
    }
}
