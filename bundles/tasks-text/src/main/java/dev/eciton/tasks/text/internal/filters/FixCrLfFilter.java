package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.io.Lines;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text conventions that {@code <fixcrlf>} applies, as a task or as a filter. */
public final class FixCrLfFilter extends ParameterFilter {
    private static final char END_OF_FILE = 0x1A;

    private @Nullable String eol = System.lineSeparator();
    private String tab = "asis";
    private String eof = File.separatorChar == '\\' ? "asis" : "remove";
    private int tablength = 8;
    private boolean javafiles;
    private boolean fixlast = true;

    /** Takes one of the task's attributes by name. */
    public void configure(String name, String value) {
        switch (name) {
            case "eol" ->
                eol = EnumeratedAttribute.getInstance(LineEnding.class, value).characters();
            case "tab" ->
                tab = EnumeratedAttribute.getInstance(AddAsisRemove.class, value)
                        .toString();
            case "eof" ->
                eof = EnumeratedAttribute.getInstance(AddAsisRemove.class, value)
                        .toString();
            case "javafiles" -> javafiles = Project.toBoolean(value);
            case "fixlast" -> fixlast = Project.toBoolean(value);
            case "tablength" -> {
                long length = number(name, value);
                if (length < 2 || length > 80) {
                    throw new BuildException("tablength is " + length + ", and not between 2 and 80");
                }
                tablength = (int) length;
            }
            default -> throw new BuildException("The fixcrlf filter has no parameter \"" + name + "\"");
        }
    }

    @Override
    void accept(String type, String name, String value) {
        configure(name, value);
    }

    @Override
    public Reader chain(Reader in) {
        return new PieceReader(in, new Run(in));
    }

    /** One pass over one text. */
    private final class Run implements PieceReader.Pieces {
        private final Lines lines;
        private final TabStops tabs = new TabStops(tablength, javafiles);
        private boolean anyLine;
        private boolean done;

        Run(Reader in) {
            lines = new Lines(in);
        }

        @Override
        public @Nullable String next() throws IOException {
            if (done) {
                return null;
            }
            String line = Objects.requireNonNullElse(lines.next(), "");
            if (line.endsWith("\n")) {
                anyLine = true;
                return fix(line);
            }
            done = true;
            return fixEnd(line);
        }

        /** Fixes what follows the last line feed. Of several Ctrl-Z at its end, all but the last are text. */
        private String fixEnd(String line) {
            String mark = String.valueOf(END_OF_FILE);
            String end = line;
            if (eof.equals("remove") && line.endsWith(mark)) {
                end = line.substring(0, line.length() - 1);
            } else if (eof.equals("add") && !line.endsWith(mark)) {
                end = line + mark;
            }
            String text = end.endsWith(mark) ? end.substring(0, end.length() - 1) : end;
            boolean terminated = text.isEmpty() ? anyLine : text.endsWith("\r");
            return fix(text) + (fixlast && !terminated && eol != null ? eol : "") + end.substring(text.length());
        }

        private String fix(String line) {
            String text = eol == null ? line : withLineBreaks(line, eol);
            return switch (tab) {
                case "add" -> tabs.addTabs(text);
                case "remove" -> tabs.removeTabs(text);
                default -> text;
            };
        }
    }

    private static String withLineBreaks(String line, String eol) {
        StringBuilder out = new StringBuilder(line.length() + 1);
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c != '\r' && c != '\n') {
                out.append(c);
                continue;
            }
            out.append(eol);
            if (line.startsWith("\r\r\n", i)) {
                i += 2;
            } else if (line.startsWith("\r\n", i)) {
                i++;
            } else if (line.startsWith("\r\r", i)) {
                out.append(eol);
                i++;
            }
        }
        return out.toString();
    }
}
