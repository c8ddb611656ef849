package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Holds if the nested selector selects a file.")
public final class IsFileSelected extends ProjectComponent implements Condition {
    private final List<FileSelector> selectors = new ArrayList<>();
    private @Nullable File file;
    private @Nullable File baseDir;

    @Doc("The selector.")
    public void add(FileSelector nested) {
        selectors.add(nested);
    }

    @Doc("The file.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("What the file's name is relative to; by default the project's base folder.")
    public void setBaseDir(File baseDir) {
        this.baseDir = baseDir;
    }

    @Override
    public boolean eval() {
        File target = Attributes.required(file, "<isfileselected> needs the attribute file");
        FileSelector selector = Attributes.single(
                selectors,
                "<isfileselected> holds no selector: nest one in it",
                "<isfileselected> holds more than one selector: join them with <and> or <or>");
        File base = baseDir != null ? baseDir : getProject().getBaseDir();
        FileAccess.of(getProject()).probed(target.toPath());
        return selector.isSelected(base, FileUtils.removeLeadingPath(base, target), target);
    }
}
