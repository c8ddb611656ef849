package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.Escapes;

@Doc("Writes each character beyond ASCII as a Unicode escape, or the reverse.")
public final class Native2AsciiFilter extends StandaloneStringFilter {
    private boolean reverse;

    @Doc("Turns escapes into characters.")
    public void setReverse(boolean reverse) {
        this.reverse = reverse;
    }

    @Override
    public String filter(String token) {
        return reverse ? Escapes.fromAscii(token) : Escapes.toAscii(token);
    }
}
