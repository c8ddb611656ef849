package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.TextCodec;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

@Doc("A text before or after the content.")
public final class TextElement extends ProjectComponent {
    private String text = "";
    private @Nullable File file;
    private @Nullable String encoding;
    private boolean encodingIsLate;
    private boolean filtering = true;
    private boolean trim;
    private boolean trimLeading;

    @Doc("A file that holds the text.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The file's encoding. Default: the platform's.")
    public void setEncoding(String encoding) {
        encodingIsLate = file != null;
        this.encoding = encodingIsLate ? null : encoding;
    }

    @Doc("Whether the filter chains apply to the text. Default true.")
    public void setFiltering(boolean filtering) {
        this.filtering = filtering;
    }

    @Doc("Removes white space from both ends.")
    public void setTrim(boolean trim) {
        this.trim = trim;
    }

    @Doc("Removes the spaces and tabs at the start of each line.")
    public void setTrimLeading(boolean trimLeading) {
        this.trimLeading = trimLeading;
    }

    @Doc("The text.")
    public void addText(String more) {
        text += more;
    }

    /** The nested text as the build file spells it. */
    String literal() {
        return text;
    }

    boolean isFiltered() {
        return filtering;
    }

    String value() {
        String value = read() + getProject().replaceProperties(text);
        if (value.trim().isEmpty()) {
            return "";
        }
        if (trimLeading) {
            value = value.replaceAll("(?<![^\r\n])[ \t]+", "");
        }
        return trim ? value.trim() : value;
    }

    private String read() {
        if (file == null) {
            return "";
        }
        if (!FileAccess.of(getProject()).exists(file.toPath())) {
            throw new BuildException("The header or footer " + file + " does not exist", getLocation());
        }
        if (encodingIsLate) {
            log(getLocation() + "encoding has no effect after file, as in Ant. Put it first.", Project.MSG_WARN);
        }
        try (Reader in =
                TextCodec.of(encoding, null).reader(FileAccess.of(getProject()).open(file.toPath()))) {
            return PieceReader.readAll(in);
        } catch (IOException e) {
            throw new BuildException("Cannot read " + file + ": " + e, e, getLocation());
        }
    }
}
