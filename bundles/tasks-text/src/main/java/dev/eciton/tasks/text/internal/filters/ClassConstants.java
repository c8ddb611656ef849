package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

@Doc("Turns a class file, read as ISO-8859-1, into a name=value line for each constant.")
public final class ClassConstants extends ParameterFilter {
    private static final int MAGIC = 0xCAFEBABE;

    @Override
    public Reader chain(Reader in) {
        return PieceReader.whole(in, text -> {
            try {
                return text.isEmpty()
                        ? ""
                        : constants(new DataInputStream(
                                new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1))));
            } catch (IOException | IndexOutOfBoundsException e) {
                throw new BuildException(
                        "<classconstants> needs a class file, read with encoding=\"ISO-8859-1\"", e, getLocation());
            }
        });
    }

    /** Reads a class file as far as its fields, by chapter 4 of the Java Virtual Machine Specification. */
    private static String constants(DataInputStream in) throws IOException {
        if (in.readInt() != MAGIC) {
            throw new IOException("not a class file");
        }
        in.skipNBytes(4);
        Object[] pool = pool(in);
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort());
        StringBuilder out = new StringBuilder();
        for (int fields = in.readUnsignedShort(); fields > 0; fields--) {
            in.skipNBytes(2);
            Object name = pool[in.readUnsignedShort()];
            in.skipNBytes(2);
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                Object attribute = pool[in.readUnsignedShort()];
                int length = in.readInt();
                if ("ConstantValue".equals(attribute)) {
                    Object value = pool[in.readUnsignedShort()];
                    out.append(name)
                            .append('=')
                            .append(
                                    value instanceof StringAt string
                                            ? escape(String.valueOf(pool[string.index]))
                                            : value)
                            .append(System.lineSeparator());
                } else {
                    in.skipNBytes(length);
                }
            }
        }
        return out.toString();
    }

    private static Object[] pool(DataInputStream in) throws IOException {
        Object[] pool = new Object[in.readUnsignedShort()];
        for (int i = 1; i < pool.length; i++) {
            switch (in.readUnsignedByte()) {
                case 1 -> pool[i] = in.readUTF();
                case 3 -> pool[i] = in.readInt();
                case 4 -> pool[i] = in.readFloat();
                case 5 -> pool[i++] = in.readLong();
                case 6 -> pool[i++] = in.readDouble();
                case 8 -> pool[i] = new StringAt(in.readUnsignedShort());
                case 7, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                default -> throw new IOException("unknown kind of constant");
            }
        }
        return pool;
    }

    private static String escape(String value) {
        return value.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\"", "\\\"")
                .replace("'", "\\'");
    }

    private record StringAt(int index) {}
}
