package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.archives.internal.Encodings;
import dev.eciton.tasks.archives.internal.EntryTimes;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.types.MatchingTask;
import java.nio.charset.Charset;
import java.util.OptionalLong;
import java.util.TimeZone;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** The attributes that say how entries are stored, as opposed to which. */
public abstract class ZipFormatTask extends MatchingTask {
    private static final long START_OF_1980 = 315_532_800_000L;

    private boolean compress = true;
    private boolean keepCompression;
    private int level = Deflater.DEFAULT_COMPRESSION;
    private boolean filesOnly;
    private Choices.Duplicate duplicate = Choices.Duplicate.add;
    private boolean roundUp = true;
    private @Nullable String modificationTime;
    private boolean preserve0Permissions;
    private @Nullable String encoding;
    private String comment = "";
    private boolean languageFlag = true;
    private boolean fallBackToUtf8;
    private ZipOptions.UnicodeFields unicodeFields = ZipOptions.UnicodeFields.NEVER;
    private ZipOptions.Zip64 zip64;

    ZipFormatTask(ZipOptions.Zip64 zip64) {
        this.zip64 = zip64;
    }

    @Doc("Whether entries are compressed; true by default.")
    public void setCompress(boolean on) {
        compress = on;
    }

    @Doc("Whether entries from other zip files stay compressed or not as they were.")
    public void setKeepCompression(boolean keep) {
        keepCompression = keep;
    }

    @Doc("The compression level, from 0 (fastest) to 9 (smallest).")
    public void setLevel(int value) {
        level = value;
    }

    @Doc("Whether to leave out the entries for folders.")
    public void setFilesonly(boolean only) {
        filesOnly = only;
    }

    @Doc("What to do with a second file of the same name: add (by default), preserve the first, or fail.")
    public void setDuplicate(Choices.Duplicate choice) {
        duplicate = choice;
    }

    @Doc("Whether times are rounded up, not down, to the format's two seconds; true by default.")
    public void setRoundUp(boolean up) {
        roundUp = up;
    }

    @Doc("The time of all entries, in milliseconds since 1970 or in ISO 8601. It wins over SOURCE_DATE_EPOCH.")
    public void setModificationtime(String time) {
        modificationTime = time;
    }

    @Doc("Whether an entry from another archive keeps a Unix mode of 0.")
    public void setPreserve0Permissions(boolean keep) {
        preserve0Permissions = keep;
    }

    @Doc("The encoding of names; by default the platform's, and UTF-8 for jars.")
    public void setEncoding(String name) {
        encoding = name;
    }

    @Doc("The archive's comment.")
    public void setComment(String text) {
        comment = text;
    }

    @Doc("Whether names in UTF-8 are marked as such; true by default.")
    public void setUseLanguageEncodingFlag(boolean use) {
        languageFlag = use;
    }

    @Doc("Whether a name that the encoding cannot hold is written in UTF-8.")
    public void setFallBackToUTF8(boolean fallBack) {
        fallBackToUtf8 = fallBack;
    }

    @Doc("Which names are stored a second time in UTF-8: never (by default), always or not-encodeable.")
    public void setCreateUnicodeExtraFields(Choices.UnicodeExtraField choice) {
        unicodeFields = ZipOptions.UnicodeFields.values()[choice.getIndex()];
    }

    @Doc("When to use Zip64: never (by default for jars), always, or as-needed (by default for zip).")
    public void setZip64Mode(Choices.Zip64Mode choice) {
        zip64 = ZipOptions.Zip64.values()[choice.getIndex()];
    }

    final ZipOptions options() {
        if (level < Deflater.DEFAULT_COMPRESSION || level > Deflater.BEST_COMPRESSION) {
            throw new BuildException("level=\"" + level + "\" is no level of compression").withHint("Use 0 to 9.");
        }
        Charset charset = Encodings.of(encoding);
        return new ZipOptions(charset, level, comment, languageFlag, fallBackToUtf8, unicodeFields, zip64, zone());
    }

    final ZipPlan.Rules rules() {
        OptionalLong fixedTime =
                modificationTime == null ? sourceDate() : OptionalLong.of(EntryTimes.parse(modificationTime, zone()));
        // No stored time may be later than the source date.
        boolean up = roundUp && (modificationTime != null || fixedTime.isEmpty());
        return new ZipPlan.Rules(compress, keepCompression, filesOnly, duplicate, preserve0Permissions, up, fixedTime);
    }

    private OptionalLong sourceDate() {
        OptionalLong time = EntryTimes.sourceDate(getProject());
        return time.isPresent() ? OptionalLong.of(Math.max(time.getAsLong(), START_OF_1980)) : time;
    }

    /** The format stores local times, which only a fixed zone makes reproducible. */
    private TimeZone zone() {
        return EntryTimes.sourceDate(getProject()).isPresent() ? TimeZone.getTimeZone("UTC") : TimeZone.getDefault();
    }
}
