package dev.eciton.api.library;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Publishes a prototype-scope Declarative Services component as a task or type. The service may have any interface.
 *
 * <pre>
 * &#64;Component(service = Task.class, scope = ServiceScope.PROTOTYPE)
 * &#64;Defines(name = "greet")
 * public class Greet extends Task { ... }
 * </pre>
 *
 * It sets the service properties {@code eciton.name}, {@code eciton.namespace}, {@code eciton.kind} and
 * {@code eciton.traits}. In the manifest, bnd writes a requirement for an engine, and a capability
 * {@code dev.eciton.definition} by which a resolver can find the bundle of an element.
 */
@ComponentPropertyType
@RequireEciton
@Capability(namespace = "dev.eciton.definition", name = "${#name}", attribute = "namespace='${#namespace}'")
@Retention(RetentionPolicy.CLASS)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface Defines {
    /** The start of the service properties' names. */
    String PREFIX_ = "eciton.";

    /** The element's name. */
    String name();

    /** The element's XML namespace. By default it has none, like the stock tasks. */
    String namespace() default "";

    Kind kind() default Kind.TASK;

    Trait[] traits() default {};
}
