package shared;


public class Counter {
    public static int classes;
}
