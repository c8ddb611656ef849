package dev.eciton.types.internal.fileselectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.RegularExpression;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.text.PathText;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileResource;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects every folder, and the files and other resources that have a matching line. */
public abstract class LineSelector extends ProjectComponent implements PlainSelector {
    private boolean caseSensitive = true;
    private @Nullable String encoding;

    @Doc("Whether letter case counts; by default it does.")
    public void setCaseSensitive(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    public boolean isCaseSensitive() {
        return caseSensitive;
    }

    @Doc("The encoding of the content; by default the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    /** The test of a line, or null if every resource passes. */
    abstract @Nullable Predicate<String> test();

    @Override
    public final boolean isSelected(File basedir, String filename, File file) {
        return isSelected(new FileResource(getProject(), file));
    }

    @Override
    public final boolean isSelected(Resource resource) {
        Predicate<String> test = test();
        if (test == null || resource.isDirectory()) {
            return true;
        }
        Charset charset = FileUtils.charset(encoding);
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(resource.getInputStream(), charset))) {
            return reader.lines().anyMatch(test);
        } catch (IOException | UncheckedIOException e) {
            throw new BuildException(
                    "Cannot search " + resource.toLongString() + ": " + e.getMessage(), e, getLocation());
        }
    }

    @Doc("Selects files with a line that holds a text.")
    public static final class Contains extends LineSelector {
        private @Nullable String text;
        private boolean ignoreWhitespace;

        @Doc("The text to find.")
        public void setText(String text) {
            this.text = text;
        }

        @Doc("Whether white space is left out of both text and line.")
        public void setIgnoreWhitespace(boolean ignoreWhitespace) {
            this.ignoreWhitespace = ignoreWhitespace;
        }

        @Override
        @Nullable
        Predicate<String> test() {
            if (text == null) {
                throw new BuildException("<contains> needs a text", getLocation());
            }
            String wanted = plain(text);
            return text.isEmpty() ? null : line -> plain(line).contains(wanted);
        }

        private String plain(String original) {
            String cased = isCaseSensitive() ? original : original.toLowerCase(Locale.ROOT);
            return ignoreWhitespace ? String.join("", PathText.words(cased, " \t\n\r\f")) : cased;
        }
    }

    @Doc("Selects files with a line in which a regular expression is found.")
    public static final class ContainsRegexp extends LineSelector {
        private @Nullable String expression;
        private boolean multiLine;
        private boolean singleLine;

        @Doc("The regular expression.")
        public void setExpression(String expression) {
            this.expression = expression;
        }

        @Doc("Whether ^ and $ match at the ends of lines.")
        public void setMultiLine(boolean multiLine) {
            this.multiLine = multiLine;
        }

        @Doc("Whether a dot matches the end of a line.")
        public void setSingleLine(boolean singleLine) {
            this.singleLine = singleLine;
        }

        @Override
        Predicate<String> test() {
            if (expression == null) {
                throw new BuildException("<containsregexp> needs an expression", getLocation());
            }
            return RegularExpression.compile(
                            expression, RegularExpression.flags(isCaseSensitive(), multiLine, singleLine))
                    .asPredicate();
        }
    }
}
