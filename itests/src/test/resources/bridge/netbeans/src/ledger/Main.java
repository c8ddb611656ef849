package ledger;

public class Main {
    public static void main(String[] arguments) {
        System.out.println("out: " + java.util.ResourceBundle.getBundle("ledger.Bundle").getString("greeting") + " "
                + String.join("+", arguments) + " " + System.getProperty("mode"));
    }
}
