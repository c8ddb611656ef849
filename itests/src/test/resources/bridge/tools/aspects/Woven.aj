public class Woven {
    static String word() {
        return "plain";
    }

    public static void main(String[] arguments) {
        System.out.println("out: " + word());
    }

    static aspect Advice {
        String around(): execution(String Woven.word()) {
            return "woven";
        }
    }
}
