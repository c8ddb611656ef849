package dev.eciton.types.internal.fileselectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.Comparison;
import dev.eciton.types.RegularExpression;
import dev.eciton.types.internal.selectors.DateCriterion;
import dev.eciton.types.internal.text.PathText;
import dev.eciton.types.selectors.SelectorUtils;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The selectors that look at a file's name, size, time or kind. */
public final class FileSelectors {
    private FileSelectors() {}

    @Doc("Selects files by their time of change.")
    public static final class ByDate extends DateCriterion implements PlainSelector {
        private boolean checkdirs;

        @Doc("Whether folders are judged too, and not all selected.")
        public void setCheckdirs(boolean checkdirs) {
            this.checkdirs = checkdirs;
        }

        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            return accepts(file.lastModified()) || (!checkdirs && file.isDirectory());
        }
    }

    @Doc("Selects files by how many folders deep they lie.")
    public static final class ByDepth extends ProjectComponent implements PlainSelector {
        private int min = -1;
        private int max = -1;

        @Doc("The least depth; a file in the base folder has depth 0.")
        public void setMin(int min) {
            this.min = min;
        }

        @Doc("The greatest depth.")
        public void setMax(int max) {
            this.max = max;
        }

        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            if (min < 0 && max < 0) {
                throw new BuildException("<depth> needs min, max or both", getLocation());
            }
            if (max >= 0 && max < min) {
                throw new BuildException(
                        "<depth> can select nothing: max " + max + " is below min " + min, getLocation());
            }
            int depth = PathText.words(filename, File.separator).size() - 1;
            return (min < 0 || depth >= min) && (max < 0 || depth <= max);
        }
    }

    @Doc("Selects files by name.")
    public static final class ByName extends ProjectComponent implements PlainSelector {
        private @Nullable String name;
        private @Nullable String regex;
        private boolean caseSensitive = true;
        private boolean negate;
        private volatile @Nullable Predicate<String> compiled;

        @Doc("A pattern, as for include.")
        public void setName(String name) {
            this.name = name;
        }

        @Doc("A regular expression to find in the name.")
        public void setRegex(String regex) {
            this.regex = regex;
        }

        @Doc("Whether letter case counts; by default it does.")
        public void setCaseSensitive(boolean caseSensitive) {
            this.caseSensitive = caseSensitive;
        }

        @Doc("Whether to select the files that do not match.")
        public void setNegate(boolean negate) {
            this.negate = negate;
        }

        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            Predicate<String> test = compiled;
            if (test == null) {
                test = compile();
                compiled = test;
            }
            return test.test(filename) != negate;
        }

        private Predicate<String> compile() {
            if (name != null && regex != null) {
                throw new BuildException("<filename> takes name or regex, not both", getLocation());
            }
            if (name != null) {
                return SelectorUtils.pathMatcher(List.of(name), caseSensitive);
            }
            if (regex == null) {
                throw new BuildException("<filename> needs a name or a regex", getLocation());
            }
            return RegularExpression.compile(regex, RegularExpression.flags(caseSensitive, false, false))
                    .asPredicate();
        }
    }

    @Doc("Selects files by size, and all folders.")
    public static final class BySize extends ProjectComponent implements PlainSelector {
        private long value = -1;
        private @Nullable Units units;
        private @Nullable Comparison when;

        @Doc("The size.")
        public void setValue(long value) {
            this.value = value;
        }

        @Doc("The unit of the size, such as k for 1000 bytes or Ki for 1024; by default bytes.")
        public void setUnits(Units units) {
            this.units = units;
        }

        @Doc("How a file's size must stand to it; by default equal.")
        public void setWhen(Comparison when) {
            this.when = when;
        }

        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            if (value < 0) {
                throw new BuildException("<size> needs a value of 0 or more", getLocation());
            }
            long limit = units == null ? value : value * units.bytes();
            return Comparison.holds(when, Long.compare(file.length(), limit)) || file.isDirectory();
        }
    }

    /** A multiple of bytes. */
    public static final class Units extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {
                "K", "k", "kilo", "KILO", "Ki", "KI", "ki", "kibi", "KIBI", "M", "m", "mega", "MEGA", "Mi", "MI", "mi",
                        "mebi", "MEBI",
                "G", "g", "giga", "GIGA", "Gi", "GI", "gi", "gibi", "GIBI", "T", "t", "tera", "TERA", "Ti", "TI", "ti",
                        "tebi", "TEBI"
            };
        }

        long bytes() {
            String unit = toString().toLowerCase(Locale.ROOT);
            return (long) Math.pow(unit.endsWith("i") ? 1024 : 1000, "kmgt".indexOf(unit.charAt(0)) + 1);
        }
    }

    @Doc("Selects files, or folders.")
    public static final class ByType extends ProjectComponent implements PlainSelector {
        private @Nullable FileType type;

        @Doc("What to select.")
        public void setType(FileType type) {
            this.type = type;
        }

        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            if (type == null) {
                throw new BuildException("<type> needs a type: file or dir", getLocation());
            }
            return (type == FileType.dir) == file.isDirectory();
        }
    }

    /** A kind of file. */
    public enum FileType {
        file,
        dir
    }

    @Doc("Selects files that can be read.")
    public static final class ByReadable implements PlainSelector {
        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            return file.canRead();
        }
    }

    @Doc("Selects files that can be written.")
    public static final class ByWritable implements PlainSelector {
        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            return file.canWrite();
        }
    }

    @Doc("Selects files that can be executed.")
    public static final class ByExecutable implements PlainSelector {
        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            return Files.isExecutable(file.toPath());
        }
    }

    @Doc("Selects symbolic links.")
    public static final class BySymlink implements PlainSelector {
        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            return Files.isSymbolicLink(file.toPath());
        }
    }
}
