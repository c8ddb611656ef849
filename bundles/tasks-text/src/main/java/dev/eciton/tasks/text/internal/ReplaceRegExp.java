package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.text.internal.filters.PieceReader;
import dev.eciton.tasks.text.internal.filters.RegexEdit;
import dev.eciton.types.RegularExpression;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.Substitution;
import dev.eciton.types.filters.LineTokenizer;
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

    @Doc("Whether a missing file stops the build.")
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
            throw new BuildException("Only one regular expression is allowed.");
        }
        expression = new RegularExpression();
        return expression;
    }

    @Doc("The substitution.")
    public Substitution createSubstitution() {
        if (substitution != null) {
            throw new BuildException("Only one substitution expression is allowed");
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
            throw new BuildException("No expression to match.");
        }
        if (replacement == null) {
            throw new BuildException("Nothing to replace expression with.");
        }
        if (file != null && !collections.isEmpty()) {
            throw new BuildException(
                    "You cannot supply the 'file' attribute and resource collections at the same time.");
        }
        RegexEdit edit = new RegexEdit(pattern, flags, replacement);
        Rewriter rewriter = new Rewriter(getProject(), encoding, null, preserveLastModified);
        List<Resource> resources = new ArrayList<>();
        collections.forEach(collection -> resources.addAll(collection.toList()));
        Rewriter.forEach(file == null ? Rewriter.distinctFiles(resources) : List.of(file), each -> {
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
            String message = "The following file is missing: '" + target + "'";
            if (failOnError) {
                throw new BuildException(message);
            }
            log(message, Project.MSG_ERR);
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
            // An edit that could not be saved always fails the build: going on would use the old content.
            throw new BuildException("An error occurred processing file: '" + target + "': " + e, e);
        }
    }
}
