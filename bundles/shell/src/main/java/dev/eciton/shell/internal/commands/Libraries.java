package dev.eciton.shell.internal.commands;

import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.InactiveComponent;
import dev.eciton.cli.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lists, deploys and removes libraries. */
final class Libraries {

    private final Deployer deployer;
    private final Catalog catalog;

    Libraries(Deployer deployer, Catalog catalog) {

        this.deployer = deployer;
        this.catalog = catalog;
    }

    /** What is known of one bundle or deployed file. */
    private static final class Entry {
        final List<String> problems = new ArrayList<>();
        int definitions;
        boolean inService;
        String file = "";

        String state() {
            if (problems.isEmpty()) {
                return "active";
            }
            return inService || definitions > 0 ? "faulty" : "inactive";
        }
    }

    void list(Call call) {
        Map<String, Entry> entries = catalog.ask(call, Libraries::published);
        addDeployed(entries);

        Table table = new Table().row("LIBRARY", "STATE", "DEFINITIONS", "FILE");
        entries.forEach((name, entry) -> table.row(name, entry.state(), String.valueOf(entry.definitions), entry.file));
        Iterator<String> rows = table.lines().iterator();
        call.out().println(rows.next());
        for (Entry entry : entries.values()) {
            call.out().println(rows.next());
            entry.problems.forEach(problem -> call.out().print(problem.indent(4)));
        }
    }

    private static Map<String, Entry> published(Definitions definitions) {
        Map<String, Entry> entries = new TreeMap<>();
        definitions.all().forEach(candidate -> entry(entries, candidate.source()).definitions++);
        Map<List<String>, List<String>> names = new LinkedHashMap<>();
        for (InactiveComponent component : definitions.inactive()) {
            names.computeIfAbsent(List.of(component.source(), component.reason()), key -> new ArrayList<>())
                    .add(component.name());
        }
        // A reason that many definitions share, as that their bundle is stopped, is given once.
        names.forEach((cause, affected) -> entry(entries, cause.get(0))
                .problems
                .add((affected.size() > 1 || affected.get(0).isEmpty() ? "" : "<" + affected.get(0) + ">: ")
                        + cause.get(1)));
        return entries;
    }

    private void addDeployed(Map<String, Entry> entries) {
        for (DeployedLibrary library : deployer.libraries()) {
            // The engine names an antlib that has no version without one.
            String label = library.version().equals("0.0.0") && entries.containsKey(library.name())
                    ? library.name()
                    : label(library);
            // Two files can hold the same bundle, and only one of them is in service.
            Entry entry =
                    entry(entries, entry(entries, label).file.isEmpty() ? label : label + " (" + library.file() + ")");
            entry.file = library.file().toString();
            entry.inService =
                    library.bundleId().isPresent() && library.problem().isPresent();
            library.problem().ifPresent(entry.problems::add);
        }
    }

    private static Entry entry(Map<String, Entry> entries, String label) {
        return entries.computeIfAbsent(label, key -> new Entry());
    }

    private static String label(DeployedLibrary library) {
        return (library.name() + " " + library.version()).strip();
    }

    void deploy(Call call) {
        BuildRequest request =
                call.context().request().toBuilder().workingDir(call.folder()).build();
        for (DeployedLibrary library : deployer.deploy(call.arguments(), request, call.out()::println)) {
            call.out().println("Deployed " + label(library) + " as " + library.file());
        }
    }

    void undeploy(Call call) {
        for (String name : call.arguments()) {
            deployer.undeploy(name);
            call.out().println("Undeployed " + name);
        }
    }
}
