package dev.eciton.tools.internal.report;

import java.util.Locale;

/** Figures as people read them. */
final class Units {
    private Units() {}

    static String time(long nanos) {
        double millis = nanos / 1e6;
        if (millis < 999.5) {
            return String.format(Locale.ROOT, millis < 10 ? "%.1f ms" : "%.0f ms", millis);
        }
        long seconds = Math.round(millis / 1000);
        return seconds < 60
                ? String.format(Locale.ROOT, "%.2f s", millis / 1000)
                : seconds / 60 + " min " + seconds % 60 + " s";
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
