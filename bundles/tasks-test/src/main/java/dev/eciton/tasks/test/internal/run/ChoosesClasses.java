package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Doc;
import dev.eciton.types.ResourceCollection;

/** An element that says which classes hold tests. */
public interface ChoosesClasses {
    /** Where that is kept. */
    ClassChoice choice();

    /** A {@code <test>}. */
    interface ByName extends ChoosesClasses {
        @Doc("The class's name.")
        default void setName(String value) {
            choice().name = value;
        }

        @Doc("The methods to run, separated by commas; by default all.")
        default void setMethods(String value) {
            choice().methods = value;
        }
    }

    /** A {@code <batchtest>} or {@code <testclasses>}. */
    interface ByFiles extends ChoosesClasses {
        @Doc("Any resources whose names are those of classes.")
        default void add(ResourceCollection collection) {
            choice().collections.add(collection);
        }
    }
}
