package dev.eciton.api.library;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The traits of a class that {@code <taskdef>} or one of its kin defines, or of an {@link AttributeConverter}. A subclass
 * does not inherit them. A component declares its traits in {@link Defines}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Traits {
    Trait[] value();
}
