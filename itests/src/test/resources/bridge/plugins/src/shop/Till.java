package shop;

public class Till {
    public int total(int price, int count) {
        return price * count;
    }

    public int tax(int total) {
        return total / 5;
    }
}
