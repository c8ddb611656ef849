package dev.eciton.tasks.java.internal.analysis;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.Completion;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;

/**
 * Runs a processor that is declared incremental, and notes where its files come from. Lombok and others find the
 * compiler's own objects through fields named {@code delegate}, as they do in Gradle.
 */
final class TracedProcessor implements Processor {
    private static final String OPTION = "org.gradle.annotation.processing.";

    private final Processor processor;
    private final Origins origins;
    private final Consumer<String> outdated;
    private String kind;
    private SourceVersion source = SourceVersion.latest();

    /** The last argument hears the name of a processor that the compiler will warn of as too old. */
    TracedProcessor(Processor processor, String kind, Origins origins, Consumer<String> outdated) {
        this.processor = processor;
        this.kind = kind;
        this.origins = origins;
        this.outdated = outdated;
    }

    private String name() {
        return processor.getClass().getName();
    }

    @Override
    public void init(ProcessingEnvironment environment) {
        source = environment.getSourceVersion();
        processor.init(new Environment(environment, new TracingFiler(environment.getFiler())));
        if (!kind.equals(Processors.ISOLATING) && !kind.equals(Processors.AGGREGATING)) {
            Set<String> options = processor.getSupportedOptions();
            kind = options.contains(OPTION + Processors.ISOLATING) ? Processors.ISOLATING : Processors.AGGREGATING;
            if (!options.contains(OPTION + kind)) {
                origins.broken("the annotation processor " + name() + " is not incremental with these options");
            }
        }
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // The answer is the processor's.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (kind.equals(Processors.AGGREGATING)) {
            if (processor.getSupportedAnnotationTypes().contains("*")) {
                origins.aggregates(round.getRootElements());
            }
            for (TypeElement annotation : annotations) {
                origins.aggregates(round.getElementsAnnotatedWith(annotation));
            }
        }
        return processor.process(annotations, round);
    }

    @Override
    public Set<String> getSupportedOptions() {
        return processor.getSupportedOptions();
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return processor.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        SourceVersion version = processor.getSupportedSourceVersion();
        if (version.compareTo(source) < 0) {
            outdated.accept(name());
        }
        return version;
    }

    @Override
    public Iterable<? extends Completion> getCompletions(
            Element element, AnnotationMirror annotation, ExecutableElement member, String text) {
        return processor.getCompletions(element, annotation, member, text);
    }

    private final class TracingFiler implements Filer {
        private final Filer delegate;

        TracingFiler(Filer delegate) {
            this.delegate = delegate;
        }

        private <F extends FileObject> F made(F file, Element[] elements) {
            if (kind.equals(Processors.ISOLATING)) {
                origins.isolated(name(), file, elements);
            } else {
                origins.shared(file);
            }
            return file;
        }

        @Override
        public JavaFileObject createSourceFile(CharSequence name, Element... elements) throws IOException {
            return made(delegate.createSourceFile(name, elements), elements);
        }

        @Override
        public JavaFileObject createClassFile(CharSequence name, Element... elements) throws IOException {
            return made(delegate.createClassFile(name, elements), elements);
        }

        @Override
        public FileObject createResource(
                JavaFileManager.Location location, CharSequence folder, CharSequence name, Element... elements)
                throws IOException {
            return made(delegate.createResource(location, folder, name, elements), elements);
        }

        @Override
        public FileObject getResource(JavaFileManager.Location location, CharSequence folder, CharSequence name)
                throws IOException {
            return delegate.getResource(location, folder, name);
        }
    }

    private static final class Environment implements ProcessingEnvironment {
        private final ProcessingEnvironment delegate;
        private final Filer filer;

        Environment(ProcessingEnvironment delegate, Filer filer) {
            this.delegate = delegate;
            this.filer = filer;
        }

        @Override
        public Filer getFiler() {
            return filer;
        }

        @Override
        public Map<String, String> getOptions() {
            return delegate.getOptions();
        }

        @Override
        public Messager getMessager() {
            return delegate.getMessager();
        }

        @Override
        public Elements getElementUtils() {
            return delegate.getElementUtils();
        }

        @Override
        public Types getTypeUtils() {
            return delegate.getTypeUtils();
        }

        @Override
        public SourceVersion getSourceVersion() {
            return delegate.getSourceVersion();
        }

        @Override
        public boolean isPreviewEnabled() {
            return delegate.isPreviewEnabled();
        }

        @Override
        public Locale getLocale() {
            return delegate.getLocale();
        }
    }
}
