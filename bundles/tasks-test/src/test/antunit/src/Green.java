public class Green {
    @org.junit.Test
    public void passes() {
        System.out.println("given " + System.getProperty("given") + " <b>");
    }
}
