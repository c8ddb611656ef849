package dev.eciton.cli.internal;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.tests.TestProgress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Passes on what the test tasks need to know of a command line. */
final class TestOptions {
    private TestOptions() {}

    static void addTo(BuildRequest.Builder request, Arguments arguments) {
        request.option("command", command(arguments));
        if (arguments.has(Option.AFFECTED)) {
            request.option("affected", "");
        }
        if (arguments.has(Option.TEST)) {
            String patterns = String.join(",", arguments.values(Option.TEST));
            if (patterns.replace(',', ' ').isBlank()) {
                throw new BuildException("--test has no pattern")
                        .withHint("Name a class, as in --test ParserTest or --test 'Parser*#reads*'.");
            }
            request.option("test", patterns).setUp(project -> requireTestTask(project.getBuild(), patterns));
        }
    }

    private static void requireTestTask(Build build, String patterns) {
        build.beforeFinish(failure -> {
            if (failure == null && !TestProgress.of(build).hasBegun()) {
                throw new BuildException("--test " + patterns
                                + " matches no test: this build ran neither <junit> nor <junitlauncher>")
                        .withHint(
                                "Name the target that runs the tests. Other tasks that run tests know nothing of --test.");
            }
        });
    }

    /** The command that runs the same build again, for a shell. It is shown in the log, so it has no secrets. */
    private static String command(Arguments arguments) {
        List<String> words = new ArrayList<>(List.of("eciton"));
        for (Option option : List.of(Option.BUILD_FILE, Option.FIND, Option.LIB, Option.PROPERTY_FILE)) {
            for (String value : arguments.values(option)) {
                words.add(option == Option.BUILD_FILE ? "-f" : option.flag());
                words.add(quote(value));
            }
        }
        for (Map.Entry<String, String> property : arguments.properties().entrySet()) {
            words.add(quote(
                    "-D" + property.getKey() + "=" + (isSecret(property.getKey()) ? "..." : property.getValue())));
        }
        if (arguments.has(Option.NO_ANT)) {
            words.add(Option.NO_ANT.flag());
        }
        for (String target : arguments.targets()) {
            words.add(quote(target));
        }
        return String.join(" ", words);
    }

    private static boolean isSecret(String name) {
        for (String sign : List.of("pass", "pwd", "secret", "token", "key", "credential")) {
            if (name.toLowerCase(Locale.ROOT).contains(sign)) {
                return true;
            }
        }
        return false;
    }

    private static String quote(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (!Character.isLetterOrDigit(c) && "-_./:=,+@".indexOf(c) < 0) {
                return "'" + word.replace("'", "'\\''") + "'";
            }
        }
        return word;
    }
}
