package dev.eciton.engine.internal.parse;

import dev.eciton.engine.internal.common.Settings;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Parses files, and keeps the most recently used trees. Thread-safe. */
public final class Documents {
    private static final long MOST_BYTES = 4 << 20;
    private static final int MOST_FILES = 64;

    private final Settings settings;
    private final Map<String, Document> recent = new LinkedHashMap<>(16, 0.75f, true);

    public Documents(Settings settings) {
        this.settings = settings;
    }

    public Document get(Source source) {
        Document known;
        synchronized (recent) {
            known = recent.get(source.name());
        }
        if (known != null && known.isCurrent()) {
            return known;
        }
        Document parsed = new TreeReader(source, settings).read();
        if (source.isFile()) {
            keep(source, parsed);
        }
        return parsed;
    }

    private void keep(Source source, Document parsed) {
        synchronized (recent) {
            recent.put(source.name(), parsed);
            long bytes = 0;
            for (Document document : recent.values()) {
                bytes += document.size();
            }
            Iterator<Document> oldest = recent.values().iterator();
            while (recent.size() > 1 && (bytes > MOST_BYTES || recent.size() > MOST_FILES)) {
                bytes -= oldest.next().size();
                oldest.remove();
            }
        }
    }
}
