package dev.eciton.ant.bridge.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.Location;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Element.Attribute;
import java.util.List;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.UnknownElement;
import org.junit.jupiter.api.Test;

class ElementsTest {
    private static final Element CHILD = new Element(
            "",
            "arg",
            "arg",
            List.of(new Attribute("ant-type", "other")),
            "",
            List.of(),
            new Location("build.xml", 4, 5));

    private static final Element ELEMENT = new Element(
            "antlib:a.b",
            "run",
            "x:run",
            List.of(
                    new Attribute("z", "${late}"),
                    new Attribute("ant:if", "set", "if:set", "p"),
                    new Attribute("a", "1")),
            " text ",
            List.of(CHILD),
            new Location("build.xml", 3, 1));

    private final UnknownElement node = new UnknownElement(ELEMENT.name());

    @Test
    void anElementComesBackAsItWas() {
        Elements.fill(node, ELEMENT, new Project(), new Target());

        assertThat(Elements.read(node)).isEqualTo(ELEMENT);
    }

    @Test
    void whatAContainerChangesComesBackToo() {
        Elements.fill(node, ELEMENT, new Project(), new Target());
        node.getWrapper().removeAttribute("z");
        node.getWrapper().setAttribute("ant:unless:u:true", "q");
        node.addChild(new UnknownElement("jvmarg"));

        Element read = Elements.read(node);

        assertThat(read.attributes())
                .containsExactly(
                        ELEMENT.attributes().get(1),
                        new Attribute("a", "1"),
                        new Attribute("ant:unless", "true", "u:true", "q"));
        assertThat(read.children()).map(Element::name).containsExactly("arg", "jvmarg");
    }
}
