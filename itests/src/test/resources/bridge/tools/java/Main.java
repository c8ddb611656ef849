public class Main {
    public static void main(String[] arguments) {
        // Each compiler has its own names for the methods behind lambdas.
        Runnable lambda = () -> System.out.println("out: " + new Throwable().getStackTrace()[0].getMethodName());
        lambda.run();
    }
}
