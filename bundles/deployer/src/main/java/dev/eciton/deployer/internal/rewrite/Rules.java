package dev.eciton.deployer.internal.rewrite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Which calls are rewritten, and to what. Each rule gives null for a call that it leaves alone. */
final class Rules {
    static final String ORIGINS = "dev/eciton/deployer/woven/Origins";

    private static final String EXIT = "dev/eciton/api/deploy/ExitRequest";
    private static final String CLASS = "java/lang/Class";
    private static final String LOADER = "java/lang/ClassLoader";
    private static final String URL_LOADER = "java/net/URLClassLoader";
    private static final String GET_LOADER = "getClassLoader()Ljava/lang/ClassLoader;";

    private Rules() {}

    /** A call that would end the JVM throws instead. */
    static @Nullable Patch exit(Call call) {
        if (!call.descriptor().equals("(I)V")
                || !(call.name().equals("exit") || call.name().equals("halt"))) {
            return null;
        }
        return switch (call.owner()) {
            case "java/lang/System" -> new Patch.Redirect(EXIT, "exit", "(I)V");
            case "java/lang/Runtime" -> new Patch.Redirect(EXIT, "exit", "(Ljava/lang/Runtime;I)V");
            default -> null;
        };
    }

    /** A use of the system's class loader, which holds the framework, gets what a host's {@code systemLoader} gives. */
    static @Nullable Patch systemLoader(Call call, String host) {
        String name = call.name();
        String descriptor = call.descriptor();
        if (call.is(LOADER, "<init>()V")
                || call.is("java/security/SecureClassLoader", "<init>()V")
                || call.is(URL_LOADER, "<init>([Ljava/net/URL;)V")
                || call.is(URL_LOADER, "newInstance([Ljava/net/URL;)Ljava/net/URLClassLoader;")) {
            return (out, original) -> {
                pushSystemLoader(out, host);
                out.visitMethodInsn(
                        name.equals("<init>") ? Opcodes.INVOKESPECIAL : Opcodes.INVOKESTATIC,
                        call.owner(),
                        name,
                        descriptor.replace(")", "Ljava/lang/ClassLoader;)"),
                        false);
            };
        }
        if (!call.owner().equals(LOADER)) {
            return null;
        }
        return switch (name) {
            case "getSystemClassLoader" -> (out, original) -> pushSystemLoader(out, host);
            case "getSystemResource", "getSystemResources", "getSystemResourceAsStream" ->
                (out, original) -> {
                    pushSystemLoader(out, host);
                    out.visitInsn(Opcodes.SWAP);
                    out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, LOADER, name.replace("System", ""), descriptor, false);
                };
            default -> null;
        };
    }

    private static void pushSystemLoader(MethodVisitor out, String host) {
        out.visitMethodInsn(Opcodes.INVOKESTATIC, host, "systemLoader", "()Ljava/lang/ClassLoader;", false);
    }

    /** A call of Ant's that uses Ant's own class loader goes to a host's method of the same name. */
    static @Nullable Patch ownLoader(Call call, String host) {
        if (call.is(CLASS, "forName(Ljava/lang/String;)Ljava/lang/Class;")) {
            return new Patch.Redirect(host, call.name(), call.descriptor());
        }
        return call.is(CLASS, GET_LOADER)
                ? new Patch.Redirect(host, call.name(), "(Ljava/lang/Class;)Ljava/lang/ClassLoader;")
                : null;
    }

    /** A call that asks where something is stays, and its answer is passed through {@code Origins}. */
    static @Nullable Patch origin(Call call) {
        if (call.name().equals("getResource") && call.descriptor().equals("(Ljava/lang/String;)Ljava/net/URL;")) {
            return corrected(0, "resource", "(Ljava/net/URL;)Ljava/net/URL;");
        }
        if (call.name().equals("getResources")
                && call.descriptor().equals("(Ljava/lang/String;)Ljava/util/Enumeration;")) {
            return corrected(0, "resources", "(Ljava/util/Enumeration;)Ljava/util/Enumeration;");
        }
        return switch (call.owner()) {
            case CLASS -> ofClass(call);
            case "java/lang/Package" -> packageAttribute(call.name());
            case "org/apache/tools/ant/launch/Locator", "org/apache/tools/ant/util/LoaderUtils" -> antSource(call);
            default -> null;
        };
    }

    private static @Nullable Patch ofClass(Call call) {
        return switch (call.name()) {
            case "getClassLoader" -> corrected(0, "loader", "(Ljava/lang/ClassLoader;)Ljava/lang/ClassLoader;");
            case "getProtectionDomain" ->
                corrected(
                        1,
                        "domain",
                        "(Ljava/lang/Class;Ljava/security/ProtectionDomain;)Ljava/security/ProtectionDomain;");
            default -> null;
        };
    }

    private static @Nullable Patch packageAttribute(String method) {
        for (String kind : List.of("Implementation", "Specification")) {
            if (method.startsWith("get" + kind)) {
                Patch correction = corrected(
                        1,
                        "packageAttribute",
                        "(Ljava/lang/Package;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;");
                return (out, original) -> correction.write(out, () -> {
                    original.run();
                    out.visitLdcInsn(kind + "-" + method.substring(("get" + kind).length()));
                });
            }
        }
        return null;
    }

    private static @Nullable Patch antSource(Call call) {
        return switch (call.name() + call.descriptor()) {
            case "getClassSource(Ljava/lang/Class;)Ljava/io/File;" ->
                corrected(1, "classSource", "(Ljava/lang/Class;Ljava/io/File;)Ljava/io/File;");
            case "getResourceSource(Ljava/lang/ClassLoader;Ljava/lang/String;)Ljava/io/File;" ->
                corrected(
                        2, "resourceSource", "(Ljava/lang/ClassLoader;Ljava/lang/String;Ljava/io/File;)Ljava/io/File;");
            default -> null;
        };
    }

    /** Follows the call with a method of {@code Origins}, which gets copies of the call's top operands first. */
    private static Patch corrected(int operands, String method, String descriptor) {
        return (out, original) -> {
            if (operands > 0) {
                out.visitInsn(operands == 1 ? Opcodes.DUP : Opcodes.DUP2);
            }
            original.run();
            out.visitMethodInsn(Opcodes.INVOKESTATIC, ORIGINS, method, descriptor, false);
        };
    }
}
