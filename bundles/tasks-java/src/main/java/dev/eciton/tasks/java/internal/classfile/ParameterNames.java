package dev.eciton.tasks.java.internal.classfile;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Hashes the names that a class file's debugging information gives to parameters. ASM shows these only after it has
 * decoded all the code, so this walks the structures of chapter 4 of the JVM specification itself.
 */
final class ParameterNames {
    private final ClassReader reader;
    private final char[] buffer;
    private final Hash hash = new Hash();

    private ParameterNames(ClassReader reader) {
        this.reader = reader;
        this.buffer = new char[reader.getMaxStringLength()];
    }

    /** Of the constructors and methods that a subclass can get. */
    static long of(ClassReader reader) {
        ParameterNames names = new ParameterNames(reader);
        int interfaces = reader.header + 6;
        int fields = interfaces + 2 + 2 * reader.readUnsignedShort(interfaces);
        names.members(names.members(fields));
        return names.hash.value();
    }

    /** Gives the offset after them. */
    private int members(int start) {
        int offset = start + 2;
        for (int left = reader.readUnsignedShort(start); left > 0; left--) {
            int hidden = Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC | Opcodes.ACC_STATIC;
            offset = attributes(offset + 6, (reader.readUnsignedShort(offset) & hidden) == 0);
        }
        return offset;
    }

    private int attributes(int start, boolean wanted) {
        int offset = start + 2;
        for (int left = reader.readUnsignedShort(start); left > 0; left--) {
            String name = wanted ? reader.readUTF8(offset, buffer) : "";
            if (name.equals("Code")) {
                int handlers = offset + 14 + reader.readInt(offset + 10);
                attributes(handlers + 2 + 8 * reader.readUnsignedShort(handlers), true);
            } else if (name.equals("LocalVariableTable")) {
                variables(offset + 6);
            }
            offset += 6 + reader.readInt(offset + 2);
        }
        return offset;
    }

    /** Parameters are those that live from the first instruction on. */
    private void variables(int start) {
        int offset = start + 2;
        for (int left = reader.readUnsignedShort(start); left > 0; left--, offset += 10) {
            if (reader.readUnsignedShort(offset) == 0) {
                hash.add(reader.readUTF8(offset + 4, buffer));
            }
        }
    }
}
