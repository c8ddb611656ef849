package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.cache.Work;
import dev.eciton.tasks.java.internal.incremental.Compilation;
import dev.eciton.tasks.java.internal.incremental.IncrementalCompiler;
import dev.eciton.tasks.java.internal.incremental.Outcome;
import dev.eciton.types.io.Bulk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Leaves the classes that a clean build would, and compiles only the sources that this takes. */
@Doc("Leaves the classes that a clean build would, and compiles only the Java sources that this takes.")
public final class Javac extends CompilerSetup implements Cacheable {
    private static final String FAILED = "Compile failed; see the compiler error output for details.";
    private final CachedRun cached = new CachedRun();
    private @Nullable String updatedProperty;
    private @Nullable String errorProperty;
    private boolean failonerror = true;
    private boolean createMissingPackageInfoClass = true;

    @Doc("Whether errors fail the build; by default they do.")
    public void setFailonerror(boolean failonerror) {
        this.failonerror = failonerror;
    }

    @Doc("A property to set to true if classes were compiled or removed, without errors.")
    public void setUpdatedProperty(String updatedProperty) {
        this.updatedProperty = updatedProperty;
    }

    @Doc("A property to set to true if there were errors.")
    public void setErrorProperty(String errorProperty) {
        this.errorProperty = errorProperty;
    }

    @Doc("Whether to write a package-info.class that the compiler leaves out; by default so.")
    public void setCreateMissingPackageInfoClass(boolean createMissingPackageInfoClass) {
        this.createMissingPackageInfoClass = createMissingPackageInfoClass;
    }

    @Doc("The opposite of failonerror.")
    public void setProceed(boolean proceed) {
        this.failonerror = !proceed;
    }

    @Override
    public boolean describe(Work work) throws IOException {
        Compilation compilation = byTimestamps() ? null : prepare();
        return compilation != null && !isLeftToAnt(compilation) && cached.describe(compilation, work);
    }

    @Override
    public Collection<Path> outputs(Collection<Path> written) {
        return cached.compiler().outputs();
    }

    @Override
    public byte[] state() throws IOException {
        return cached.compiler().state();
    }

    @Override
    public void restored(byte[] state) throws IOException {
        cached.restored(state);
    }

    @Override
    public void execute() {
        // What annotation processors print belongs to this task, also in a program that embeds Eciton.
        getProject().getBuild().withStreams(null, null, null, this::compileSources);
    }

    private void compileSources() {
        try {
            conclude(compile());
        } catch (IOException e) {
            Bulk.checkInterrupted();
            throw new BuildException("Cannot compile: " + e.getMessage(), e, getLocation());
        }
    }

    private Outcome compile() throws IOException {
        IncrementalCompiler described = cached.takePending();
        if (described != null) {
            warnOfDefaults();
            return described.run();
        }
        Compilation compilation = prepare();
        warnOfDefaults();
        if (isLeftToAnt(compilation)) {
            // Ant's task sets updatedProperty itself.
            return compilation.compiler().compile(List.of(), null) ? Outcome.UP_TO_DATE : Outcome.FAILED;
        }
        return byTimestamps() ? StaleSources.compile(compilation) : new IncrementalCompiler(compilation).run();
    }

    private Compilation prepare() {
        Scan scan = scan();
        Chosen chosen = chooseCompiler(scan);
        return new Compilation(
                this,
                scan.roots(),
                scan.sources(),
                scan.refused(),
                this::isSelectedAfresh,
                scan.selection(),
                chosen.arguments(),
                chosen.compiler(),
                createMissingPackageInfoClass,
                !failonerror);
    }

    private static boolean isLeftToAnt(Compilation compilation) {
        return compilation.compiler() instanceof AdapterCompiler adapter && adapter.hasOtherSources();
    }

    private boolean byTimestamps() {
        return getProject().getBuild().getOption("timestamps").isPresent();
    }

    private void conclude(Outcome outcome) {
        String property = outcome == Outcome.FAILED ? errorProperty : updatedProperty;
        if (property != null && outcome != Outcome.UP_TO_DATE) {
            getProject().setNewProperty(property, "true");
        }
        if (outcome == Outcome.FAILED) {
            Bulk.checkInterrupted();
            if (failonerror) {
                throw new BuildException(FAILED, getLocation());
            }
            log(FAILED, Project.MSG_ERR);
        }
    }
}
