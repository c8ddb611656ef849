package dev.eciton.engine.internal.parse;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Settings;
import java.io.IOException;
import java.io.StringReader;
import java.net.MalformedURLException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import org.codehaus.stax2.XMLStreamLocation2;
import org.jspecify.annotations.Nullable;

/** Loads the files of one document: itself, its DTD and its external entities. Never uses the network for the last two. */
final class Entities {
    private static final String ID_PREFIX = "file:/eciton-entity/";

    private final Settings settings;
    private final Map<Source, byte[]> contents = new HashMap<>();
    private final Map<String, SourceText> texts = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Source root;
    private long loaded;

    Entities(Source root, Settings settings) {
        this.root = root;
        this.settings = settings;
    }

    /** Loads a file. Its system id is a key of this object's, so that the parser never opens anything itself. */
    StreamSource load(Source source) throws IOException {
        byte[] content = contents.containsKey(source) ? contents.get(source) : source.read(settings.fileSize());
        loaded += content.length;
        if (loaded > settings.fileSize()) {
            throw Settings.exceeded(
                    "The file and its entities have too many bytes", settings.fileSize(), "limit.file.size");
        }
        contents.put(source, content);
        String id = ID_PREFIX + HexFormat.of().formatHex(source.name().getBytes(StandardCharsets.UTF_8));
        SourceText text = texts.computeIfAbsent(id, key -> XmlDecoder.decode(source.name(), content, warnings));
        return new StreamSource(new StringReader(XmlDecoder.declarationFirst(text.text())), id);
    }

    StreamSource entity(String systemId, @Nullable String baseId) {
        try {
            Source source = locate(systemId, baseId);
            if (!source.isLocal()) {
                throw new BuildException("The entity " + systemId
                                + " is not a local file, and the parser fetches nothing from the network")
                        .withHint("Keep a copy beside the build file.");
            }
            return load(source);
        } catch (IOException | InvalidPathException e) {
            throw new BuildException("Cannot read the entity " + systemId + ": " + e.getMessage(), e);
        }
    }

    /** A DTD is read for its entities if it is at hand. A build file needs none. */
    StreamSource dtd(String systemId, @Nullable String baseId) {
        try {
            Source source = locate(systemId, baseId);
            if (source.isLocal() && source.exists()) {
                return load(source);
            }
        } catch (IOException | InvalidPathException e) {
            warnings.add(root.name() + ": warning: cannot read the DTD " + systemId + ": " + e.getMessage());
        }
        return new StreamSource(new StringReader(""), ID_PREFIX);
    }

    private Source locate(String systemId, @Nullable String baseId) throws MalformedURLException {
        SourceText declaring = texts.get(baseId);
        Source base = declaring == null ? root : Source.named(declaring.name());
        Source found = base.resolve(systemId);
        return found.isFile() && !found.exists() ? base.resolve(Source.unescape(systemId)) : found;
    }

    Location locationOf(javax.xml.stream.@Nullable Location place) {
        for (javax.xml.stream.Location at = place;
                at != null;
                at = at instanceof XMLStreamLocation2 nested ? nested.getContext() : null) {
            SourceText text = texts.get(at.getSystemId());
            if (text != null) {
                return text.at(Math.max(at.getLineNumber(), 1), Math.max(at.getColumnNumber(), 1));
            }
        }
        return new Location(root.name());
    }

    Document documentOf(Element rootElement) {
        return new Document(rootElement, contents, warnings);
    }
}
