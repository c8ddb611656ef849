package dev.eciton.cache.internal.store;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One file, folder or link of a result.
 *
 * @param path the number of one of the task's output locations, and then the names below it, with slashes between
 * @param blob the content of a file, or the text of a link
 * @param mode the nine Unix permission bits, or -1 where there are none
 */
public record OutputFile(String path, Kind kind, Blob blob, int mode) {
    private static final Pattern LOCATION = Pattern.compile("0|[1-9][0-9]{0,5}");

    /** Entries hold these names. */
    public enum Kind {
        FILE,
        FOLDER,
        LINK
    }

    /** Whether the path is one that {@link OutputLocations#pathOf} can give, and so leads nowhere else. */
    public boolean isWellFormed() {
        String[] names = path.split("/", -1);
        for (String name : names) {
            boolean special = name.isEmpty() || name.equals(".") || name.equals("..") || name.indexOf('\0') >= 0;
            if (special || (File.separatorChar == '\\' && (name.contains("\\") || name.contains(":")))) {
                return false;
            }
        }
        return LOCATION.matcher(names[0]).matches();
    }

    /** The output location that it belongs to, if there is such a one. */
    public Optional<Path> location(List<Path> locations) {
        int index = isWellFormed() ? Integer.parseInt(path.split("/", 2)[0]) : locations.size();
        return index < locations.size() ? Optional.of(locations.get(index)) : Optional.empty();
    }

    /** Where it goes, or nothing if that is not within the locations. */
    public Optional<Path> place(List<Path> locations) {
        int slash = path.indexOf('/');
        try {
            return location(locations).map(root -> slash < 0 ? root : root.resolve(path.substring(slash + 1)));
        } catch (InvalidPathException noName) {
            return Optional.empty();
        }
    }
}
