package dev.eciton.engine.internal.streams;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a standard stream. It supplies the stream behind it, and whether a build still needs it. Those are
 * types of the JDK's, because the stand-ins of several engines can lie on top of each other.
 */
interface StandIn extends Supplier<Object>, BooleanSupplier {
    /** Whether a stream is the given stand-in, or has only stand-ins on top of that. */
    static boolean leadsTo(@Nullable Object stream, @Nullable StandIn standIn) {
        return stream instanceof Supplier<?> behind
                && isAnyEngines(stream)
                && (stream == standIn || leadsTo(behind.get(), standIn));
    }

    /** Takes from the top of a standard stream the stand-ins that no build needs. */
    static <S> void removeUnused(S standard, Class<S> type, Consumer<S> setter) {
        S stream = standard;
        while (isAnyEngines(stream) && !((BooleanSupplier) stream).getAsBoolean()) {
            stream = type.cast(((Supplier<?>) stream).get());
            setter.accept(stream);
        }
    }

    private static boolean isAnyEngines(@Nullable Object stream) {
        return stream instanceof Supplier && stream.getClass().getPackageName().equals(StandIn.class.getPackageName());
    }
}
