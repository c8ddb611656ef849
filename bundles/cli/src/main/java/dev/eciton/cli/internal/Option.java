package dev.eciton.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in flags, each declared once for parsing, help and completion. */
enum Option {
    HELP("-help -h --help", "", "list the options and exit"),
    PROJECT_HELP("-projecthelp -p", "", "print the project's targets and exit"),
    VERSION("-version --version", "", "print the versions of Eciton and Ant, and exit"),
    DIAGNOSTICS("-diagnostics", "", "print what helps to diagnose a problem and exit"),
    QUIET("-quiet -q", "", "log only warnings and errors"),
    SILENT("-silent -S", "", "print nothing but task output and build failures"),
    VERBOSE("-verbose -v", "", "also log what each task does in detail"),
    DEBUG("-debug -d", "", "log all that there is"),
    EMACS("-emacs -e", "", "print messages without the task's name"),
    LIB("-lib -cp", "path", "add jars, classes and folders of jars"),
    LOG_FILE("-logfile -l", "file", "write the log to a file"),
    LOGGER("-logger", "class", "use a class as the logger"),
    LISTENER("-listener", "class", "add an instance of a class as a listener"),
    NO_INPUT("-noinput", "", "give the build no standard input"),
    BUILD_FILE("-buildfile -file -f", "file", "use this build file"),
    DEFINE("-D", "name>=<value", "set a property"),
    KEEP_GOING("-keep-going -k", "", "run all targets that do not depend on a failed one"),
    PROPERTY_FILE("-propertyfile", "file", "load properties from a file; -D takes precedence"),
    INPUT_HANDLER("-inputhandler", "class", "use a class to answer input requests"),
    FIND("-find -s", "file", "search for the build file towards the root"),
    NICE("-nice", "number", "set the build thread's priority, from 1 to 10"),
    NO_USER_LIB("-nouserlib", "", "leave out the jars in ~/.ant/lib"),
    NO_CLASS_PATH("-noclasspath", "", "leave out CLASSPATH"),
    AUTO_PROXY("-autoproxy", "", "use the system's proxy settings; implies --no-daemon"),
    NO_CONFIG("--noconfig", "", "leave out ~/.antrc and ant.conf"),
    EXEC_DEBUG("--execdebug", "", "print the JVM and its options before the build"),
    USE_JIKES("--usejikes", "", "set build.compiler to jikes"),
    AS_ANT("--as-ant", "", "put Ant's line first in -version, as ant/bin/ant does"),
    JOBS("--jobs", "number", "run up to this many independent targets, or forked test classes, at once"),
    WHY("--why", "", "say why each task did work, or did none"),
    TIMESTAMPS("--timestamps", "", "judge sources by their times alone, as Ant does, with no cache"),
    NO_CACHE("--no-cache", "", "neither read nor write the output cache"),
    VERIFY_CACHE("--verify-cache", "", "run tasks despite a hit, and fail if their outputs differ"),
    CACHE_URL("--cache-url", "url", "read a shared output cache too"),
    CACHE_PUSH("--cache-push", "", "write to the shared output cache"),
    TEST("--test", "pattern", "run only the test classes that match, or Class#method"),
    AFFECTED("--affected", "", "skip test classes that passed and whose classes and resources are unchanged"),
    CHECK("--check", "", "report the build file's faults and run no task"),
    NO_ANT("--no-ant", "", "leave the Ant bridge out"),
    NO_DAEMON("--no-daemon", "", "build in this process"),
    STATUS("--status", "", "list this user folder's daemons and exit"),
    STOP("--stop", "", "stop this user folder's daemons and exit"),
    COMPLETE("--complete", "what", "list the \"flags\" or the \"targets\" for a shell and exit");

    private final String spellings;
    private final String argument;
    private final String help;

    Option(String spellings, String argument, String help) {
        this.spellings = spellings;
        this.argument = argument;
        this.help = help;
    }

    static @Nullable Option spelled(String word) {
        for (Option option : values()) {
            if (option.spellings().contains(word)) {
                return option;
            }
        }
        return null;
    }

    List<String> spellings() {
        return List.of(spellings.split(" "));
    }

    String flag() {
        return spellings().get(0);
    }

    /** What help calls the value, or empty if it takes none. */
    String argument() {
        return argument;
    }

    String help() {
        return help;
    }
}
