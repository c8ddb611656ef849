package dev.eciton.tasks.test.internal.report;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.options.ClassPathOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pages of the merged results. */
@Doc("Pages of the merged results.")
public final class Report extends ProjectComponent {
    private final List<XsltSetting> params = new ArrayList<>();
    private final ClassPathOption classPath = new ClassPathOption();
    private Layout format = EnumeratedAttribute.getInstance(Layout.class, "frames");
    private @Nullable XsltSetting factory;
    private @Nullable File styledir;
    private @Nullable File todir;

    /** Many pages, or one. */
    public static final class Layout extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"frames", "noframes"};
        }
    }

    @Doc("Whether there are many pages, as by default, or junit-noframes.html alone.")
    public void setFormat(Layout value) {
        format = value;
    }

    @Doc("The folder of junit-frames.xsl or junit-noframes.xsl, to use in place of the built-in pages.")
    public void setStyledir(File value) {
        styledir = value;
    }

    @Doc("The folder of the pages; by default the base folder.")
    public void setTodir(File value) {
        todir = value;
    }

    @Doc("As in Ant, this has no effect but a warning.")
    public void setExtension(String extension) {
        log("The pages of <report> end in .html, whatever extension says.", Project.MSG_WARN);
    }

    @Doc("A parameter of the style sheet, as in xslt. The built-in pages take TITLE.")
    public XsltSetting createParam() {
        XsltSetting param = new XsltSetting("param");
        params.add(param);
        return param;
    }

    @Doc("Where the processor of the style sheet is.")
    public dev.eciton.types.Path createClasspath() {
        return classPath.create(getProject());
    }

    @Doc("The processor's factory and its settings, as in xslt.")
    public XsltSetting createFactory() {
        if (factory != null) {
            throw new BuildException("<report> has more than one <factory>").withHint("Merge them into one.");
        }
        factory = new XsltSetting("factory");
        return factory;
    }

    void write(Task task, Merger files, List<Suite> suites, File merged) throws IOException {
        File folder = Objects.requireNonNullElse(todir, getProject().getBaseDir());
        boolean frames = "frames".equals(format.getValue());
        FileAccess.of(getProject()).createDirectories(folder.toPath());
        if (styledir != null) {
            transform(task, merged, styleSheet(styledir), folder, frames);
            return;
        }
        Pages pages = new Pages(getProject(), files, suites, folder, title());
        if (frames) {
            pages.writeFrames();
        } else {
            pages.writeSingle();
        }
        task.log("Wrote " + new File(folder, frames ? "index.html" : "junit-noframes.html"));
    }

    private String title() {
        return params.stream()
                .filter(param -> "TITLE".equals(param.get("name"))
                        && getProject().testIfCondition(param.get("if"))
                        && getProject().testUnlessCondition(param.get("unless")))
                .map(param -> Objects.requireNonNullElse(param.get("expression"), ""))
                .reduce("Unit Test Results", (earlier, later) -> later);
    }

    private File styleSheet(File folder) {
        String name = "junit-" + format.getValue();
        File forSaxon = new File(folder, name + "-saxon.xsl");
        boolean saxon = factory != null && String.valueOf(factory.get("name")).startsWith("net.sf.saxon.");
        return saxon && FileAccess.of(getProject()).exists(forSaxon.toPath())
                ? forSaxon
                : new File(folder, name + ".xsl");
    }

    /** A style sheet for frames writes its pages by itself, into the folder that output.dir names. */
    private void transform(Task task, File merged, File styleSheet, File folder, boolean frames) throws IOException {
        Path out = frames
                ? Files.createTempFile("junit-frames", ".html")
                : new File(folder, "junit-noframes.html").toPath();
        XsltSetting xslt = new XsltSetting("xslt")
                .with("taskname", task.getTaskName())
                .with("in", merged.getPath())
                .with("out", out.toString())
                .with("style", styleSheet.getPath())
                .with("force", "true");
        if (classPath.isGiven()) {
            xslt.with("classpath", classPath.path(getProject()).toString());
        }
        params.forEach(xslt::with);
        xslt.with(new XsltSetting("param").with("name", "output.dir").with("expression", folder.getPath()));
        if (factory != null) {
            xslt.with(factory);
        }
        try {
            getProject().getBuild().getRecorder().incomplete("runs the style sheet " + styleSheet);
            getProject()
                    .getDefinitions()
                    .createTask(xslt.toElement(getLocation()), task.getOwningTarget())
                    .perform();
        } finally {
            if (frames) {
                FileAccess.of(getProject()).delete(out);
            }
        }
    }
}
