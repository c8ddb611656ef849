package dev.eciton.tasks.java.internal.analysis;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.eciton.api.Build;
import dev.eciton.tasks.java.internal.analysis.JavacResult.Status;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.regex.Matcher;
import javax.annotation.processing.Processor;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs this JDK's compiler through its API. It writes no file, and each run opens and closes its own jars. */
public final class AnalysingCompiler {
    private final Build build;
    private final FileAccess files;
    private final CompilerArguments arguments;
    private final Processors processors;

    /** The arguments hold no relative name. The processors are all declared incremental. */
    public AnalysingCompiler(Build build, FileAccess files, CompilerArguments arguments, Processors processors) {
        this.build = build;
        this.files = files;
        this.arguments = arguments;
        this.processors = processors;
    }

    /** Compiles some sources, and those that they need from the source path unless the view has sources to read. */
    public JavacResult compile(List<String> sources, View view) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader context = thread.getContextClassLoader();
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        try {
            JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
            Optional<List<String>> warnings =
                    compiler == null ? Optional.empty() : OptionWarnings.of(build, compiler, arguments, view);
            return compiler == null || warnings.isEmpty()
                    ? JavacResult.empty(Status.UNUSABLE, "the compiler does not take the options")
                    : run(compiler, sources, view, warnings.get());
        } catch (RuntimeException | ReflectiveOperationException | LinkageError | ServiceConfigurationError e) {
            Bulk.checkInterrupted();
            return JavacResult.empty(Status.UNUSABLE, "following the compiler failed with " + e);
        } finally {
            thread.setContextClassLoader(context);
        }
    }

    private JavacResult run(JavaCompiler compiler, List<String> sources, View view, List<String> warnings)
            throws IOException, ReflectiveOperationException {
        // What the file manager reports, such as a byte that the encoding lacks, would not fail the compilation.
        DiagnosticCollector<JavaFileObject> ofFiles = new DiagnosticCollector<>();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager standard = compiler.getStandardFileManager(ofFiles, null, null);
                ProcessorLoader loader = processors.arePresent() ? new ProcessorLoader(processors.path()) : null) {
            MemoryFileManager memory = new MemoryFileManager(standard, view, files, arguments.charset());
            JavacTask task = (JavacTask) compiler.getTask(
                    messages,
                    memory,
                    null,
                    options(view, loader == null),
                    null,
                    standard.getJavaFileObjectsFromStrings(sources));
            setClassPath(standard);
            Trees trees = Trees.instance(task);
            Origins origins = new Origins(trees);
            List<String> outdated = new ArrayList<>();
            if (loader != null) {
                task.setProcessors(load(loader, origins, outdated));
            }
            SourceListener listener = new SourceListener(new UsageScanner(trees, task.getElements()), memory);
            task.addTaskListener(listener);
            Status status = task.call() ? Status.COMPILED : Status.FAILED;
            if (!ofFiles.getDiagnostics().isEmpty()) {
                return JavacResult.empty(Status.UNUSABLE, "the compiler has trouble reading a file");
            }
            String text = OptionWarnings.merge(warnings, messages.toString());
            for (String name : outdated) {
                text = text.replaceFirst(TracedProcessor.class.getName(), Matcher.quoteReplacement(name));
            }
            Set<String> resources = new HashSet<>(memory.resources());
            if (loader != null) {
                resources.addAll(loader.used());
            }
            return new JavacResult(
                    status,
                    text,
                    merge(listener.sources(), origins),
                    trace(memory, origins),
                    resources,
                    origins.breach());
        }
    }

    /** With none given, the compiler would take the launcher's. And only its program expands {@code folder/*}. */
    private void setClassPath(StandardJavaFileManager standard) throws IOException {
        List<String> entries = arguments.path(CompilerArguments.CLASS_PATH);
        standard.setLocationFromPaths(
                StandardLocation.CLASS_PATH, entries.stream().map(Path::of).toList());
    }

    private List<String> options(View view, boolean noProcessors) {
        List<String> options = new ArrayList<>(arguments.words());
        if (noProcessors) {
            options.add("-proc:none");
        }
        if (!view.sources().isEmpty()) {
            options.add("-implicit:none");
        }
        return options;
    }

    private List<Processor> load(ClassLoader loader, Origins origins, List<String> outdated)
            throws ReflectiveOperationException {
        List<Processor> loaded = new ArrayList<>();
        for (String name : processors.names()) {
            Processor processor = Class.forName(name, true, loader)
                    .asSubclass(Processor.class)
                    .getConstructor()
                    .newInstance();
            String kind = Objects.requireNonNull(processors.declared().get(name));
            loaded.add(new TracedProcessor(processor, kind, origins, outdated::add));
        }
        return loaded;
    }

    private static Map<String, SourceFacts> merge(Map<String, SourceFacts> parsed, Origins origins) {
        Map<String, SourceFacts> merged = new LinkedHashMap<>();
        parsed.forEach((source, facts) -> {
            String root = origins.rootOf(source);
            if (origins.isAggregated(source) && !root.equals(Unit.SHARED)) {
                facts.marks.add(Unit.Mark.AGGREGATED);
            }
            SourceFacts first = merged.putIfAbsent(root, facts);
            if (first != null) {
                first.add(facts);
            }
        });
        return merged;
    }

    private static Map<String, JavacResult.Output> trace(MemoryFileManager memory, Origins origins) {
        Map<String, JavacResult.Output> traced = new LinkedHashMap<>();
        memory.written().forEach((file, output) -> {
            String root = origins.rootOf(file);
            if (root.equals(file) && output.source().equals(Unit.SHARED)) {
                origins.broken("an annotation processor wrote " + file + " in a way that cannot be followed");
            }
            String source = root.equals(file) ? origins.rootOf(output.source()) : root;
            traced.put(file, new JavacResult.Output(source, output.content()));
        });
        return traced;
    }

    /** The subclasses that some sealed classes permit, in the order that compiling all the sources would give them. */
    public Map<String, List<String>> permitted(List<String> sources, View view, Collection<String> sealed)
            throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Map<String, List<String>> found = new HashMap<>();
        try (StandardJavaFileManager standard =
                compiler.getStandardFileManager(new DiagnosticCollector<>(), null, null)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    Writer.nullWriter(),
                    new MemoryFileManager(standard, view, files, arguments.charset()),
                    null,
                    options(view, true),
                    null,
                    standard.getJavaFileObjectsFromStrings(sources));
            setClassPath(standard);
            for (String name : sealed) {
                // Asking for a class makes the compiler read the declarations of all its sources, and no more.
                TypeElement type =
                        task.getElements().getTypeElement(name.replace('/', '.').replace('$', '.'));
                List<String> names = new ArrayList<>();
                for (Object subclass : type == null ? List.of() : type.getPermittedSubclasses()) {
                    TypeElement element = (TypeElement) ((DeclaredType) subclass).asElement();
                    names.add(
                            task.getElements().getBinaryName(element).toString().replace('.', '/'));
                }
                found.put(name, names);
            }
        }
        return found;
    }
}
