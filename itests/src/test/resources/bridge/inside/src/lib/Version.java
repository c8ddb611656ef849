package lib;

public class Version extends org.apache.tools.ant.Task {
    @Override
    public void execute() {
        log("out: the version on -lib");
    }
}
