package dev.eciton.types.internal.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.Comparison;
import dev.eciton.types.RegularExpression;
import dev.eciton.types.Resource;
import dev.eciton.types.selectors.ResourceSelector;
import dev.eciton.types.selectors.SelectorUtils;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The selectors that look at one attribute of a resource. */
public final class ResourceSelectors {
    private ResourceSelectors() {}

    @Doc("Selects resources that exist.")
    public static final class Exists implements ResourceSelector {
        @Override
        public boolean isSelected(Resource resource) {
            return resource.isExists();
        }
    }

    @Doc("Selects resources by their time of change.")
    public static final class ByDate extends DateCriterion implements ResourceSelector {
        @Override
        public boolean isSelected(Resource resource) {
            return accepts(resource.getLastModified());
        }
    }

    @Doc("Selects resources by size.")
    public static final class BySize extends ProjectComponent implements ResourceSelector {
        private long size = Resource.UNKNOWN_SIZE;
        private @Nullable Comparison when;

        @Doc("The size, in bytes.")
        public void setSize(long size) {
            this.size = size;
        }

        @Doc("How a resource's size must stand to it; by default equal.")
        public void setWhen(Comparison when) {
            this.when = when;
        }

        @Override
        public boolean isSelected(Resource resource) {
            return Comparison.holds(when, Long.compare(resource.getSize(), size));
        }
    }

    @Doc("Selects files, folders or both.")
    public static final class ByType extends ProjectComponent implements ResourceSelector {
        private @Nullable FileOrDir type;

        @Doc("What to select.")
        public void setType(FileOrDir type) {
            this.type = type;
        }

        @Override
        public boolean isSelected(Resource resource) {
            if (type == null) {
                throw new BuildException("<type> needs a type: file, dir or any", getLocation());
            }
            return type == FileOrDir.any || (type == FileOrDir.dir) == resource.isDirectory();
        }
    }

    /** A kind of resource. */
    public enum FileOrDir {
        file,
        dir,
        any
    }

    @Doc("Selects resources whose name, or whole text, matches.")
    public static final class ByName extends ProjectComponent implements ResourceSelector {
        private @Nullable String name;
        private @Nullable String regex;
        private boolean caseSensitive = true;
        private boolean handleDirSep;
        private volatile @Nullable Pattern compiled;

        @Doc("A pattern in which * stands for any text and ? for one character.")
        public void setName(String name) {
            this.name = name;
        }

        @Doc("A regular expression to find.")
        public void setRegex(String regex) {
            this.regex = regex;
        }

        @Doc("Whether letter case counts; by default it does.")
        public void setCaseSensitive(boolean caseSensitive) {
            this.caseSensitive = caseSensitive;
        }

        @Doc("Whether a backslash counts as a slash.")
        public void setHandleDirSep(boolean handleDirSep) {
            this.handleDirSep = handleDirSep;
        }

        @Override
        public boolean isSelected(Resource resource) {
            return matches(withSlashes(resource.getName())) || matches(withSlashes(resource.toString()));
        }

        private boolean matches(String text) {
            if (name != null) {
                return SelectorUtils.match(withSlashes(name), text, caseSensitive);
            }
            if (regex == null) {
                throw new BuildException("<name> needs a name or a regex", getLocation());
            }
            Pattern pattern = compiled;
            if (pattern == null) {
                pattern = RegularExpression.compile(regex, RegularExpression.flags(caseSensitive, false, false));
                compiled = pattern;
            }
            return pattern.matcher(text).find();
        }

        private String withSlashes(String text) {
            return handleDirSep ? text.replace('\\', '/') : text;
        }
    }
}
