package dev.eciton.loggers;

import java.util.concurrent.TimeUnit;

/** Times as Ant's logs word them. */
final class Elapsed {
    private Elapsed() {}

    /** Gives, say, "1 minute 5 seconds". */
    static String inWords(long nanos) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(nanos);
        String rest = count(seconds % 60, "second");
        return seconds < 60 ? rest : count(seconds / 60, "minute") + " " + rest;
    }

    private static String count(long number, String unit) {
        return number + " " + unit + (number == 1 ? "" : "s");
    }
}
