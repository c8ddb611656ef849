package dev.eciton.ant.bridge.internal.convert;

import java.util.function.BiFunction;

/**
 * A type or role that both sides have, and how an instance crosses.
 *
 * @param <A> Ant's class
 * @param <E> Eciton's class
 */
record Pairing<A, E>(
        Class<A> ant, Class<E> eciton, BiFunction<Crossing, E, A> toAnt, BiFunction<Crossing, A, E> toEciton) {
    Object forAnt(Crossing crossing, Object value) {
        return toAnt.apply(crossing, eciton.cast(value));
    }

    Object forEciton(Crossing crossing, Object value) {
        return toEciton.apply(crossing, ant.cast(value));
    }
}
