package dev.eciton.tasks.text.internal.xslt;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jspecify.annotations.Nullable;

@Doc("A parameter of the stylesheet.")
public final class Param {
    private @Nullable String name;
    private @Nullable String expression;
    private String type = "STRING";
    private @Nullable String ifCondition;
    private @Nullable String unlessCondition;

    @Doc("The parameter's name.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("Its value, or for the XPATH types an expression in which properties are variables.")
    public void setExpression(String expression) {
        this.expression = expression;
    }

    @Doc("STRING, BOOLEAN, INT, LONG, DOUBLE, or XPATH_ with STRING, BOOLEAN, NUMBER, NODE or NODESET.")
    public void setType(String type) {
        this.type = type;
    }

    @Doc("Passes the parameter only if this is true or names a property that is set.")
    public void setIf(String ifCondition) {
        this.ifCondition = ifCondition;
    }

    @Doc("Does not pass the parameter if this is true or names a property that is set.")
    public void setUnless(String unlessCondition) {
        this.unlessCondition = unlessCondition;
    }

    void putInto(Map<String, Object> parameters, Project project) {
        if (!project.testIfCondition(ifCondition) || !project.testUnlessCondition(unlessCondition)) {
            return;
        }
        if (name == null || expression == null) {
            throw new BuildException("<param> needs the attribute \"" + (name == null ? "name" : "expression") + "\"");
        }
        try {
            parameters.put(name, value(expression, project));
        } catch (NumberFormatException | XPathExpressionException | ParserConfigurationException e) {
            throw new BuildException("The parameter " + name + " is no valid " + type + ": " + e.getMessage(), e);
        }
    }

    private Object value(String text, Project project) throws XPathExpressionException, ParserConfigurationException {
        return switch (type) {
            case "", "STRING" -> text;
            case "BOOLEAN" -> Boolean.valueOf(text);
            case "INT" -> Integer.valueOf(text);
            case "LONG" -> Long.valueOf(text);
            case "DOUBLE" -> Double.valueOf(text);
            case "XPATH_STRING" -> evaluate(text, XPathConstants.STRING, project);
            case "XPATH_BOOLEAN" -> evaluate(text, XPathConstants.BOOLEAN, project);
            case "XPATH_NUMBER" -> evaluate(text, XPathConstants.NUMBER, project);
            case "XPATH_NODE" -> evaluate(text, XPathConstants.NODE, project);
            case "XPATH_NODESET" -> evaluate(text, XPathConstants.NODESET, project);
            default ->
                throw new BuildException("The parameter " + name + " has the unknown type " + type)
                        .withHint("Use STRING, BOOLEAN, INT, LONG, DOUBLE or an XPATH_ type.");
        };
    }

    private static Object evaluate(String text, QName result, Project project)
            throws XPathExpressionException, ParserConfigurationException {
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        xpath.setXPathVariableResolver(variable -> project.getProperty(variable.toString()));
        return xpath.evaluate(
                text,
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument(),
                result);
    }
}
