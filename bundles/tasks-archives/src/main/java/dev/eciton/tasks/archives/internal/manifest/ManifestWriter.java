package dev.eciton.tasks.archives.internal.manifest;

import dev.eciton.api.BuildException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Writes one manifest as the jar specification asks: UTF-8, in lines of at most 72 bytes. */
final class ManifestWriter {
    private static final int LINE = 70;
    private static final String SIGNATURE_VERSION = "Signature-Version";

    private final boolean flatten;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    ManifestWriter(boolean flatten) {
        this.flatten = flatten;
    }

    byte[] write(Manifest manifest) {
        Section main = manifest.main();
        writeHeader(Manifest.VERSION, Objects.requireNonNullElse(main.value(Manifest.VERSION), "1.0"));
        String signature = main.value(SIGNATURE_VERSION);
        if (signature != null) {
            writeHeader(SIGNATURE_VERSION, signature);
        }
        for (Section.Attribute attribute : main.attributes()) {
            if (!attribute.name().equalsIgnoreCase(Manifest.VERSION)
                    && !attribute.name().equalsIgnoreCase(SIGNATURE_VERSION)) {
                writeAttribute(attribute);
            }
        }
        endLine();
        manifest.sections().forEach((name, section) -> {
            writeHeader(Section.NAME, name);
            section.attributes().forEach(this::writeAttribute);
            endLine();
        });
        return out.toByteArray();
    }

    private void writeAttribute(Section.Attribute attribute) {
        for (String value : flatten ? List.of(String.join(" ", attribute.values())) : attribute.values()) {
            writeHeader(attribute.name(), value);
        }
    }

    private void writeHeader(String name, String value) {
        int nameLength = name.getBytes(StandardCharsets.UTF_8).length;
        if (nameLength > LINE) {
            throw new BuildException(
                    "The name of the manifest attribute " + name + " is longer than " + LINE + " bytes");
        }
        byte[] text = (name + ": " + value).getBytes(StandardCharsets.UTF_8);
        int room = Math.max(LINE, nameLength + 2);
        int start = 0;
        while (text.length - start > room) {
            int end = start + room;
            while ((text[end] & 0xC0) == 0x80) {
                end--;
            }
            out.write(text, start, end - start);
            endLine();
            out.write(' ');
            start = end;
            room = LINE - 1;
        }
        out.write(text, start, text.length - start);
        endLine();
    }

    private void endLine() {
        out.write('\r');
        out.write('\n');
    }
}
