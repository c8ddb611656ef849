package dev.eciton.engine.internal.bind;

import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.introspect.Slot;
import java.util.ArrayList;
import java.util.List;

/** What an element's children come to, as far as that can be told before any target runs. */
public final class Outline implements ElementVisitor {
    private final ElementWalker walker;
    private final BeanModels models;
    private final List<Element> tasks = new ArrayList<>();
    private boolean allTaken = true;
    private int depth;

    Outline(ElementWalker walker, BeanModels models, Class<?> type, Element element) {
        this.walker = walker;
        this.models = models;
        visit(type, element);
    }

    private void visit(Class<?> type, Element element) {
        if (!Template.class.isAssignableFrom(type)) {
            depth++;
            for (Element child : element.children()) {
                walker.child(models.get(type), element, child, this);
            }
            depth--;
        }
    }

    /** The elements that will reach a container as tasks, at any depth of children with fixed names. */
    public List<Element> tasks() {
        return tasks;
    }

    /** Whether each of the element's own children has a taker now. */
    public boolean isAllTaken() {
        return allTaken;
    }

    @Override
    public void named(Element child, Slot slot) {
        visit(slot.type(), child);
    }

    @Override
    public void task(Element child) {
        tasks.add(child);
    }

    @Override
    public void refusedChild(Element child) {
        allTaken &= depth > 1;
    }
}
