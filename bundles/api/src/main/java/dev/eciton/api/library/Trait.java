package dev.eciton.api.library;

/** What a {@link Definition} declares about its class. */
public enum Trait {
    /**
     * The class notes with the {@link dev.eciton.api.Recorder} every file and variable that it uses. A task's effects
     * are complete only if all that it is made of has this trait.
     */
    RECORDS_EFFECTS
}
