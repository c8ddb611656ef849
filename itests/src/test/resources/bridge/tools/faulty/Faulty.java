class Faulty {
    int value() {
        return undeclared;
    }
}
