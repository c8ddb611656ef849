package dev.eciton.tasks.archives.internal.manifest;

import dev.eciton.api.BuildException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the text of one manifest, as leniently as hand-written files need. */
final class ManifestReader {
    private final Charset charset;
    private final Manifest manifest = new Manifest();
    private @Nullable Section current = manifest.main();
    private boolean sectionIsBlank = true;

    ManifestReader(Charset charset) {
        this.charset = charset;
    }

    Manifest read(byte[] content) {
        // The JDK wraps lines in the middle of a character, so UTF-8 is decoded only after lines are joined.
        boolean utf8 = charset.equals(StandardCharsets.UTF_8);
        List<String> lines = new String(content, utf8 ? StandardCharsets.ISO_8859_1 : charset)
                .lines()
                .toList();
        int next = 0;
        while (next < lines.size()) {
            int number = next + 1;
            StringBuilder joined = new StringBuilder(lines.get(next++));
            while (!joined.isEmpty() && next < lines.size() && lines.get(next).startsWith(" ")) {
                joined.append(lines.get(next++).substring(1));
            }
            String line = utf8
                    ? new String(joined.toString().getBytes(StandardCharsets.ISO_8859_1), charset)
                    : joined.toString();
            try {
                accept(number == 1 && line.startsWith("\uFEFF") ? line.substring(1) : line);
            } catch (BuildException e) {
                throw new BuildException(e.getMessage() + " (line " + number + ")", e);
            }
        }
        return manifest;
    }

    private void accept(String line) {
        if (line.isEmpty()) {
            current = null;
            return;
        }
        if (line.startsWith(" ")) {
            throw new BuildException("\"" + line + "\" starts with a space, but has no line to continue");
        }
        int separator = line.indexOf(": ");
        if (separator < 0) {
            throw new BuildException("\"" + line + "\" needs a colon and a space between name and value");
        }
        String name = line.substring(0, separator);
        String value = line.substring(separator + 2);
        if (name.equalsIgnoreCase(Section.NAME)) {
            if (current != null && !sectionIsBlank) {
                manifest.warn("\"" + line + "\" starts a section, so it needs an empty line before it");
            }
            current = manifest.newSection(value);
        } else if (current == null) {
            throw new BuildException("\"" + name + "\" follows an empty line, where a section's \"Name\" belongs");
        } else {
            current.add(name, value, manifest::warn);
        }
        sectionIsBlank = false;
    }
}
