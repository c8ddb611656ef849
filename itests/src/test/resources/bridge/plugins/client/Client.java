public class Client {
    public static void main(String[] arguments) {
        System.out.println("out: total " + new shop.Till().total(6, 7));
    }
}
