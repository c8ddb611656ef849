package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.engine.internal.common.Settings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

class MetatypeTest {
    @Test
    void describesEverySettingWithItsDefault() throws Exception {
        NodeList described = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(Settings.class
                        .getResource("/OSGI-INF/metatype/dev.eciton.engine.xml")
                        .toString())
                .getElementsByTagName("AD");
        Set<Object> asked = new HashSet<>();
        Map<String, String> defaults = new HashMap<>() {
            @Override
            public String get(Object key) {
                asked.add(key);
                return super.get(key);
            }
        };
        for (int i = 0; i < described.getLength(); i++) {
            org.w3c.dom.Element setting = (org.w3c.dom.Element) described.item(i);
            defaults.put(setting.getAttribute("id"), setting.getAttribute("default"));
        }

        assertThat(Settings.of(defaults)).isEqualTo(Settings.of(Map.of()));
        assertThat(asked).isEqualTo(defaults.keySet());
    }
}
