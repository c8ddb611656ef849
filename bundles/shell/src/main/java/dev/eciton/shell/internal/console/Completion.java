package dev.eciton.shell.internal.console;

import dev.eciton.cli.Descriptions;
import dev.eciton.cli.Invocation;
import dev.eciton.shell.internal.commands.Context;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes the names of commands, and the arguments of Eciton's. It runs nothing of a build file. */
final class Completion implements Completer {
    private static final Set<String> BUILD_FILE_FLAGS = Set.of("-f", "-file", "-buildfile", "-s", "-find");
    private static final Set<String> FILE_FLAGS = Set.of("-lib", "-cp", "-l", "-logfile", "-propertyfile", "--report");

    private final Interpreter interpreter;
    private final Services services;
    private final Context context;

    Completion(Interpreter interpreter, Services services, Context context) {
        this.interpreter = interpreter;
        this.services = services;
        this.context = context;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words().subList(0, line.wordIndex());
        String command = before.isEmpty() ? "help" : before.get(0).replace("eciton:", "");
        String previous = before.isEmpty() ? "" : before.get(before.size() - 1);
        if (Set.of("deploy", "cd", "ls", "cat").contains(command)
                || BUILD_FILE_FLAGS.contains(previous)
                || FILE_FLAGS.contains(previous)) {
            new Completers.FilesCompleter(interpreter.session().currentDir()).complete(reader, line, candidates);
        } else {
            words(command, before, line.word()).forEach(word -> candidates.add(new Candidate(word)));
        }
    }

    private Stream<String> words(String command, List<String> before, String start) {
        return switch (command) {
            case "help" -> commands(start);
            case "run", "targets" -> start.startsWith("-") ? flags() : ask(buildFile(before), "targets");
            case "describe", "which" ->
                services
                        .engine()
                        .inspect(
                                context.request(),
                                project -> project.getDefinitions().all())
                        .stream()
                        .map(candidate -> Descriptions.nameOf(candidate.definition()))
                        .distinct();
            case "undeploy" ->
                services.deployer().libraries().stream()
                        .map(library -> String.valueOf(library.file().getFileName()));
            case "cancel" -> services.engine().builds().stream().map(build -> String.valueOf(build.id()));
            default -> Stream.of();
        };
    }

    /** The plain names, and the scoped ones once something has been typed. */
    private Stream<String> commands(String start) {
        List<String> scoped = interpreter.commands();
        Stream<String> plain =
                Stream.concat(scoped.stream().map(name -> name.substring(name.indexOf(':') + 1)), Stream.of("exit"));
        return Stream.concat(plain, start.isEmpty() ? Stream.of() : scoped.stream())
                .distinct();
    }

    private Stream<String> flags() {
        return ask(List.of(), "flags").map(line -> line.substring(0, line.indexOf('|')));
    }

    private static List<String> buildFile(List<String> words) {
        for (int i = words.size() - 2; i >= 0; i--) {
            if (BUILD_FILE_FLAGS.contains(words.get(i))) {
                return List.of(words.get(i), words.get(i + 1).replaceAll("^['\"]|['\"]$|\\\\(?= )", ""));
            }
        }
        return List.of();
    }

    /** Asks the command line, as the completion of a system's shell does. */
    private Stream<String> ask(List<String> flags, String what) {
        List<String> arguments = new ArrayList<>(context.argumentsWith(flags));
        arguments.addAll(List.of("--complete", what));
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        services.commandLine()
                .run(new Invocation(
                        arguments,
                        interpreter.session().currentDir(),
                        context.request().environment(),
                        InputStream.nullInputStream(),
                        new PrintStream(answer, true, StandardCharsets.UTF_8),
                        new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8),
                        false));
        return answer.toString(StandardCharsets.UTF_8).lines();
    }
}
