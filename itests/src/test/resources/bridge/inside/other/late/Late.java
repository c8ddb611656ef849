package late;

public class Late extends org.apache.tools.ant.Task {
    @Override
    public void execute() {
        log("out: added later");
    }
}
