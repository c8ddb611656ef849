package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.tasks.text.internal.io.RegexEdit;
import dev.eciton.types.RegularExpression;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.Substitution;
import dev.eciton.types.filters.LineTokenizer;
import dev.eciton.types.io.Bulk;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@Doc("Replaces what a regular expression matches in files.")
public final class ReplaceRegExp extends Task {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private @Nullable RegularExpression expression;
    private @Nullable Substitution substitution;
    private @Nullable File file;
    private String flags = "";
    private boolean byLine;
    private @Nullable String encoding;
    private boolean preserveLastModified;
    private boolean failOnError;

    @Doc("A file to edit.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("Any of g (every match), i (ignore case), m (multiline) and s (a dot matches a line break).")
    public void setFlags(String flags) {
        this.flags = flags;
    }

    @Doc("Edits each line by itself.")
    public void setByLine(boolean byLine) {
        this.byLine = byLine;
    }

    @Doc("The files' encoding. Default: the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("Keeps the files' times.")
    public void setPreserveLastModified(boolean preserveLastModified) {
        this.preserveLastModified = preserveLastModified;
    }

    @Doc("Whether a file that is missing, or cannot be read or saved, stops the build.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("The regular expression.")
    public void setMatch(String match) {
        createRegexp().setPattern(match);
    }

    @Doc("The substitution, with groups as \\1 to \\9.")
    public void setReplace(String replace) {
        createSubstitution().setExpression(replace);
    }

    @Doc("The regular expression.")
    public RegularExpression createRegexp() {
        if (expression != null) {
            throw new BuildException("<replaceregexp> takes one expression: either match or one <regexp>");
        }
        expression = new RegularExpression();
        return expression;
    }

    @Doc("The substitution.")
    public Substitution createSubstitution() {
        if (substitution != null) {
            throw new BuildException("<replaceregexp> takes one substitution: either replace or one <substitution>");
        }
        substitution = new Substitution();
        return substitution;
    }

    @Doc("Files to edit.")
    public void addConfigured(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public void execute() {
        String pattern = expression == null ? null : expression.getPattern(getProject());
        String replacement = substitution == null ? null : substitution.getExpression(getProject());
        if (pattern == null) {
            throw new BuildException("<replaceregexp> needs the attribute \"match\", or a nested <regexp>");
        }
        if (replacement == null) {
            throw new BuildException("<replaceregexp> needs the attribute \"replace\", or a nested <substitution>");
        }
        if (file != null && !collections.isEmpty()) {
            throw new BuildException("<replaceregexp> takes either a file or nested resources, not both");
        }
        List<File> files = file == null ? Rewriter.filesOf(collections) : List.of(file);
        if (files.isEmpty()) {
            return;
        }
        RegexEdit edit = new RegexEdit(pattern, flags, replacement);
        Rewriter rewriter = new Rewriter(getProject(), encoding, null, preserveLastModified);
        rewriter.forEach(files, each -> {
            log(
                    "Replacing pattern '" + pattern + "' with '" + replacement + "' in '" + each + "'.",
                    Project.MSG_VERBOSE);
            edit(each, edit, rewriter);
        });
    }

    /** As in Ant, the empty text after a final line break is a line too. */
    private static Reader eachLine(Reader in, UnaryOperator<String> edit) {
        LineTokenizer lines = new LineTokenizer();
        AtomicBoolean ended = new AtomicBoolean();
        return new PieceReader(in, () -> {
            if (ended.get()) {
                return null;
            }
            String line = lines.getToken(in);
            ended.set(line == null || lines.getPostToken().isEmpty());
            return line == null ? edit.apply("") : edit.apply(line).concat(lines.getPostToken());
        });
    }

    private void edit(File target, RegexEdit edit, Rewriter rewriter) {
        if (!target.exists()) {
            report(target + " is missing, so it is not edited", null);
            return;
        }
        AtomicBoolean edited = new AtomicBoolean();
        UnaryOperator<String> apply = text -> {
            String result = edit.apply(text);
            edited.compareAndSet(false, !result.equals(text));
            return result;
        };

        try {
            if (rewriter.rewrite(
                    target,
                    target,
                    in -> byLine ? eachLine(in, apply) : PieceReader.whole(in, apply::apply),
                    edited::get)) {
                log("File has changed; saving the updated file", Project.MSG_VERBOSE);
            }
        } catch (IOException e) {
            report(target + " is not edited: " + e, e);
        }
    }

    private void report(String problem, @Nullable IOException cause) {
        Bulk.checkInterrupted();
        if (failOnError) {
            throw new BuildException(problem, cause);
        }
        log(problem + ". Set failOnError to stop the build at that.", Project.MSG_ERR);
    }
}
