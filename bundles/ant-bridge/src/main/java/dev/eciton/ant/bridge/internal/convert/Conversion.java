package dev.eciton.ant.bridge.internal.convert;

import java.util.function.BiFunction;

/**
 * A type or role that both sides have, and how an instance crosses.
 *
 * @param <A> Ant's class
 * @param <E> Eciton's class
 */
record Conversion<A, E>(
        Class<A> ant, Class<E> eciton, BiFunction<Converter, E, A> toAnt, BiFunction<Converter, A, E> toEciton) {
    Object forAnt(Converter converter, Object value) {
        return toAnt.apply(converter, eciton.cast(value));
    }

    Object forEciton(Converter converter, Object value) {
        return toEciton.apply(converter, ant.cast(value));
    }
}
