package dev.eciton.itests.differential;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The files with fixed content that a generated build may name: archives that neither tool made, and their like. */
final class Samples {
    private static final String MANIFEST = "META-INF/MANIFEST.MF=";
    private static final Map<String, byte[]> ALL = Map.ofEntries(
            Map.entry("lib/plain.zip", zip("UTF-8", "a.txt=zipped a", "run.sh=run", "sub/", "sub/z.txt=z", "void/")),
            Map.entry("lib/twice.zip", zip("UTF-8", "a.txt=first", "sub/z.txt=z", "a.txt=second", ".gitignore=i")),
            Map.entry("lib/odd.zip", zip("UTF-8", "win\\x.txt=x", "/root.txt=r", "./dot.txt=d", "b.txt/", "sub=file")),
            Map.entry("lib/legacy.zip", zip("Cp437", "caf\u00e9.txt=legacy", "a.txt=a")),
            Map.entry(
                    "lib/lib.jar",
                    zip(
                            "UTF-8",
                            "META-INF/",
                            MANIFEST + "Manifest-Version: 1.0\nLib: 1\nClass-Path: lib.jar\n\nName: s\nY: 2\n",
                            "META-INF/services/S=Old",
                            "META-INF/INDEX.LIST=old",
                            "p/q/C.class=class",
                            "a.txt=jarred a")),
            Map.entry("lib/broken.jar", zip("UTF-8", MANIFEST + "Manifest-Version: 1.0\nno colon\n", "k.txt=k")),
            Map.entry("lib/plain.tar", tar("a.txt=tarred a", "sub/", "sub/t.txt=t", "run.sh=run", "ln.txt>a.txt")),
            Map.entry("lib/twice.tar", tar("a.txt=first", "./dot.txt=d", "win\\x.txt=x", "a.txt=second", "b.txt/")),
            Map.entry("lib/text.gz", gzip("unpacked\n")),
            Map.entry("lib/wide.txt", "\ufeffalpha @V@\r\n".getBytes(UTF_16LE)),
            text("lib/good.mf", "Manifest-Version: 1.0\nA: file\nClass-Path: file.jar\n\nName: s\nB: lo\n ng\n"),
            text("lib/loose.mf", "Main-Class: M\nfrom: x\nName: early\nB: 1\n\n\nName: s\nC: no line end"),
            text("lib/tokens.properties", "V=from file\nNO=@V@\nalpha=omega\n"),
            text("lib/patterns.txt", "a.txt\n\nsub/**\n"),
            text("xml/a.xml", "<a>one</a>"),
            text("xml/sub/b.c.xml", "<a>two</a>"),
            text("xml/plain", "<a>three</a>"),
            text("lib/style.xsl", """
                    <x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform">
                      <x:param name="p">none</x:param>
                      <x:template match="/"><r p="{$p}"><x:value-of select="a"/></r></x:template>
                    </x:stylesheet>
                    """));

    private Samples() {}

    /** The samples that a build names, with all of {@code xml} if it names that. */
    static Map<String, byte[]> namedIn(String build) {
        Map<String, byte[]> named = new TreeMap<>(ALL);
        named.keySet().removeIf(name -> !build.contains(name.startsWith("xml/") ? "\"xml" : name.substring(4)));
        return named;
    }

    private static Map.Entry<String, byte[]> text(String name, String content) {
        return Map.entry(name, content.getBytes(UTF_8));
    }

    /** Each entry is {@code name=content}, or a folder's name. */
    private static byte[] zip(String encoding, String... entries) {
        SeekableInMemoryByteChannel bytes = new SeekableInMemoryByteChannel();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding(encoding);
            for (String each : entries) {
                String[] parts = each.split("=", 2);
                ZipArchiveEntry entry = new UnchangedName(parts[0]);
                entry.setTime(AwkwardTree.TIME);
                entry.setMethod(parts[0].startsWith("sub") ? ZipEntry.STORED : ZipEntry.DEFLATED);
                if (!parts[0].equals("a.txt")) {
                    entry.setUnixMode(parts.length == 1 ? 040750 : parts[0].endsWith(".sh") ? 0100755 : 0100640);
                }
                zip.putArchiveEntry(entry);
                zip.write(parts.length == 1 ? new byte[0] : parts[1].getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
            zip.finish();
            return Arrays.copyOf(bytes.array(), (int) bytes.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #zip}, and {@code name>target} is a symbolic link. */
    private static byte[] tar(String... entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            for (String each : entries) {
                String[] parts = each.split("[=>]", 2);
                boolean link = each.contains(">");
                byte[] content = parts.length == 1 || link ? new byte[0] : parts[1].getBytes(UTF_8);
                TarArchiveEntry entry =
                        link ? new TarArchiveEntry(parts[0], TarConstants.LF_SYMLINK) : new TarArchiveEntry(parts[0]);
                entry.setLinkName(link ? parts[1] : "");
                entry.setModTime(AwkwardTree.TIME);
                entry.setMode(parts[0].endsWith(".sh") || parts.length == 1 ? 0750 : 0640);
                entry.setNames("owner", "team");
                entry.setIds(7, 8);
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The library would turn a backslash into a slash. */
    private static final class UnchangedName extends ZipArchiveEntry {
        UnchangedName(String name) {
            super(name);
            setPlatform(PLATFORM_UNIX);
            setName(name);
            setPlatform(PLATFORM_FAT);
        }
    }
}
