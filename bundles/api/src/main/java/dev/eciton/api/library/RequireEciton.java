package dev.eciton.api.library;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Requirement;

/**
 * Has bnd write that the bundle needs an engine, so that a resolver adds one. {@link Defines} implies it; put it on a
 * {@link Library} or a listener.
 */
@Requirement(namespace = "osgi.implementation", name = "dev.eciton", version = "1.1")
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface RequireEciton {}
