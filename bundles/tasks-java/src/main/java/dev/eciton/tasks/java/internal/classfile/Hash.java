package dev.eciton.tasks.java.internal.classfile;

/** A 64-bit hash, for telling two versions of one declaration apart. Not thread-safe. */
public final class Hash {
    private long value = 0xcbf29ce484222325L;

    public static long of(CharSequence text) {
        return new Hash().add(text).value();
    }

    public Hash add(long number) {
        value = (value ^ number) * 0x9e3779b97f4a7c15L;
        value ^= value >>> 29;
        return this;
    }

    public Hash add(CharSequence text) {
        String chars = text.toString();
        for (int i = 0; i < chars.length(); i++) {
            add(chars.charAt(i));
        }
        return add(-chars.length());
    }

    public long value() {
        return value;
    }
}
