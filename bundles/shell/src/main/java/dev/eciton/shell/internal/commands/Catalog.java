package dev.eciton.shell.internal.commands;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Kind;
import dev.eciton.cli.Descriptions;
import dev.eciton.cli.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Shows the definitions that the next build would see. */
final class Catalog {
    private final Engine engine;

    Catalog(Engine engine) {
        this.engine = engine;
    }

    <T> T ask(Call call, Function<Definitions, T> question) {
        return engine.inspect(call.context().request(), project -> question.apply(project.getDefinitions()));
    }

    void tasks(Call call) {
        String text = call.arguments().isEmpty() ? "" : call.arguments().get(0).toLowerCase(Locale.ROOT);
        Map<String, Candidate> winners = new LinkedHashMap<>();
        for (Candidate candidate : ask(call, Definitions::all)) {
            if (candidate.definition().kind() != Kind.COMPONENT) {
                winners.putIfAbsent(Descriptions.nameOf(candidate.definition()), candidate);
            }
        }
        winners.entrySet()
                .removeIf(entry -> !(entry.getKey() + " " + entry.getValue().source())
                        .toLowerCase(Locale.ROOT)
                        .contains(text));
        if (winners.isEmpty()) {
            throw new BuildException("No task or type matches \"" + text + "\"");
        }
        Table table = new Table().row("NAME", "KIND", "BUNDLE");
        winners.forEach((name, winner) -> table.row(name, Descriptions.kindOf(winner.definition()), winner.source()));
        call.print(table.lines());
    }

    void describe(Call call) {
        call.print(ask(
                call,
                definitions ->
                        Descriptions.describe(definitions, call.arguments().get(0))));
    }

    void which(Call call) {
        call.print(ask(
                call,
                definitions -> ranking(
                        Descriptions.candidates(definitions, call.arguments().get(0)))));
    }

    private static List<String> ranking(List<Candidate> candidates) {
        Table table = new Table().row("", "BUNDLE", "RANKING", "KIND", "CLASS");
        for (int place = 0; place < candidates.size(); place++) {
            Candidate candidate = candidates.get(place);
            table.row(
                    place == 0 ? "wins" : "hidden",
                    candidate.source(),
                    String.valueOf(candidate.ranking()),
                    Descriptions.kindOf(candidate.definition()),
                    className(candidate));
        }
        return table.lines();
    }

    private static String className(Candidate candidate) {
        try {
            return candidate.definition().type().getName();
        } catch (BuildException e) {
            return "(" + e.getMessage() + ")";
        }
    }
}
