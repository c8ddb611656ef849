package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Task;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;

/** The class file that Ant gives a package-info for which the compiler makes none. */
public final class EmptyPackageInfo {
    private EmptyPackageInfo() {}

    public static void announce(Task task, Source source) {
        task.log("Creating empty " + source.classFile());
    }

    /** A class file of Java 5, as in chapter 4 of the JVM specification. */
    public static byte[] of(Source source) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(0xCAFEBABE);
        out.writeInt(49);
        out.writeShort(7); // constants 1 to 6: two classes, then four texts
        for (int text : new int[] {5, 6}) {
            out.writeByte(7);
            out.writeShort(text);
        }
        for (String text : List.of("SourceFile", "package-info.java", source.className(), "java/lang/Object")) {
            out.writeByte(1);
            out.writeUTF(text);
        }
        // An interface; its name and its superclass; no interfaces, fields or methods; the attribute SourceFile
        for (int value : new int[] {Modifier.INTERFACE, 1, 2, 0, 0, 0, 1, 3}) {
            out.writeShort(value);
        }
        out.writeInt(2);
        out.writeShort(4);
        return bytes.toByteArray();
    }
}
