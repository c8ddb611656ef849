package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.EnumeratedAttribute;

/** The allowed values of the zip tasks' attributes. */
public final class Choices {
    private Choices() {}

    /** What to do with a second file of the same name. */
    public static final class Duplicate extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"add", "preserve", "fail"};
        }
    }

    /** What to do if there are no files. */
    public static final class WhenEmpty extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"fail", "skip", "create"};
        }
    }

    /** In the order of {@link ZipOptions.UnicodeFields}. */
    public static final class UnicodeExtraField extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"never", "always", "not-encodeable"};
        }
    }

    /** In the order of {@link ZipOptions.Zip64}. */
    public static final class Zip64Mode extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"never", "always", "as-needed"};
        }
    }

    /** What to do with a manifest among the files. */
    public static final class FilesetManifest extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"skip", "merge", "mergewithoutmain"};
        }
    }

    /** What to do if a manifest does not say which implementation it is. */
    public static final class Strict extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"fail", "warn", "ignore"};
        }
    }
}
