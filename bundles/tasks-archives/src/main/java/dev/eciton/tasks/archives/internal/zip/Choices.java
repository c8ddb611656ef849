package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.EnumeratedAttribute;

/** The allowed values of the zip tasks' attributes, spelt as in a build file. */
public final class Choices {
    private Choices() {}

    /** What to do with a second file of the same name. */
    public enum Duplicate {
        add,
        preserve,
        fail
    }

    /** What to do if there are no files. */
    public enum WhenEmpty {
        fail,
        skip,
        create
    }

    /** What to do with a manifest among the files. */
    public enum FilesetManifest {
        skip,
        merge,
        mergewithoutmain
    }

    /** What to do if a manifest does not say which implementation it is. */
    public enum Strict {
        fail,
        warn,
        ignore
    }

    /** Which names are stored a second time. No constant can have a hyphen, so the order is that of the option. */
    public static final class UnicodeExtraField extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"never", "always", "not-encodeable"};
        }
    }

    /** When to use Zip64, likewise. */
    public static final class Zip64Mode extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"never", "always", "as-needed"};
        }
    }
}
