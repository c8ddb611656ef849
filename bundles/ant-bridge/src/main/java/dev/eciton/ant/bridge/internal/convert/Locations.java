package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.api.Location;
import dev.eciton.api.library.Element;
import org.jspecify.annotations.Nullable;

/** Places in build files, on both sides. */
public final class Locations {
    private Locations() {}

    /** Keeps what Ant's class has no room for. Ant's macros pass it on to the copies that they make of an element. */
    private static final class Carrier extends org.apache.tools.ant.Location {
        private static final long serialVersionUID = 1L;

        private final Location original;
        private final transient @Nullable Element element;

        Carrier(Location original, @Nullable Element element) {
            super(original.getFileName(), original.getLineNumber(), original.getColumnNumber());
            this.original = original;
            this.element = element;
        }
    }

    public static org.apache.tools.ant.Location forAnt(Location location) {
        return location.getFileName() == null
                ? org.apache.tools.ant.Location.UNKNOWN_LOCATION
                : new Carrier(location, null);
    }

    public static Location forEciton(org.apache.tools.ant.@Nullable Location location) {
        if (location instanceof Carrier carrier) {
            return carrier.original;
        }
        return location == null || location.getFileName() == null
                ? Location.UNKNOWN_LOCATION
                : new Location(location.getFileName(), location.getLineNumber(), location.getColumnNumber());
    }

    public static org.apache.tools.ant.Location of(Element element) {
        return new Carrier(element.location(), element);
    }

    /** The element that was written at a place, or null. */
    public static @Nullable Element elementAt(org.apache.tools.ant.@Nullable Location location) {
        return location instanceof Carrier carrier ? carrier.element : null;
    }
}
