package dev.eciton.types.internal.fileselectors;

import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.Optional;

/** A selector that judges a file by itself, whatever earlier builds have done. */
public interface PlainSelector extends FileSelector {
    @Override
    default Optional<Boolean> isSelectedAfresh(File basedir, String filename, File file) {
        return Optional.of(isSelected(basedir, filename, file));
    }
}
