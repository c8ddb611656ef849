package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

@Doc("Maps by patterns with one star, such as *.java to *.class.")
public class GlobMapper extends PatternMapper {
    @Override
    final @Nullable String map(String name, String from, String to) {
        int star = from.lastIndexOf('*');
        int head = star < 0 ? from.length() : star;
        int tail = star < 0 ? 0 : from.length() - star - 1;
        if (star < 0 ? name.length() != head : name.length() < head + tail) {
            return null;
        }
        String text = withSlashes(name);
        String pattern = withSlashes(from);
        if (!text.regionMatches(!isCaseSensitive(), 0, pattern, 0, head)
                || !text.regionMatches(!isCaseSensitive(), name.length() - tail, pattern, from.length() - tail, tail)) {
            return null;
        }
        int place = to.lastIndexOf('*');
        if (place < 0) {
            return to;
        }
        return to.substring(0, place) + convert(name.substring(head, name.length() - tail)) + to.substring(place + 1);
    }

    /** Changes the text that the star stands for. */
    String convert(String matched) {
        return matched;
    }
}
