package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.tasks.java.internal.classfile.Hash;
import dev.eciton.tasks.java.internal.state.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds out where a task is written, and whether one that was written somewhere still is. */
final class Sites {
    private Sites() {}

    static Site of(Task task, List<Path> buildFiles) {
        List<String> files = new ArrayList<>();
        for (Path file : buildFiles) {
            files.add(file.toString());
        }
        Target target = task.getOwningTarget();
        if (target == null) {
            return new Site(files, "", "", 0, 0);
        }
        List<Element> all = elements(target);
        for (Element element : all) {
            if (element.location().equals(task.getLocation())) {
                return new Site(
                        files, target.getName(), element.name(), hash(List.of(element)), count(all, element.name()));
            }
        }
        return new Site(files, target.getName(), "", hash(target.getElements()), 0);
    }

    /** Whether the other site's target is gone, or has lost one of its like, and it stands nowhere else. */
    static boolean isRemoved(Site other, Site own, Project project) {
        // While top-level tasks run, not all targets are known.
        if (other.target().isEmpty()
                || own.target().isEmpty()
                || other.files().isEmpty()
                || own.files().isEmpty()
                || !other.files().get(0).equals(own.files().get(0))) {
            return false;
        }
        Target target = project.getTargets().get(other.target());
        return (target == null || count(elements(target), other.name()) < other.peers()) && !isWritten(other, project);
    }

    /** Whether any target has the site's text. */
    static boolean isWritten(Site site, Project project) {
        for (Target target : project.getTargets().values()) {
            if (site.name().isEmpty() && hash(target.getElements()) == site.text()) {
                return true;
            }
            for (Element element : elements(target)) {
                if (element.name().equals(site.name()) && hash(List.of(element)) == site.text()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Those at any depth. The body of a macro runs where it is called. */
    private static List<Element> elements(Target target) {
        List<Element> all = new ArrayList<>(target.getElements());
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).name().equals("macrodef")) {
                all.addAll(all.get(i).children());
            }
        }
        return all;
    }

    private static int count(List<Element> elements, String name) {
        int count = 0;
        for (Element element : elements) {
            count += element.name().equals(name) ? 1 : 0;
        }
        return count;
    }

    private static long hash(List<Element> elements) {
        Hash hash = new Hash();
        for (Element element : elements) {
            hash.add(element.name()).add(hash(element.children()));
            for (Element.Attribute attribute : element.attributes()) {
                hash.add(attribute.name()).add(attribute.value());
            }
        }
        return hash.value();
    }
}
