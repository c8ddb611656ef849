class Till {
    private int unused;

    int tax(int price) {
        return price * 19;
    }
}
