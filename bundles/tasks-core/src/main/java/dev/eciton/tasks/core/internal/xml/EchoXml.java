package dev.eciton.tasks.core.internal.xml;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.DynamicElementNS;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Output;
import dev.eciton.types.text.XmlText;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("Writes the nested XML to the log or to a file.")
public final class EchoXml extends Task implements DynamicElementNS {
    private final List<XmlNode> roots = new ArrayList<>();
    private @Nullable File file;
    private boolean append;
    private @Nullable NamespacePolicy namespacePolicy;

    @Doc("The file to write, in UTF-8; by default, the log.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("Whether to add to the file; false by default.")
    public void setAppend(boolean append) {
        this.append = append;
    }

    @Doc("Which namespaces to declare; ignore by default.")
    public void setNamespacePolicy(NamespacePolicy namespacePolicy) {
        this.namespacePolicy = namespacePolicy;
    }

    @Override
    public Object createDynamicElement(String uri, String localName, String qualifiedName) {
        XmlNode root = new XmlNode(uri, localName, qualifiedName);
        roots.add(root);
        return root;
    }

    @Override
    public void execute() {
        if (roots.isEmpty()) {
            throw new BuildException("No nested XML specified");
        }
        if (roots.size() > 1) {
            log("A document has one root; only the first nested element is written", Project.MSG_WARN);
        }
        String policy = namespacePolicy == null ? "ignore" : namespacePolicy.toString();
        StringBuilder xml = new StringBuilder(XmlText.DECLARATION).append('\n');
        roots.get(0)
                .write(
                        xml,
                        "",
                        new XmlNode.Style(getProject(), !policy.equals("ignore"), policy.equals("all")),
                        Map.of());
        if (file == null) {
            xml.toString().lines().forEach(this::log);
            return;
        }
        Output.write(getProject(), file, xml.toString().getBytes(StandardCharsets.UTF_8), append, false);
    }

    /** Which names have their namespaces declared. */
    public static final class NamespacePolicy extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"ignore", "elementsOnly", "all"};
        }
    }
}
