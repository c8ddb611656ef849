package dev.eciton.tasks.archives.internal.format;

import java.nio.charset.Charset;
import java.util.TimeZone;

/**
 * How an archive is encoded.
 *
 * @param level the deflate level, or -1 for the default
 * @param languageFlag whether to mark names that are in UTF-8
 * @param fallBackToUtf8 whether a name that the charset cannot encode is written in UTF-8
 * @param zone the time zone of the stored times
 */
public record ZipOptions(
        Charset charset,
        int level,
        String comment,
        boolean languageFlag,
        boolean fallBackToUtf8,
        UnicodeFields unicodeFields,
        Zip64 zip64,
        TimeZone zone) {
    /** Which entries carry their name a second time, in UTF-8. */
    public enum UnicodeFields {
        NEVER,
        ALWAYS,
        NOT_ENCODEABLE
    }

    /** Which entries use the Zip64 extensions. */
    public enum Zip64 {
        NEVER,
        ALWAYS,
        AS_NEEDED
    }
}
