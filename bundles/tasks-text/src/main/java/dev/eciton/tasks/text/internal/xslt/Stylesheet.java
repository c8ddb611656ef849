package dev.eciton.tasks.text.internal.xslt;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.Task;
import dev.eciton.api.cache.Work;
import dev.eciton.types.Resource;
import dev.eciton.types.XMLCatalog;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.URLProvider;
import dev.eciton.types.state.Digest;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.SourceLocator;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** A stylesheet at work in one run of the task. It is compiled when it is first needed. */
final class Stylesheet implements ErrorListener {
    /** How to compile and apply it. */
    record Settings(
            Factory factory,
            Supplier<ClassSpace> classes,
            XMLCatalog catalog,
            Map<String, String> outputProperties,
            boolean reload,
            boolean suppressWarnings) {}

    private final Task task;
    private final Resource source;
    private final Settings settings;
    private @Nullable Templates compiled;

    Stylesheet(Task task, Resource source, Settings settings) {
        this.task = task;
        this.source = source;
        this.settings = settings;
    }

    long lastModified() {
        return source.getLastModified();
    }

    @Override
    public String toString() {
        return source.toString();
    }

    /** Tells the cache what the results depend on besides the documents. False if that is not known. */
    boolean describe(Work work) throws IOException {
        if (!settings.factory.isPlain(settings.classes.get())) {
            return false;
        }
        FileProvider file = source.as(FileProvider.class);
        if (file != null) {
            work.input(file.getFile().toPath());
        } else {
            try (InputStream in = source.getInputStream()) {
                work.value("stylesheet", Digest.of(in) + " " + systemId());
            }
        }

        settings.catalog.describe().forEach(line -> work.value("catalog", line));
        settings.outputProperties.forEach(
                (name, value) -> work.value(name, Digest.of(value).toString()));
        return true;
    }

    private @Nullable String systemId() {
        FileProvider file = source.as(FileProvider.class);
        URLProvider url = source.as(URLProvider.class);
        return file != null
                ? file.getFile().toURI().toASCIIString()
                : url != null ? url.getURL().toString() : null;
    }

    private void gap(String reason) {
        task.getProject().getBuild().getRecorder().incomplete(reason);
    }

    void transform(File in, File out, Map<String, Object> parameters) throws IOException, TransformerException {
        FileAccess.of(task.getProject()).read(in.toPath());
        settings.outputProperties.keySet().stream()
                .filter(name -> !ExtensionDetector.isLayout(name))
                .forEach(name -> gap("sets the output property " + name));
        ClassSpace classes = settings.classes.get();
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(classes.getClassLoader());
        try {
            if (compiled == null || settings.reload) {
                compiled = compile(classes);
            }
            Transformer transformer = compiled.newTransformer();
            transformer.setErrorListener(this);
            transformer.setURIResolver(settings.catalog);
            settings.outputProperties.forEach(transformer::setOutputProperty);
            boolean bytewise = "ISO-8859-1".equalsIgnoreCase(transformer.getOutputProperty(OutputKeys.ENCODING));
            parameters.forEach((name, value) -> transformer.setParameter(
                    name, bytewise && value instanceof String text ? passedThrough(text) : value));
            try (FileReplacement file = FileReplacement.open(task.getProject(), out.toPath(), false)) {
                OutputStream buffered = new BufferedOutputStream(file.stream());
                StreamResult result = new StreamResult(buffered);
                result.setSystemId(out.toURI().toASCIIString());
                transformer.transform(
                        settings.catalog.source(new InputSource(in.toURI().toASCIIString())), result);
                buffered.flush();
                file.commit();
            }
        } catch (IllegalArgumentException e) {
            throw new TransformerException(e.getMessage(), e);
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    /** A parameter with the bytes of the UTF-8 property files that it came from, as Ant has it. */
    private String passedThrough(String parameter) {
        Map<String, String> values = PropertyFiles.utf8Values(task.getProject().getBuild());
        String text = parameter;
        List<String> longestFirst = values.keySet().stream()
                .filter(parameter::contains)
                .sorted(Comparator.comparingInt(value -> -value.length()))
                .toList();
        for (String value : longestFirst) {
            gap("passes the bytes of a UTF-8 property file through");
            text = text.replace(value, values.get(value));
        }
        return text;
    }

    private Templates compile(ClassSpace classes) throws IOException, TransformerException {
        task.log("Loading stylesheet " + source.getName());
        TransformerFactory factory = settings.factory.make(classes, task.getProject());
        factory.setErrorListener(this);
        factory.setURIResolver(
                (href, base) -> ExtensionDetector.watching(settings.catalog.resolve(href, base), this::gap));
        try (InputStream in = source.getInputStream()) {
            InputSource document = new InputSource(in);
            document.setSystemId(systemId());
            Templates templates =
                    factory.newTemplates(ExtensionDetector.watching(settings.catalog.source(document), this::gap));
            if (templates == null) {
                throw new TransformerException("Could not compile stylesheet");
            }
            return templates;
        }
    }

    @Override
    public void warning(TransformerException problem) {
        if (!settings.suppressWarnings) {
            report("Warning", problem);
        }
    }

    @Override
    public void error(TransformerException problem) {
        gap("met an error");
        report("Error", problem);
    }

    @Override
    public void fatalError(TransformerException problem) throws TransformerException {
        report("Fatal Error", problem);
        throw problem;
    }

    private void report(String kind, TransformerException problem) {
        SourceLocator place = problem.getLocator();
        String where = place == null
                ? ""
                : Objects.toString(place.getSystemId(), "Unknown file") + ":" + place.getLineNumber();
        task.log(where + ": " + kind + "! " + problem.getMessage(), Project.MSG_WARN);
    }
}
