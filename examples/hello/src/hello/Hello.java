package hello;

/** Greets whoever is named on the command line. */
public final class Hello {
    private Hello() {}

    public static void main(String[] arguments) {
        System.out.println("Hello, " + String.join(" ", arguments) + "!");
    }
}
