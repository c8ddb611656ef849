package dev.eciton.tasks.process;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.Environment;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A task that runs a program, with the attributes for its folder, environment, streams, time and result. */
@ConsumerType
public abstract class ProcessTask extends Task {
    /** What is logged when a program's time runs out. */
    protected static final String TIMEOUT_MESSAGE = "Timeout: killed the sub-process";

    private final Redirector attributes = new Redirector();
    private final Environment variables = new Environment();
    private @Nullable Redirector redirector;
    private @Nullable File dir;
    private @Nullable String resultProperty;
    private long timeout;
    private boolean failonerror;
    private boolean newenvironment;
    private boolean spawn;
    private boolean watched;

    @Doc("The folder in which the program starts; by default the base folder.")
    public void setDir(File dir) {
        this.dir = dir;
    }

    @Doc("The property for the program's exit code.")
    public void setResultProperty(String resultProperty) {
        this.resultProperty = resultProperty;
    }

    @Doc("Whether an exit code other than 0 fails the build; by default it does not.")
    public void setFailonerror(boolean failonerror) {
        this.failonerror = failonerror;
    }

    @Doc("Whether the nested variables replace the whole environment.")
    public void setNewenvironment(boolean newenvironment) {
        this.newenvironment = newenvironment;
    }

    @Doc("Whether the program is left to run by itself, with no input or output, and may outlive the build.")
    public void setSpawn(boolean spawn) {
        this.spawn = spawn;
    }

    @Doc("The milliseconds after which the program is asked to end; 10 seconds later it is killed.")
    public void setTimeout(long millis) {
        if (millis < 1) {
            throw new BuildException("The timeout is " + millis + " ms, and must be 1 or more")
                    .withHint("Leave it out to wait for ever.");
        }
        this.timeout = millis;
    }

    @Doc("A variable for the program's environment.")
    public void addEnv(Environment.Variable variable) {
        variables.addVariable(variable);
    }

    @Doc("The file that the program reads.")
    public void setInput(File value) {
        attributes.setInput(value);
        watched = true;
    }

    @Doc("The text that the program reads.")
    public void setInputString(String value) {
        attributes.setInputString(value);
        watched = true;
    }

    @Doc("The file for the output, and for errors unless they go elsewhere.")
    public void setOutput(File value) {
        attributes.setOutput(value);
        watched = true;
    }

    @Doc("The file for the error output.")
    public void setError(File value) {
        attributes.setError(value);
        watched = true;
    }

    @Doc("The property for the output, and for errors unless they go elsewhere.")
    public void setOutputProperty(String value) {
        attributes.setOutputProperty(value);
        watched = true;
    }

    @Doc("The property for the error output.")
    public void setErrorProperty(String value) {
        attributes.setErrorProperty(value);
        watched = true;
    }

    @Doc("Whether errors go to the log as warnings, apart from the output.")
    public void setLogError(boolean value) {
        attributes.setLogError(value);
        watched |= value;
    }

    @Doc("Whether to add to the output and error files; by default they are replaced.")
    public void setAppend(boolean value) {
        attributes.setAppend(value);
        watched |= value;
    }

    @Doc("Whether to drop the output, and errors too unless they go elsewhere.")
    public void setDiscardOutput(boolean discard) {
        attributes.setDiscardOutput(discard);
    }

    @Doc("Whether to drop the error output.")
    public void setDiscardError(boolean discard) {
        attributes.setDiscardError(discard);
    }

    @Doc("Redirection with mappers and filters; it overrides the attributes.")
    public void addConfiguredRedirector(Redirector element) {
        if (redirector != null) {
            throw new BuildException("<" + getTaskName() + "> has more than one <redirector>")
                    .withHint("Merge them into one.");
        }
        redirector = element;
    }

    protected final @Nullable File getDir() {
        return dir;
    }

    /** The milliseconds that the program may run, or zero for any time. */
    protected final long getTimeout() {
        return timeout;
    }

    protected final boolean isFailOnError() {
        return failonerror;
    }

    protected final boolean isSpawn() {
        return spawn;
    }

    protected final boolean changesEnvironment() {
        return newenvironment || !variables.getVariablesVector().isEmpty();
    }

    /** The nested variables. As in Ant, their values are trimmed. */
    protected final Map<String, String> getVariables() {
        Map<String, String> trimmed = variables.toMap();
        trimmed.replaceAll((name, value) -> value.trim());
        return trimmed;
    }

    /** Fails if the program is to be spawned and something needs its streams or its end. */
    protected final void checkSpawn() {
        if (spawn && (watched || redirector != null || resultProperty != null || timeout != 0 || failonerror)) {
            throw new BuildException("With spawn, nobody waits for the program or serves its streams", getLocation())
                    .withHint("Remove spawn, or else timeout, failonerror, resultproperty and all redirection.");
        }
    }

    /** A program with this task's folder, environment and timeout. */
    protected final ChildProcess newProcess(List<String> command) {
        ChildProcess child = new ChildProcess(this, command).timeout(timeout);
        Map<String, String> nested = getVariables();
        if (newenvironment && !nested.isEmpty()) {
            child.environment().clear();
        }
        nested.forEach(
                (name, value) -> log("The program gets the variable " + name + "=" + value, Project.MSG_VERBOSE));
        child.environment().putAll(nested);
        return dir == null ? child : child.directory(dir);
    }

    /** The streams that the attributes and the nested redirector ask for. The caller closes them. */
    protected final Redirection openRedirection() {
        return new Redirection(this, attributes, redirector == null ? null : redirector.resolved());
    }

    /** Sets the result property, if the task has one. */
    protected final void publishResult(int exitCode) {
        if (resultProperty != null) {
            getProject().setNewProperty(resultProperty, Integer.toString(exitCode));
        }
    }
}
