class Greeter {
    String greet(String who) { "hello $who" }
}
