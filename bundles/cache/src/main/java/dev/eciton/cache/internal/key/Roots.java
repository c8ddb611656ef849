package dev.eciton.cache.internal.key;

import dev.eciton.api.Project;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The folders that differ from one checkout or machine to the next, and the marks that stand for them. Immutable. */
public final class Roots {
    /** No file name or XML text holds this character. */
    private static final char MARK = '\0';

    private final List<Root> longestFirst = new ArrayList<>();

    private final Set<String> names = new LinkedHashSet<>();

    private final String jdkMark;

    private record Root(String mark, String folder, boolean checkout) {
        boolean holds(String file) {
            return file.startsWith(folder)
                    && (file.length() == folder.length() || file.charAt(folder.length()) == File.separatorChar);
        }
    }

    /**
     * Takes folders by their roles.
     *
     * @param checkout those that hold the project, the nearest first
     * @param machine the JDK's, and then others
     */
    Roots(List<Path> checkout, List<Path> machine) {
        jdkMark = MARK + Integer.toString(checkout.size());
        for (int i = 0; i < checkout.size() + machine.size(); i++) {
            Path folder = i < checkout.size() ? checkout.get(i) : machine.get(i - checkout.size());
            if (folder.getNameCount() > 0) {
                longestFirst.add(new Root(MARK + Integer.toString(i), folder.toString(), i < checkout.size()));
            }
        }
        longestFirst.sort(Comparator.comparingInt(root -> -root.folder().length()));
        for (Root root : longestFirst) {
            for (File folder : List.of(new File(root.folder()), resolved(new File(root.folder())))) {
                URI url = folder.toURI();
                names.add(folder.getPath());
                names.add(url.getRawPath().replaceFirst("/$", ""));
                names.add(URI.create(url.toASCIIString()).getRawPath().replaceFirst("/$", ""));
            }
        }
    }

    private static File resolved(File folder) {
        try {
            return folder.getCanonicalFile();
        } catch (IOException unreadable) {
            return folder;
        }
    }

    /**
     * The roots of a project.
     *
     * @param first the base folder of the build's first project
     * @param repository the top folder of the repository that holds it
     */
    public static Roots of(Project project, Path first, Path repository) {
        return project.getState(
                Roots.class,
                () -> new Roots(
                        List.of(project.getBaseDir().toPath(), first, repository),
                        List.of(Path.of(System.getProperty("java.home")), Path.of(System.getProperty("user.home")))));
    }

    /** The text with a mark in place of each of the folders. */
    public String portable(String text) {
        String result = text.replace(String.valueOf(MARK), MARK + "_");
        for (Root root : longestFirst) {
            for (int at = result.indexOf(root.folder()); at >= 0; at = result.indexOf(root.folder(), at + 1)) {
                int end = at + root.folder().length();
                if (mayStartAt(result, at) && (end == result.length() || !isInName(result.charAt(end)))) {
                    result = result.substring(0, at) + root.mark() + result.substring(end);
                }
            }
        }
        return result;
    }

    /** A path may follow an option such as {@code -I}. */
    private static boolean mayStartAt(String text, int at) {
        boolean option = at >= 2 && text.charAt(at - 2) == '-' && (at == 2 || text.charAt(at - 3) == ' ');
        return at == 0 || option || !(isInName(text.charAt(at - 1)) || text.charAt(at - 1) == '<');
    }

    /**
     * Whether a text may name a folder. One as short as {@code /app} or {@code /root} is also the end of a longer name or
     * of an XML element. One letter before it may be an option, or a length in a class file.
     */
    public static boolean isNamedIn(String text, String folder) {
        boolean isShort = folder.lastIndexOf('/') == 0;
        for (int at = text.indexOf(folder); at >= 0; at = text.indexOf(folder, at + 1)) {
            boolean inName =
                    at >= 2 && Character.isLetter(text.charAt(at - 1)) && Character.isLetter(text.charAt(at - 2));
            if (!isShort || !(inName || text.startsWith("<" + folder + ">", at - 1))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInName(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
    }

    /** Undoes {@link #portable}, with the folders of this checkout. */
    public String local(String text) {
        String result = text;
        for (Root root : longestFirst) {
            result = result.replace(root.mark(), root.folder());
        }
        return result.replace(MARK + "_", String.valueOf(MARK));
    }

    /** What a key calls an input. One outside the checkout goes by its name alone, as a jar of a repository does. */
    String nameOf(Path file) {
        return isInCheckout(file) ? portable(file.toString()) : String.valueOf(file.getFileName());
    }

    boolean isInCheckout(Path file) {
        String name = file.toString();
        for (Root root : longestFirst) {
            if (root.checkout() && root.holds(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a file belongs to the machine: it lies in the JDK, or in a hidden folder of the home folder. */
    boolean isInstalled(Path file) {
        String name = file.toString();
        return longestFirst.stream()
                .anyMatch(root -> root.mark().equals(jdkMark)
                        ? root.holds(name)
                        : !root.checkout() && name.startsWith(root.folder() + File.separator + "."));
    }

    /** The absolute names of the folders: as they are, with links resolved, and as URLs spell them. */
    public List<String> names() {
        return List.copyOf(names);
    }

    public boolean occurIn(String text) {
        return names.stream().anyMatch(name -> isNamedIn(text, name));
    }
}
