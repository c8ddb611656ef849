package dev.eciton.engine.internal.context;

import dev.eciton.api.Task;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.engine.internal.effects.TaskRecord;
import dev.eciton.engine.internal.property.Scope;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What a thread works under. A change makes a copy, which holds until the work that it was made for ends. */
public final class Frame {
    final BuildThreads threads;

    @Nullable
    Activity activity;

    private @Nullable InputStream in;
    private @Nullable PrintStream out;
    private @Nullable PrintStream err;
    private OutputOrder.@Nullable Group group;
    private @Nullable TaskRecord record;
    private @Nullable Scope locals;
    private @Nullable AntlibScope antlib;
    private int macroDepth;
    private int antlibDepth;

    Frame(BuildThreads threads) {
        this.threads = threads;
    }

    private Frame copy() {
        Frame copy = new Frame(threads);
        copy.activity = activity;
        copy.in = in;
        copy.out = out;
        copy.err = err;
        copy.group = group;
        copy.record = record;
        copy.locals = locals;
        copy.antlib = antlib;
        copy.macroDepth = macroDepth;
        copy.antlibDepth = antlibDepth;
        return copy;
    }

    public @Nullable Task task() {
        return activity == null ? null : activity.task();
    }

    public BuildRequest request() {
        return threads.request();
    }

    /** What a task has put behind {@code System.in}, if any has. */
    public @Nullable InputStream input() {
        return in;
    }

    /** Where what the thread prints goes: to a stream that a task has set, or else to the log. */
    public @Nullable PrintStream output(boolean error) {
        PrintStream redirected = error ? err : out;
        return redirected != null || activity == null ? redirected : activity.stream(error);
    }

    public OutputOrder.@Nullable Group group() {
        return group;
    }

    public @Nullable TaskRecord record() {
        return record;
    }

    public @Nullable Scope locals() {
        return locals;
    }

    /** The antlib that is being read, if one is. */
    public @Nullable AntlibScope antlib() {
        return antlib;
    }

    public int antlibDepth() {
        return antlibDepth;
    }

    public int macroDepth() {
        return macroDepth;
    }

    /** The frame of a task or target, whose output is its own even where the caller's is redirected. */
    public Frame in(Activity inner) {
        Frame copy = copy();
        copy.activity = inner;
        copy.out = null;
        copy.err = null;
        return copy;
    }

    public Frame with(Scope scope) {
        Frame copy = copy();
        copy.locals = scope;
        return copy;
    }

    public Frame with(AntlibScope scope) {
        Frame copy = copy();
        copy.antlib = scope;
        copy.antlibDepth++;
        return copy;
    }

    public Frame with(OutputOrder.@Nullable Group outputGroup) {
        Frame copy = copy();
        copy.group = outputGroup;
        return copy;
    }

    public Frame recordingIn(@Nullable TaskRecord newRecord) {
        Frame copy = copy();
        copy.record = newRecord;
        return copy;
    }

    public Frame inMacro() {
        Frame copy = copy();
        copy.macroDepth++;
        return copy;
    }

    public Frame withStreams(
            @Nullable InputStream newIn, @Nullable OutputStream newOut, @Nullable OutputStream newErr) {
        Frame copy = copy();
        copy.in = newIn == null ? in : newIn;
        copy.out = newOut == null ? out : new PrintStream(newOut, true, Charset.defaultCharset());
        copy.err = newErr == null ? err : new PrintStream(newErr, true, Charset.defaultCharset());
        return copy;
    }
}
