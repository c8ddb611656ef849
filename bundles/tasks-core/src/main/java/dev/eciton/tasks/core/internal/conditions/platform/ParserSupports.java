package dev.eciton.tasks.core.internal.conditions.platform;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.XMLReader;

@Doc("Holds if the JDK's SAX parser accepts a feature or a property.")
public final class ParserSupports extends ProjectComponent implements Condition {
    private @Nullable String feature;
    private @Nullable String property;
    private @Nullable String value;

    @Doc("The URI of a feature.")
    public void setFeature(String feature) {
        this.feature = feature;
    }

    @Doc("The URI of a property.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("The value to try; true by default for a feature.")
    public void setValue(String value) {
        this.value = value;
    }

    @Override
    public boolean eval() {
        if (feature != null && property != null) {
            throw new BuildException("<parsersupports> has both feature and property: remove one");
        }
        if (feature == null && property == null) {
            throw new BuildException("<parsersupports> needs the attribute feature or property");
        }
        String subject = feature != null ? "Feature" : "Property";
        String name = feature != null ? feature : property;
        try {
            XMLReader reader =
                    SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
            if (feature != null) {
                reader.setFeature(feature, value == null || Project.toBoolean(value));
            } else {
                reader.setProperty(
                        property,
                        Attributes.required(value, "<parsersupports> with a property needs the attribute value"));
            }
            return true;
        } catch (SAXNotRecognizedException e) {
            log(subject + " not recognized: " + name, Project.MSG_VERBOSE);
        } catch (SAXNotSupportedException | ClassCastException e) {
            log(subject + " not supported: " + name, Project.MSG_VERBOSE);
        } catch (ParserConfigurationException | SAXException e) {
            throw new BuildException("Cannot create an XML parser: " + e.getMessage(), e);
        }
        return false;
    }
}
