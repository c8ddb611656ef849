package dev.eciton.tasks.files.internal.get;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to ask for a URL. */
record Request(
        Map<String, String> headers,
        @Nullable String authorization,
        boolean authorizeRedirects,
        boolean useCaches,
        boolean gzip,
        boolean useTimestamp,
        int attempts) {}
