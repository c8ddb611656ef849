package dev.eciton.itests.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Java sources made of lines that are drawn from a few templates and a few names, so that the lines often meet: they
 * use, hide, overload and override each other. Many such programs do not compile, which is meant.
 */
final class RandomProgram {
    private static final Pattern HOLE = Pattern.compile("<<(\\w+)>>");
    private static final List<String> PACKAGES = List.of("p", "p", "q");
    private static final List<String> CLASSES = List.of("A", "B", "C", "D", "E", "F", "Number", "N");
    private static final List<String> HEADS = List.of(
            "public class #",
            "public class #",
            "public class # extends <<T>>",
            "public class # extends <<T>>",
            "class #",
            "public final class #",
            "public abstract class # implements <<T>>",
            "public class # extends <<T>> implements <<T>>",
            "public class #<X extends <<R>>>",
            "public class # extends Exception",
            "public class # extends RuntimeException",
            "public abstract class # implements Comparable<<<R>>>",
            "public interface #",
            "public interface # extends <<T>>",
            "@Deprecated public class #",
            "public record #(int <<f>>)",
            "public enum # { ONE, TWO;",
            "public enum # { TWO, ONE, THREE;",
            "public sealed interface # { record S1() implements # {} record S2() implements # {}",
            "public @interface # { int value() default <<n>>;",
            "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.<<retention>>) public @interface # { int value() default 0;");
    private static final List<String> IMPORTS = List.of(
            "import p.*;",
            "import q.*;",
            "import <<Q>>;",
            "import static <<Q>>.*;",
            "import <<Q>>.*;",
            "import <<Q>>.S2;");
    private static final List<String> MEMBERS = List.of(
            "public static final int <<f>> = <<n>>;",
            "public static final int <<f>> = <<n>>;",
            "public static final int <<f>> = <<T>>.<<f>> + <<n>>;",
            "public static final int <<f>> = <<T>>.<<f>>;",
            "public static final String <<f>> = \"s\" + <<n>>;",
            "public static int <<f>> = <<n>>;",
            "private static long <<f>>;",
            "public static final <<R>> <<f>> = null;",
            "public static <<R>> <<m>>() { return null; }",
            "public static void <<m>>(<<R>> <<v>>) {}",
            "public static void <<m>>(<<P>> <<v>>) {}",
            "public static void <<m>>(<<R>>... <<v>>) {}",
            "public static void <<m>>() throws <<R>> {}",
            "public <<R>> <<m>>() { return null; }",
            "public Object <<m>>(<<P>> <<v>>) { return null; }",
            "@<<T>> public String <<m>>(final int <<v>>) { return null; }",
            "private void <<m>>() {}",
            "<<R>> <<m>>();",
            "Object <<m>>(int <<v>>);",
            "default void <<m>>(<<R>> <<v>>) {}",
            "public static java.util.List<<<R>>> <<m>>() { return null; }",
            "public #() {} public #(<<P>> <<v>>) {}",
            "public static class <<S>> {}",
            "public static class <<S>> extends <<T>> {}",
            "public interface <<S>> { int <<f>> = <<n>>; }",
            "static Object <<u>>() { return <<n>>; }",
            "static Object <<u>>() { return <<T>>.<<f>>; }",
            "static Object <<u>>() { return <<T>>.<<f>>; }",
            "static Object <<u>>() { return <<f>>; }",
            "static Object <<u>>() { return <<T>>.<<S>>.class; }",
            "static Object <<u>>() { return <<S>>.class; }",
            "static Object <<u>>() { return new <<T>>(); }",
            "static Object <<u>>() { return new <<T>>(<<n>>) {}; }",
            "static Object <<u>>() { return new Object() {}; }",
            "static void <<u>>() { <<T>>.<<m>>(<<a>>); }",
            "static void <<u>>() { <<T>>.<<m>>(<<a>>); }",
            "static void <<u>>() { <<m>>(<<a>>); }",
            "static void <<u>>(<<T>> it) { it.<<m>>(<<a>>); }",
            "static Object <<u>>() { return <<T>>.<<m>>().<<f>>; }",
            "static Object <<u>>() { var it = <<T>>.<<m>>(); return it.toString(); }",
            "static Object <<u>>(<<T>> one, <<T>> two, boolean b) { return b ? one : two; }",
            "static <<R>> <<u>>(<<T>> it) { return it; }",
            "static Object <<u>>(<<T>> it) { return (<<T>>) it; }",
            "static Object <<u>>() { return new java.util.ArrayList<<<R>>>(); }",
            "static int <<u>>(int i) { switch (i) { case <<T>>.<<f>>: return 1; case 2: return 2; default: return 0; } }",
            "static int <<u>>(<<T>> e) { return switch (e) { case ONE -> 1; case TWO -> 2; }; }",
            "static <<T>> <<u>>() { return () -> null; }",
            "static void <<u>>() { try { <<T>>.<<m>>(); } catch (<<R>> e) { return; } }",
            "@<<T>>(<<T>>.<<f>>) static void <<u>>() {}",
            "@<<T>> static void <<u>>() {}");

    private final Random random;
    private final Map<String, List<String>> files = new TreeMap<>();
    private int serial;

    RandomProgram(long seed) {
        random = new Random(seed);
        for (String name : List.of("p/A", "p/B", "p/C", "q/D", "q/E")) {
            files.put(
                    name,
                    new ArrayList<>(List.of(
                            "",
                            "public class # {",
                            "public static final int x = 1;",
                            "public static Object m() { return null; }")));
        }
    }

    /** The text of each source after its package line, by its name. */
    Map<String, String> sources() {
        Map<String, String> sources = new TreeMap<>();
        files.forEach((name, lines) -> sources.put(
                name, String.join("\n", lines).replace("#", name.substring(name.indexOf('/') + 1)) + "\n}"));
        return sources;
    }

    Map<String, List<String>> snapshot() {
        Map<String, List<String>> copy = new TreeMap<>();
        files.forEach((name, lines) -> copy.put(name, new ArrayList<>(lines)));
        return copy;
    }

    void restore(Map<String, List<String>> snapshot) {
        files.clear();
        snapshot.forEach((name, lines) -> files.put(name, new ArrayList<>(lines)));
    }

    void edit() {
        String name = pick(List.copyOf(files.keySet()));
        List<String> lines = files.get(name);
        String other = pick(PACKAGES) + "/" + pick(CLASSES);
        int member = lines.size() > 2 ? 2 + random.nextInt(lines.size() - 2) : -1;
        int kind = random.nextInt(20);
        if (kind < 9 || member < 0) {
            lines.add(fill(pick(MEMBERS)));
        } else if (kind < 11) {
            lines.remove(member);
        } else if (kind < 13) {
            lines.set(member, lines.get(member).replaceFirst(" \\d;", " " + random.nextInt(4) + ";"));
        } else if (kind < 14) {
            lines.set(member, fill(pick(MEMBERS)));
        } else if (kind < 16) {
            lines.set(1, head());
        } else if (kind < 17) {
            lines.set(0, fill(pick(IMPORTS) + (random.nextBoolean() ? pick(IMPORTS) : "")));
        } else if (kind < 19) {
            files.putIfAbsent(other, new ArrayList<>(List.of("", head())));
        } else if (files.size() > 3) {
            files.remove(name);
            if (random.nextBoolean()) {
                files.putIfAbsent(other, lines);
            }
        }
    }

    private String head() {
        String head = fill(pick(HEADS));
        return head.contains("{") ? head : head + " {";
    }

    private String fill(String template) {
        Matcher holes = HOLE.matcher(template);
        return holes.replaceAll(hole -> choose(hole.group(1)));
    }

    private String choose(String kind) {
        String file = pick(List.copyOf(files.keySet()));
        return switch (kind) {
            case "Q" -> file.replace('/', '.');
            case "T" -> random.nextInt(3) == 0 ? file.substring(2) : file.replace('/', '.');
            case "R" -> pick(List.of(choose("T"), choose("T"), "Number", "Object", "String", "Exception"));
            case "P" -> pick(List.of("int", "long", "Object", "Integer"));
            case "S" -> pick(List.of("N", "Number", "A"));
            case "f" -> pick(List.of("x", "x", "y", "z"));
            case "m" -> pick(List.of("m", "m", "k"));
            case "v" -> pick(List.of("size", "count"));
            case "a" -> pick(List.of("", "", "null", "1", "() -> null", "new " + choose("T") + "()"));
            case "u" -> "use" + serial++;
            case "retention" -> pick(List.of("SOURCE", "CLASS", "RUNTIME"));
            default -> String.valueOf(random.nextInt(4));
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
