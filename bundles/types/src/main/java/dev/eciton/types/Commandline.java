package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A program and its arguments. */
@ConsumerType
public class Commandline implements Cloneable {
    private List<Argument> arguments = new ArrayList<>();
    private @Nullable String executable;

    public Commandline() {}

    /** A command from a line, whose first word is the program. */
    public Commandline(String line) {
        String[] words = translateCommandline(line);
        if (words.length > 0) {
            setExecutable(words[0]);
            addArguments(Arrays.copyOfRange(words, 1, words.length));
        }
    }

    /** Sets the program, with the platform's slashes. */
    public void setExecutable(String executable) {
        setExecutable(executable, true);
    }

    public void setExecutable(String executable, boolean translateSlashes) {
        if (!executable.isEmpty()) {
            this.executable = translateSlashes ? FileUtils.toNativeSlashes(executable) : executable;
        }
    }

    public @Nullable String getExecutable() {
        return executable;
    }

    public Argument createArgument() {
        return createArgument(false);
    }

    public Argument createArgument(boolean insertAtStart) {
        Argument argument = new Argument();
        arguments.add(insertAtStart ? 0 : arguments.size(), argument);
        return argument;
    }

    /** Adds arguments, each taken whole. */
    public void addArguments(String[] values) {
        for (String value : values) {
            createArgument().setValue(value);
        }
    }

    /** Marks the present end of the arguments. */
    public Marker createMarker() {
        return new Marker(arguments.size());
    }

    /** The arguments without the program. */
    public String[] getArguments() {
        return words(null, arguments.size());
    }

    /** The program, if set, and the arguments. */
    public String[] getCommandline() {
        return words(executable, arguments.size());
    }

    private String[] words(@Nullable String first, int argumentCount) {
        List<String> words = new ArrayList<>();
        if (first != null) {
            words.add(first);
        }
        for (Argument argument : arguments.subList(0, argumentCount)) {
            Collections.addAll(words, argument.getParts());
        }
        return words.toArray(new String[0]);
    }

    public int size() {
        return getCommandline().length;
    }

    public void clearArgs() {
        arguments.clear();
    }

    @Override
    public Object clone() {
        try {
            Commandline copy = (Commandline) super.clone();
            copy.arguments = new ArrayList<>(arguments);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return toString(getCommandline());
    }

    /** Joins words by spaces, quoting those that need it. */
    public static String toString(String[] words) {
        return Arrays.stream(words).map(Commandline::quoteArgument).collect(Collectors.joining(" "));
    }

    /**
     * Quotes a word that holds a space or a quote.
     *
     * @throws BuildException if it holds both kinds of quote
     */
    public static String quoteArgument(String word) {
        if (word.contains("\"")) {
            if (word.contains("'")) {
                throw new BuildException("Cannot quote the argument " + word + ", which holds both kinds of quote");
            }
            return "'" + word + "'";
        }
        return word.contains("'") || word.contains(" ") ? '"' + word + '"' : word;
    }

    /**
     * Splits a line at spaces that are not inside single or double quotes, and drops the quotes.
     *
     * @throws BuildException if a quote is not closed
     */
    public static String[] translateCommandline(@Nullable String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        int at = 0;
        while (line != null && at < line.length()) {
            char c = line.charAt(at++);
            if (c == '"' || c == '\'') {
                int close = line.indexOf(c, at);
                if (close < 0) {
                    throw new BuildException("A " + c + " is not closed in the line: " + line)
                            .withHint("Close it, or pass the argument with value.");
                }
                word.append(line, at, close);
                at = close + 1;
            } else if (c != ' ') {
                word.append(c);
            } else if (inWord) {
                words.add(word.toString());
                word.setLength(0);
            }
            inWord = c != ' ';
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words.toArray(new String[0]);
    }

    /** The text that a verbose log shows for this command. */
    public String describeCommand() {
        return describeCommand(getCommandline());
    }

    /** The text that a verbose log shows for a program and its arguments. */
    public static String describeCommand(String[] words) {
        if (words.length == 0) {
            return "";
        }
        String[] rest = Arrays.copyOfRange(words, 1, words.length);
        return "Executing '" + words[0] + "'" + (rest.length == 0 ? "" : " with " + describeArguments(rest));
    }

    /** The text that a verbose log shows for arguments. */
    public static String describeArguments(String[] words) {
        if (words.length == 0) {
            return "";
        }
        List<String> lines = new ArrayList<>(List.of("arguments:"));
        for (String word : words) {
            lines.add("'" + word + "'");
        }
        Collections.addAll(
                lines, "", "The ' characters around the executable and arguments are", "not part of the command.", "");
        return String.join(System.lineSeparator(), lines);
    }

    /** One argument, or with {@code line} several. */
    @Doc("An argument.")
    public static class Argument extends ProjectComponent {
        private List<?> parts = List.of();
        private String prefix = "";
        private String suffix = "";

        @Doc("One argument, which may hold spaces.")
        public void setValue(String value) {
            parts = List.of(value);
        }

        @Doc("Several arguments, separated by spaces outside quotes.")
        public void setLine(String line) {
            parts = List.of(translateCommandline(line));
        }

        @Doc("One argument: a path in the platform's form.")
        public void setPath(Path path) {
            parts = List.of(path);
        }

        @Doc("One argument: the path that has this id.")
        public void setPathref(Reference id) {
            Path path = new Path(id.getProject());
            path.setRefid(id);
            setPath(path);
        }

        @Doc("One argument: the absolute name of a file.")
        public void setFile(File file) {
            setValue(file.getAbsolutePath());
        }

        @Doc("Text to put before the argument, or before each word of a line.")
        public void setPrefix(String prefix) {
            this.prefix = prefix;
        }

        @Doc("Text to put after the argument, or after each word of a line.")
        public void setSuffix(String suffix) {
            this.suffix = suffix;
        }

        /** The words, with prefix and suffix. Empty if no value is set. */
        public String[] getParts() {
            String[] words = new String[parts.size()];
            for (int i = 0; i < words.length; i++) {
                words[i] = prefix.concat(parts.get(i).toString()).concat(suffix);
            }
            return words;
        }
    }

    /** A place among the arguments, for words that are only known later. */
    @Doc("The place of a file's name among the arguments.")
    public class Marker {
        private final int argumentsBefore;
        private String prefix = "";
        private String suffix = "";

        Marker(int argumentsBefore) {
            this.argumentsBefore = argumentsBefore;
        }

        @Doc("Text to put before each name.")
        public void setPrefix(String prefix) {
            this.prefix = prefix;
        }

        public String getPrefix() {
            return prefix;
        }

        @Doc("Text to put after each name.")
        public void setSuffix(String suffix) {
            this.suffix = suffix;
        }

        public String getSuffix() {
            return suffix;
        }

        /** The number of words before the place, the program included. */
        public int getPosition() {
            return words(executable, argumentsBefore).length;
        }
    }
}
