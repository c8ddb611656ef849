package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.runtime.ThreadContext;
import dev.eciton.api.library.Element;
import java.io.File;
import java.util.List;
import java.util.Optional;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.MagicNames;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelperRepository;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.helper.AntXMLContext;
import org.apache.tools.ant.helper.ProjectHelper2;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.resources.FileProvider;

/** Takes the place of Ant's parser, so that a build file that Ant code opens is still read and run by Eciton. */
public final class EngineParser extends ProjectHelper2 {
    /** Loading the class does the work, once for the life of Ant's classes. */
    private static final class Once {
        static {
            Thread thread = Thread.currentThread();
            ClassLoader context = thread.getContextClassLoader();
            thread.setContextClassLoader(EngineParser.class.getClassLoader());
            try {
                // Ant looks for parsers as it loads this class, and must not keep one of a build's.
                ProjectHelperRepository.getInstance().registerProjectHelper(EngineParser.class);
            } finally {
                thread.setContextClassLoader(context);
            }
        }

        static void load() {}
    }

    /** Makes this the parser that Ant's code gets for any file. */
    static void register() {
        Once.load();
    }

    /** The parser as it stands once it has read a project's file. */
    static EngineParser of(SharedProject project) {
        EngineParser parser = new EngineParser();
        buildFileOf(project).ifPresent(parser.getImportStack()::add);
        return parser;
    }

    /** The state in which a parser leaves a project's file. */
    static AntXMLContext contextOf(SharedProject project) {
        AntXMLContext context = new AntXMLContext(project);
        buildFileOf(project).ifPresent(context::setBuildFile);
        context.setCurrentProjectName(project.getName());
        context.setImplicitTarget(project.targets().of(null));
        context.setCurrentTargets(project.getCopyOfTargets());
        return context;
    }

    private static Optional<File> buildFileOf(Project project) {
        return Optional.ofNullable(project.getProperty(MagicNames.ANT_FILE)).map(File::new);
    }

    @Override
    public void parse(Project project, Object source) {
        File file = source instanceof Resource resource
                ? resource.asOptional(FileProvider.class)
                        .map(FileProvider::getFile)
                        .orElse(null)
                : source instanceof File plain ? plain : null;
        SharedProject caller = ThreadContext.current() instanceof SharedProject current ? current : null;
        if (file == null || caller == null) {
            throw new BuildException(
                    "Cannot read " + source + ": Ant code can open only a build file on disk, during a build");
        }
        if (PropertyHelper.getPropertyHelper(project).getProject() instanceof SharedProject loaded) {
            Element element = new Element(
                    "",
                    "import",
                    "import",
                    List.of(new Element.Attribute("file", file.getAbsolutePath().replace("$", "$$"))),
                    "",
                    List.of(),
                    dev.eciton.api.Location.UNKNOWN_LOCATION);
            Exceptions.runEciton(() ->
                    loaded.eciton().getDefinitions().createTask(element, null).perform());
        } else {
            Exceptions.runEciton(() -> SubBuild.load(project, file, caller));
        }
    }
}
