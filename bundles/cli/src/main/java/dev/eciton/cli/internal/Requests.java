package dev.eciton.cli.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.cli.Invocation;
import java.util.List;
import java.util.function.Consumer;

/** Turns arguments into a build request, but for the logger and the listeners. */
final class Requests {
    private static final int MOST_JOBS = 1024;

    /** The flags that become options of the request, for tasks and steps to read. */
    private static final List<Option> PASSED_ON = List.of(
            Option.WHY, Option.TIMESTAMPS, Option.NO_CACHE, Option.VERIFY_CACHE, Option.CACHE_URL, Option.CACHE_PUSH);

    private Requests() {}

    static BuildRequest from(Arguments arguments, Invocation invocation) {
        if (arguments.has(Option.AUTO_PROXY) && !Boolean.getBoolean("java.net.useSystemProxies")) {
            throw new BuildException("-autoproxy concerns the whole JVM, and this one was started without it")
                    .withHint("Start it with -Djava.net.useSystemProxies=true.");
        }
        BuildRequest.Builder request = BuildRequest.of(BuildFiles.locate(arguments, invocation))
                .workingDir(invocation.workingDir())
                .environment(invocation.environment())
                .streams(invocation.out(), invocation.err())
                .targets(arguments.targets())
                .libraries(LibraryPath.of(arguments, invocation))
                .keepGoing(arguments.has(Option.KEEP_GOING))
                .jobs(arguments.number(Option.JOBS, MOST_JOBS, 1))
                .useBridge(!arguments.has(Option.NO_ANT));
        for (Option option : PASSED_ON) {
            if (arguments.has(option)) {
                request.option(
                        option.flag().substring(2), arguments.value(option).orElseThrow());
            }
        }
        TestOptions.addTo(request, arguments);
        new UserProperties(arguments, invocation).addTo(request);
        if (!arguments.has(Option.NO_INPUT)) {
            request.input(invocation.in());
        }
        if (arguments.has(Option.NICE)) {
            request.setUp(prioritize(arguments.number(Option.NICE, Thread.MAX_PRIORITY, Thread.NORM_PRIORITY)));
        }
        return request.build();
    }

    @SuppressWarnings("ThreadPriorityCheck") // that is what -nice asks for
    private static Consumer<Project> prioritize(int priority) {
        return project -> Thread.currentThread().setPriority(priority);
    }
}
